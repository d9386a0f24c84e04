import type { Folder } from "./folder.js";
import { DENO_CONFIG, type HostProject } from "./project.js";

interface Signs {
  readonly packages?: RegExp;
  readonly config?: RegExp;
  /** Its key in `package.json`. */
  readonly key?: string;
}

/** The tools that matter to us, by the names that users know, and what shows that a project has them. */
const TOOLS = {
  TypeScript: { packages: /^typescript$/, config: /^tsconfig\.json$/ },
  Vite: { config: /^vite\.config\./ },
  "Next.js": { packages: /^next$/, config: /^next\.config\./ },
  Metro: { packages: /^(?:react-native|expo|metro)$/, config: /^metro\.config\./ },
  Deno: { config: new RegExp(`${DENO_CONFIG.source}|^deno\\.lock$`) },
  Jest: {
    packages: /^(?:jest|ts-jest|babel-jest|jest-expo|@swc\/jest|react-scripts)$/,
    config: /^jest\.(?:.+\.)?config\./,
    key: "jest",
  },
  "TanStack Query": { packages: /^@tanstack\/(?:\w+-query(?:-experimental)?|query-core)$/ },
  "openapi-fetch": { packages: /^openapi-fetch$/ },
  MSW: { packages: /^msw$/ },
  Storybook: { packages: /^(?:storybook|@storybook\/.+)$/ },
  Prettier: { packages: /^prettier$/, config: /^(?:\.prettier(?:rc|ignore)|prettier\.config\.)/, key: "prettier" },
  ESLint: { config: /^(?:eslint\.config\.|\.eslintrc)/, key: "eslintConfig" },
  Biome: { config: /^biome\.jsonc?$/ },
} as const satisfies Record<string, Signs>;

export type Tool = keyof typeof TOOLS;

export function hasTool(folder: Folder, tool: Tool): boolean {
  const { packages, config, key }: Signs = TOOLS[tool];
  return Boolean(
    (packages && folder.dependsOn(packages)) || (config && folder.has(config)) || (key && key in folder.manifest),
  );
}

/** The names of a tool's config files in a folder. */
export function configsOf(folder: Folder, tool: Tool): string[] {
  const { config }: Signs = TOOLS[tool];
  return config ? folder.names(config) : [];
}

/** The text of a tool's config, wherever in the folder it is written. */
export function configTextOf(folder: Folder, tool: Tool): string {
  const { key }: Signs = TOOLS[tool];
  const inManifest = key && JSON.stringify(folder.manifest[key]);
  return [...configsOf(folder, tool).map((name) => folder.read(name)), inManifest].join("\n");
}

/** Each tool of the project, with the nearest folder that has its config, or else that depends on it. */
export function toolsOf({ folders }: HostProject): ReadonlyMap<Tool, Folder> {
  const tools = new Map<Tool, Folder>();
  for (const tool of Object.keys(TOOLS) as Tool[]) {
    const folder = folders.find((it) => configsOf(it, tool).length > 0) ?? folders.find((it) => hasTool(it, tool));
    if (folder) tools.set(tool, folder);
  }
  return tools;
}

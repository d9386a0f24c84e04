import type { EmitOptions } from "../emit/index.js";
import type { Folder } from "./folder.js";
import { DENO_CONFIG, projectAround, sourceConsumersOf } from "./project.js";

type Extension = EmitOptions["importExtension"];

interface Resolver {
  readonly isIn: (folder: Folder) => boolean;
  /** Whether the folder's config makes it find `a.ts` for `./a.js`, as projects that need `.js` do. */
  readonly isTaught?: (folder: Folder) => boolean;
}

const JEST_CONFIG = /^jest\.(?:.+\.)?config\./;
const JEST_MAPPING = /\.\(?js\)?\$["'`]\s*:\s*\[?\s*["'`]\$1|ts-jest-resolver|jest-ts-webcompat-resolver/;

/** Tools that find `a.ts` for `./a`, and not for `./a.js`. */
const RESOLVERS: Readonly<Record<string, Resolver>> = {
  next: {
    isIn: (folder) => folder.dependsOn("next") || folder.has(/^next\.config\./),
    isTaught: (folder) => folder.readAll(/^next\.config\./).includes("extensionAlias"),
  },
  jest: {
    isIn: (folder) =>
      folder.dependsOn(/^(?:jest|ts-jest|babel-jest|jest-expo|@swc\/jest|react-scripts)$/) ||
      folder.has(JEST_CONFIG) ||
      "jest" in folder.manifest,
    isTaught: (folder) => JEST_MAPPING.test(folder.readAll(JEST_CONFIG) + JSON.stringify(folder.manifest.jest)),
  },
  metro: {
    isIn: (folder) => folder.dependsOn(/^(?:react-native|expo|metro)$/) || folder.has(/^metro\.config\./),
  },
};

const RUNS_DENO = /\bdeno (?:run|serve|test|check|compile)\b/;
const NODE_RUNS_TYPESCRIPT = /(?<![\w-])node(?: --(?!import|loader|require|experimental-loader)\S+)* \S+\.m?ts\b/;

/**
 * What `--import-extension auto` stands for in the project around `output`, an absolute path. It leaves `js` only
 * when one tool would fail on it and no other would fail on its replacement.
 */
export async function importExtensionFor(output: string): Promise<Extension> {
  const project = projectAround(output);
  const consumers = sourceConsumersOf(project);
  const folders = [...project.folders, ...consumers];
  const scripts = folders.flatMap((folder) => [...folder.scripts.values()]);

  const hasDeno =
    folders.some((folder) => folder.has(DENO_CONFIG) || folder.has(/^deno\.lock$/)) ||
    scripts.some((script) => RUNS_DENO.test(script));
  const needsTs = hasDeno || scripts.some((script) => NODE_RUNS_TYPESCRIPT.test(script));
  const takesNone = Object.values(RESOLVERS).some(({ isIn, isTaught }) => {
    return folders.some(isIn) && !(isTaught && folders.some(isTaught));
  });
  if (!needsTs && !takesNone) return "js";

  const { extensionsAllowed } = await import("./compilation.js");
  const allowed = extensionsAllowed({ output, project, consumers, scripts, hasDeno });
  if (needsTs && allowed.ts) return "ts";
  if (!takesNone) return "js";
  return allowed.none ? "none" : allowed.ts ? "ts" : "js";
}

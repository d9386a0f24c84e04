import type { HostProject } from "./project.js";

export interface PackageManager {
  readonly name: string;
  readonly files: RegExp;
  /** The commands that add a dev dependency, and that run an installed package's command. */
  readonly add: string;
  readonly exec: string;
}

const NPM: PackageManager = { name: "npm", files: /^package-lock\.json$/, add: "npm install --save-dev", exec: "npx" };

const MANAGERS: readonly PackageManager[] = [
  { name: "pnpm", files: /^pnpm-(?:lock|workspace)\.yaml$/, add: "pnpm add --save-dev", exec: "pnpm exec" },
  { name: "yarn", files: /^yarn\.lock$/, add: "yarn add --dev", exec: "yarn" },
  { name: "bun", files: /^bun\.lockb?$/, add: "bun add --dev", exec: "bunx" },
  NPM,
];

/** The one that `packageManager` names, or else whose lockfile is nearest. */
export function packageManagerOf({ folders }: HostProject): PackageManager {
  for (const folder of folders) {
    const declared = String(folder.manifest.packageManager).split("@")[0];
    const manager = MANAGERS.find(({ name }) => name === declared) ?? MANAGERS.find(({ files }) => folder.has(files));
    if (manager) return manager;
  }
  return NPM;
}

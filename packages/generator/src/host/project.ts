import { Folder } from "./folder.js";

export const DENO_CONFIG = /^deno\.jsonc?$/;
const WORKSPACE_FILE = /^(?:pnpm-workspace\.yaml|lerna\.json|nx\.json|rush\.json)$/;
/** Deep enough for `packages/group/name`. */
const PACKAGE_DEPTH = 3;

/** The user's project around a folder. */
export interface HostProject {
  /** The nearest folder with a `package.json`, or failing that the one that the search began in. */
  readonly home: Folder;
  /** The root of the workspace that `home` lies in. */
  readonly workspace: Folder | undefined;
  /** The folders whose tools apply, nearest first: all up to `home`, and the workspace's root. */
  readonly folders: readonly Folder[];
}

/** `path` is absolute and need not exist. A package further up counts only if it is the root of a workspace. */
export function projectAround(path: string): HostProject {
  const start = new Folder(path);
  const above: Folder[] = [];
  for (let folder: Folder | undefined = start; folder; folder = folder.parent) {
    above.push(folder);
    if (folder.has(/^\.git$/)) break;
  }
  const home = above.find((folder) => folder.isPackage) ?? above.find((folder) => folder.has(DENO_CONFIG)) ?? start;
  const depth = above.indexOf(home) + 1;
  const workspace = above.slice(depth).find(isWorkspaceRoot);
  return { home, workspace, folders: [...above.slice(0, depth), ...(workspace ? [workspace] : [])] };
}

function isWorkspaceRoot(folder: Folder): boolean {
  return (
    folder.has(WORKSPACE_FILE) || "workspaces" in folder.manifest || /"workspace"\s*:/.test(folder.readAll(DENO_CONFIG))
  );
}

/** The workspace's packages that compile `home` themselves, because it exports its TypeScript source. */
export function sourceConsumersOf({ home, workspace }: HostProject): Folder[] {
  if (!workspace || !exportsSource(home)) return [];
  const packages = packagesUnder(workspace, PACKAGE_DEPTH).filter(({ path }) => path !== home.path);
  const reached = new Set([home]);
  // Packages are added to the set that this loop is going through.
  for (const folder of reached) {
    const { name } = folder.manifest;
    if (typeof name !== "string" || !exportsSource(folder)) continue;
    for (const other of packages) if (other.dependsOn(name)) reached.add(other);
  }
  return [...reached].slice(1);
}

function exportsSource({ manifest: { exports, main, types } }: Folder): boolean {
  const entries = [exports, main, types].filter((entry) => entry !== undefined);
  return entries.length === 0 || /(?<!\.d)\.[cm]?tsx?"/.test(JSON.stringify(entries));
}

function packagesUnder(folder: Folder, depth: number): Folder[] {
  if (depth === 0) return [];
  return folder.children.flatMap((child) => (child.isPackage ? [child] : packagesUnder(child, depth - 1)));
}

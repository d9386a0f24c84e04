import { dirname, join, resolve, sep } from "node:path";
import { parseTsconfig, type TsConfigJson } from "get-tsconfig";
import { Folder } from "./folder.js";

/** `tsconfig.base.json` is only there to be extended. */
const TSCONFIG = /^tsconfig(?![.-]base\.)(?:[.-].+)?\.json$/;
/** Deep enough for `apps/server/tsconfig.json` in a project with one `package.json`. */
const DEPTH = 2;

/** A tsconfig with all that it extends. Unlike `project/tsconfig.ts`, this does not load TypeScript. */
export interface Tsconfig {
  /** Missing when the file, or one that it extends, cannot be read. */
  readonly options: TsConfigJson.CompilerOptions | undefined;
  readonly listsFiles: boolean;
  /** Absolute paths and globs. */
  readonly include: readonly string[];
  readonly exclude: readonly string[];
}

/**
 * The tsconfigs of a package that may compile its source. A config reaches whatever its files import, so only those
 * are left out that list nothing, or nothing but the configs of tools.
 */
export function tsconfigsOf(home: Folder): Tsconfig[] {
  const paths = new Set(pathsUnder(home, DEPTH));
  const configs: Tsconfig[] = [];
  // References are added to the set that this loop is going through.
  for (const path of paths) {
    const { config, references } = read(path);
    if (!config.include.every((glob) => /\.config\.[^\\/]+$/.test(glob))) configs.push(config);
    for (const reference of references) if (isInPackage(reference, home)) paths.add(reference);
  }
  return configs;
}

/** Whether the config takes in a folder's files without an import. A glob is read up to its first wildcard. */
export function covers({ include, exclude }: Tsconfig, folder: string): boolean {
  const holds = (path: string): boolean => (folder + sep).startsWith(path + sep);
  return (
    include.some((glob) => holds(glob.replace(/[\\/][^\\/]*[*?].*$/, ""))) &&
    !exclude.some((glob) => holds(glob.replace(/(?:[\\/]\*+)+$/, "")))
  );
}

function pathsUnder(folder: Folder, depth: number): string[] {
  const inner = depth === 0 ? [] : folder.children.filter((child) => !child.isPackage);
  return [
    ...folder.names(TSCONFIG).map((name) => join(folder.path, name)),
    ...inner.flatMap((child) => pathsUnder(child, depth - 1)),
  ];
}

function isInPackage(path: string, home: Folder): boolean {
  let folder: Folder | undefined = new Folder(dirname(path));
  while (folder && folder.path !== home.path && !folder.isPackage) folder = folder.parent;
  return folder?.path === home.path;
}

function read(path: string): { config: Tsconfig; references: string[] } {
  const absolute = (glob: string): string => resolve(dirname(path), glob);
  try {
    const { compilerOptions = {}, files, include, exclude = [], references = [] } = parseTsconfig(path);
    const listsFiles = files !== undefined || include !== undefined;
    const listed = listsFiles ? [...(files ?? []), ...(include ?? [])] : ["."];
    return {
      config: { options: compilerOptions, listsFiles, include: listed.map(absolute), exclude: exclude.map(absolute) },
      references: references.map((it) => absolute(it.path.endsWith(".json") ? it.path : `${it.path}/tsconfig.json`)),
    };
  } catch {
    return { config: { options: undefined, listsFiles: false, include: [absolute(".")], exclude: [] }, references: [] };
  }
}

import type { Folder } from "./folder.js";
import { DENO_CONFIG, type HostProject } from "./project.js";
import { covers, type Tsconfig, tsconfigsOf } from "./tsconfigs.js";

interface Setting {
  readonly output: string;
  readonly project: HostProject;
  readonly consumers: readonly Folder[];
  /** The commands of all their scripts. */
  readonly scripts: readonly string[];
  readonly hasDeno: boolean;
}

const TSC_EMITS = /(?<![\w-])(?:tsc|tsgo|tspc)(?![\w-])(?![^&|;]*--noEmit(?! false))/;
/** Commands that may turn each file into an ES module whatever the tsconfig says, and leave its imports as written. */
const WRITES_ES_MODULES = [
  /\btsc\b[^&|;]* (?:(?:--module|-m) (?:es|node)|--noEmit false)/i,
  /\b(?:babel|swc|sucrase)\b[^&|;]* (?:-d|--out-dir)\b[^&|;]*\b(?:esm?|mjs)\b/,
  /\b(?:tshy|tsconfig-to-dual-package)\b/,
];
/** The same, in a package whose `type` is `module`. */
const KEEPS_IMPORTS = [
  /\b(?:babel|swc|sucrase)\b[^&|;]* (?:-d|--out-dir)\b/,
  /\besbuild\b(?![^&|;]*--bundle)/,
  /--no-bundle\b|\bts-node(?:-esm|\/esm| --esm)/,
];

export function runsTsc(scripts: readonly string[]): boolean {
  return scripts.some((script) => TSC_EMITS.test(script));
}

/** Whether a script writes a file for each source file, whatever the tsconfig says. */
export function compilesFileByFile(scripts: readonly string[]): boolean {
  return [...WRITES_ES_MODULES, ...KEEPS_IMPORTS].some((command) => scripts.some((script) => command.test(script)));
}

/** Whether all that compiles the client would accept imports with no extension, and with `.ts`. */
export function extensionsAllowed(setting: Setting): { none: boolean; ts: boolean } {
  const { project, scripts } = setting;
  const isModule = project.home.manifest.type === "module";
  const runs = (command: RegExp): boolean => scripts.some((script) => command.test(script));
  const transpiles = WRITES_ES_MODULES.some(runs) || (isModule && KEEPS_IMPORTS.some(runs));
  const tscEmits = runsTsc(scripts);
  const configs = configsFor(setting);

  const needsExtensions = ({ options }: Tsconfig): boolean => {
    // A config that cannot be read, as when the package that it extends is not installed, may be of any kind.
    if (!options) return isModule;
    const { module = "", moduleResolution = "", noEmit, outDir, declaration } = options;
    if (isModule && [module, moduleResolution].some((name) => /^node(?:1[6-9]|[2-9]\d|next)$/i.test(name))) return true;
    if (noEmit) return false;
    // tsc leaves imports as they are written, and Node adds no extension in an ES module.
    if (isModule) return tscEmits || Boolean(outDir || declaration);
    return tscEmits && !options.emitDeclarationOnly && /^(?:es|preserve)/i.test(module);
  };
  const takesTs = ({ options }: Tsconfig): boolean =>
    Boolean(options?.allowImportingTsExtensions || options?.rewriteRelativeImportExtensions);

  return {
    none: !transpiles && !configs.some(needsExtensions),
    ts: !transpiles && configs.every(takesTs) && (configs.length > 0 || !tscEmits),
  };
}

/** The tsconfigs that may compile the client. */
export function configsFor({ output, project, consumers, scripts, hasDeno }: Setting): Tsconfig[] {
  const { home, workspace, folders } = project;
  // Deno reads a tsconfig too, but takes `.ts` whatever that says.
  const hasTsc =
    [...folders, ...consumers].some((folder) => folder.dependsOn(/^(?:typescript|@typescript\/native-preview)$/)) ||
    scripts.some((script) => /\btsc\b/.test(script));
  if (hasDeno && !hasTsc) return [];

  const own = tsconfigsOf(home);
  const fromRoot = workspace ? tsconfigsOf(workspace).filter((config) => covers(config, output)) : [];
  // A folder with a Deno config of its own, such as an edge function's, is not part of the package around it.
  const isApart = folders.slice(0, folders.indexOf(home)).some((folder) => folder.has(DENO_CONFIG));
  if (isApart) return own.filter((config) => covers(config, output));
  // The root's tsconfig.json, if it lists no files, is usually only there to be extended.
  const outer = fromRoot.filter(({ listsFiles }) => listsFiles || own.length === 0);
  return [...own, ...outer, ...consumers.flatMap(tsconfigsOf)];
}

import { compilesFileByFile, configsFor, runsTsc } from "./compilation.js";
import type { Folder } from "./folder.js";
import { projectAround, sourceConsumersOf } from "./project.js";
import { configTextOf, hasTool } from "./tools.js";
import type { Tsconfig } from "./tsconfigs.js";

const BUNDLERS = /^(?:vite|webpack|parcel|react-scripts|nuxt|astro|@rspack\/core|@rsbuild\/core|@angular\/build)$/;
/** The set-ups of Jest that are known to transform `.js` too. ts-jest's default leaves it, and Jest fails on `import`. */
const TRANSFORMS_JAVASCRIPT = /next\/jest|jest-expo|preset["']?\s*:\s*["']@?react-native/;
const IGNORES_JAVASCRIPT = /^(?:\S*\/)?\*\.(?:js|d\.ts)\s*$/m;

function hasBundler(folder: Folder): boolean {
  return folder.dependsOn(BUNDLERS) || (["Vite", "Next.js", "Metro"] as const).some((tool) => hasTool(folder, tool));
}

function jestFailsIn(folder: Folder): boolean {
  if (!hasTool(folder, "Jest") || folder.dependsOn("react-scripts")) return false;
  return !TRANSFORMS_JAVASCRIPT.test(configTextOf(folder, "Jest"));
}

/** Whether the project around `output`, an absolute path, shows that a JavaScript client would work there as it is. */
export function takesJavaScript(output: string): boolean {
  const project = projectAround(output);
  const consumers = sourceConsumersOf(project);
  const folders = [...project.folders, ...consumers];
  const scripts = folders.flatMap((folder) => [...folder.scripts.values()]);
  const hasDeno = folders.some((folder) => hasTool(folder, "Deno"));
  const isBundled = [project.home, ...consumers].some(hasBundler);
  const { type, types, typings, exports } = project.home.manifest;

  const loadsModules = type === "module" || (type === undefined && (isBundled || hasDeno));
  // What builds a package's declarations does not copy those that are in its source.
  const publishesTypes = /\.d\.[cm]?ts"/.test(JSON.stringify([types, typings, exports]));
  const isIgnored = project.folders.some((folder) => IGNORES_JAVASCRIPT.test(folder.read(".gitignore")));
  if (!loadsModules || publishesTypes || isIgnored || folders.some(jestFailsIn)) return false;
  if (compilesFileByFile(scripts)) return false;

  const emitsNothing = ({ options }: Tsconfig): boolean =>
    options !== undefined && Boolean(options.noEmit || (isBundled && !runsTsc(scripts) && !options.declaration));
  const configs = configsFor({ output, project, consumers, scripts, hasDeno });
  return configs.length > 0 ? configs.every(emitsNothing) : !runsTsc(scripts);
}

import type { Language } from "../emit/declarations.js";
import type { EmitOptions } from "../emit/index.js";
import { projectAround, sourceConsumersOf } from "./project.js";
import { configTextOf, hasTool, type Tool } from "./tools.js";

type Extension = EmitOptions["importExtension"];

/**
 * The tools that find `a.ts` for `./a` and not for `./a.js`, each with the setting that makes it find both. A project
 * that has the setting needs `.js` for something, and keeps it.
 */
const RESOLVERS: readonly (readonly [tool: Tool, mapsJs?: RegExp])[] = [
  ["Next.js", /extensionAlias/],
  ["Jest", /\.\(?js\)?\$["'`]\s*:\s*\[?\s*["'`]\$1|ts-jest-resolver|jest-ts-webcompat-resolver/],
  ["Metro"],
];

const RUNS_DENO = /\bdeno (?:run|serve|test|check|compile)\b/;
const NODE_RUNS_TYPESCRIPT = /(?<![\w-])node(?: --(?!import|loader|require|experimental-loader)\S+)* \S+\.m?ts\b/;

/**
 * What `--import-extension auto` stands for in the project around `output`, an absolute path. It leaves `js` only
 * when one tool would fail on it and no other would fail on its replacement.
 */
export async function importExtensionFor(output: string, language: Language = "ts"): Promise<Extension> {
  // Every tool finds a file by its real name.
  if (language === "js") return "js";
  const project = projectAround(output);
  const consumers = sourceConsumersOf(project);
  const folders = [...project.folders, ...consumers];
  const scripts = folders.flatMap((folder) => [...folder.scripts.values()]);

  const has = (tool: Tool): boolean => folders.some((folder) => hasTool(folder, tool));
  const hasDeno = has("Deno") || scripts.some((script) => RUNS_DENO.test(script));
  const needsTs = hasDeno || scripts.some((script) => NODE_RUNS_TYPESCRIPT.test(script));
  const takesNone = RESOLVERS.some(
    ([tool, mapsJs]) => has(tool) && !folders.some((folder) => mapsJs?.test(configTextOf(folder, tool))),
  );
  if (!needsTs && !takesNone) return "js";

  const { extensionsAllowed } = await import("./compilation.js");
  const allowed = extensionsAllowed({ output, project, consumers, scripts, hasDeno });
  if (needsTs && allowed.ts) return "ts";
  if (!takesNone) return "js";
  return allowed.none ? "none" : allowed.ts ? "ts" : "js";
}

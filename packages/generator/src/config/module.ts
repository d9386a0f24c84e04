import { createJiti } from "jiti";
import { BrandwrightError, type Diagnostic, problemWith } from "../diagnostics/diagnostic.js";
import { Lines } from "../diagnostics/frame.js";
import { isObject } from "../load/documents.js";
import { defineConfig } from "./define.js";
import { importsOf } from "./imports.js";

/** Runs a config module afresh, and gives its default export. */
export async function evaluate(path: string, text: string, name: string): Promise<unknown> {
  // Under npx there is no `brandwright` for the config to resolve.
  const jiti = createJiti(path, { virtualModules: { brandwright: { defineConfig } } });
  const run = async (async: boolean): Promise<unknown> => {
    for (const file of importsOf([path])) delete jiti.cache[file];
    return jiti.evalModule(text, { filename: path, async, forceTranspile: true });
  };
  try {
    // An asynchronous load lets Node cache imported ES modules, which hides later edits. It is used only for top-level
    // `await`.
    const exported = await run(false).catch((error: unknown) => {
      if (/\bawait\b/.test(text) || /\bawait\b/.test(String(error))) return run(true);
      throw error;
    });
    if (!isObject(exported) || !Object.hasOwn(exported, "__esModule")) return exported;
    // When there is no default export, jiti would return the whole module instead.
    return Object.hasOwn(exported, "default") ? await exported.default : undefined;
  } catch (error) {
    throw new BrandwrightError([failureOf(error, path, text, name)]);
  }
}

function failureOf(error: unknown, path: string, text: string, name: string): Diagnostic {
  const said = error instanceof Error ? error.message : String(error);
  const cause = said.split("\nRequire stack:")[0]?.replace(/\s+/g, " ").trim() ?? "";
  // The parser ends its message with the place. A stack's places are those of the transpiled text.
  const [reason = cause, place] = cause.split(` ${path}:`);
  const message = `The config cannot be loaded: ${reason.replace(/^ParseError: /, "").replace(/\.?$/, ".")}`;
  const problem = problemWith(name, { code: "invalid-config", message });
  const [line, column] = place?.split(":").map(Number) ?? [];
  if (!line || column === undefined) return problem;
  const above = text.split("\n").slice(0, line - 1);
  return { ...problem, ...new Lines(text).at(above.reduce((offset, row) => offset + row.length + 1, column)) };
}

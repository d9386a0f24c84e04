import { resolve } from "node:path";
import { BrandwrightError, type Diagnostic, problemWith } from "../diagnostics/diagnostic.js";
import { isObject } from "../load/documents.js";
import { type GenerateOptions, optionProblems } from "../options/index.js";

const SHAPE =
  'Give { spec: "openapi.yaml", output: "src/api" }, or a list of such; in a module, as the default export.';

/** Checks what a config holds. `folder` is where it is, and `name` is what messages call it. */
export function entriesOf(config: unknown, folder: string, name: string): GenerateOptions[] {
  const items: unknown[] = Array.isArray(config) ? [...config] : [config];
  const problems: Diagnostic[] = [];
  const reject = (message: string): Diagnostic => problemWith(name, { code: "invalid-config", message, mend: SHAPE });
  if (items.length === 0) problems.push(reject("The list is empty."));
  const entries = items.map((item, index) => {
    const report = (found: Diagnostic): void => {
      problems.push({ ...found, pointer: Array.isArray(config) ? `/${index}` : "" });
    };
    if (!isObject(item)) return void report(reject("This is not an object of options."));
    const { $schema: _forEditors, ...options } = item;
    optionProblems(options, ["spec", "output"], name).forEach(report);
    return { ...options, cwd: resolve(folder, typeof options.cwd === "string" ? options.cwd : ".") };
  });
  problems.push(...sharedOutputs(entries, name));
  if (problems.length > 0) throw new BrandwrightError(problems);
  return entries as GenerateOptions[];
}

/** Reports entries that have the same output folder, because their clients would overwrite each other. */
export function sharedOutputs(
  entries: readonly ({ readonly cwd?: string | undefined; readonly output?: unknown } | undefined)[],
  name: string,
): Diagnostic[] {
  const folders = entries.map((entry) => typeof entry?.output === "string" && resolve(entry.cwd ?? ".", entry.output));
  return folders.flatMap((folder, index) => {
    const first = folders.indexOf(folder);
    if (!folder || first === index) return [];
    const message = `Entries ${first + 1} and ${index + 1} both write to ${entries[index]?.output}.`;
    return problemWith(name, { code: "duplicate-output", message, mend: "Give each spec a folder of its own." });
  });
}

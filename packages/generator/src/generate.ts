import { resolve } from "node:path";
import { analyze } from "./analyze.js";
import type { Diagnostic } from "./diagnostics/diagnostic.js";
import { emit } from "./emit/index.js";
import { assertOptions, type GenerateOptions, listed } from "./options.js";
import { runtimeSource } from "./runtime-source.js";
import { writeOutput } from "./write/index.js";

export interface GenerateReport {
  /** The files that were written or removed, or with `check` would have been, relative to `cwd`. */
  readonly changed: readonly string[];
  readonly warnings: readonly Diagnostic[];
  readonly operations: number;
  readonly models: number;
  readonly brands: number;
}

/** Writes the client for a spec. Bad input rejects with a `BrandwrightError`, and leaves the output as it was. */
export async function generate(options: GenerateOptions): Promise<GenerateReport> {
  assertOptions(options, ["spec", "output"]);
  const { cwd = process.cwd(), check = false, runtime = "auto", importExtension = "js" } = options;
  const { model, warnings } = await analyze(options.spec, options);
  const output = resolve(cwd, options.output);
  const emitOptions = { importExtension, runtime: runtimeSource(runtime, output) };
  const files = emit(model, emitOptions);
  const extras = listed(options.emit);
  if (extras.includes("query")) files.set(...(await import("./emit/query.js")).emitQuery(model, emitOptions));
  if (extras.includes("paths")) {
    const { emitPaths } = await import("./emit/paths/index.js");
    files.set(...(await emitPaths(model, emitOptions)));
  }
  const brands = model.types.filter(({ shape }) => shape.kind === "brand").length;
  return {
    changed: writeOutput(output, files, { check, cwd }),
    warnings,
    operations: model.operations.length,
    models: model.types.length - brands,
    brands,
  };
}

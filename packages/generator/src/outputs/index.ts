import type { Findings } from "../diagnostics/findings.js";
import { type EmitOptions, emit, type Files, Imports } from "../emit/index.js";
import { BODY_SYNTAX, filesOf } from "../emit/render.js";
import type { Model } from "../model/model.js";
import type { Spec } from "../normalize/api.js";
import type { PrintOutput } from "./printer.js";
import { OUTPUT_NAMES, OUTPUTS, type OutputName } from "./table.js";

/** Reports the problems of a spec that matter only to the outputs that were asked for. */
export async function checkForOutputs(
  model: Model,
  spec: Spec,
  wanted: readonly OutputName[],
  findings: Findings,
): Promise<void> {
  if (wanted.includes("pages")) (await import("../pagination/index.js")).paginationOf(model, findings);
  if (!wanted.includes("mocks")) return;
  const [{ mocksOf }, { warnOfMissingValues }] = await Promise.all([
    import("../mocks/index.js"),
    import("../mocks/load.js"),
  ]);
  warnOfMissingValues(model, mocksOf(model, spec), findings);
}

/** The files that every client has, followed by the outputs that were asked for. */
export async function emitWithOutputs(
  model: Model,
  spec: Spec | undefined,
  options: EmitOptions,
  wanted: readonly OutputName[],
): Promise<Files> {
  const files = emit(model, options);
  for (const name of OUTPUT_NAMES.filter((it) => wanted.includes(it))) {
    const print = (await OUTPUTS[name].load()) as PrintOutput;
    const module = await print(model, new Imports(options), BODY_SYNTAX[options.language], spec);
    for (const file of filesOf(name, module, options.language)) files.set(...file);
  }
  return files;
}

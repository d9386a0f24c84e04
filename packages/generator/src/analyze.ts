import { BrandwrightError, type Diagnostic, toDiagnostics } from "./diagnostics/diagnostic.js";
import { Findings } from "./diagnostics/findings.js";
import type { Documents } from "./load/documents.js";
import { load } from "./load/index.js";
import { buildModel } from "./model/index.js";
import type { Model } from "./model/model.js";
import { normalize } from "./normalize/index.js";
import { headersOf, listed, type SpecOptions } from "./options.js";

export interface Analysis {
  readonly model: Model;
  readonly warnings: readonly Diagnostic[];
}

/** Runs the stages up to the model. Throws a `BrandwrightError` with all that is wrong. */
export async function analyze(spec: string, options: SpecOptions): Promise<Analysis> {
  const { cwd = process.cwd(), strict = false } = options;
  const findings = new Findings();
  const { documents, sources } = await load(
    spec,
    { cwd, headers: headersOf(options), overlays: listed(options.overlay) },
    findings,
  );
  if (documents && strict) await (await import("./load/validate.js")).validateStrictly(documents, findings);
  let model = documents && modelOf(documents, options, findings);
  const selectors = { include: listed(options.include), exclude: listed(options.exclude) };
  if (model && selectors.include.length + selectors.exclude.length > 0) {
    model = (await import("./model/selection.js")).select(model, selectors, findings);
  }
  const diagnostics = toDiagnostics(findings, sources, strict);
  if (!model || diagnostics.some(({ severity }) => severity === "error")) throw new BrandwrightError(diagnostics);
  return { model, warnings: diagnostics };
}

function modelOf(
  documents: Documents,
  { int64 = "number", open = false }: SpecOptions,
  findings: Findings,
): Model | undefined {
  try {
    const api = normalize(documents, findings);
    return api && buildModel(api, { int64, open }, findings);
  } catch (error) {
    if (!(error instanceof RangeError && error.message.includes("call stack"))) throw error;
    const message = "The schemas extend or alias one another through more levels than can be followed.";
    findings.error("too-deep", "#", message, "Keep chains of allOf and $ref to a few hundred links.");
    return undefined;
  }
}

import { BrandwrightError, type Diagnostic, toDiagnostics } from "../diagnostics/diagnostic.js";
import { Findings } from "../diagnostics/findings.js";
import type { InferredBrand } from "../inference/index.js";
import type { Documents } from "../load/documents.js";
import { load, type Sources } from "../load/index.js";
import { buildModel, type ModelOptions } from "../model/index.js";
import type { Model } from "../model/model.js";
import type { Api, Spec } from "../normalize/api.js";
import { normalize } from "../normalize/index.js";
import { headersOf, listed, type SpecOptions } from "../options/index.js";
import type { Observer } from "./observer.js";

export interface Reading {
  readonly model: Model;
  readonly spec: Spec;
}

export interface Analysis extends Reading {
  readonly warnings: readonly Diagnostic[];
}

export interface Suggestion {
  readonly brands: readonly InferredBrand[];
  /** The places that look like IDs and were left plain, each with a best guess. */
  readonly guesses: readonly InferredBrand[];
  readonly overlay: string;
  readonly warnings: readonly Diagnostic[];
}

/** Runs the stages up to the model. Throws a `BrandwrightError` with all that is wrong. */
export async function analyze(spec: string, options: SpecOptions, observer: Observer = {}): Promise<Analysis> {
  const [reading, warnings] = await withDocuments(spec, options, observer, (documents, findings) =>
    modelOf(documents, options, findings, observer),
  );
  return { ...reading, warnings };
}

/** The stages after loading. They leave the documents as they are. */
export async function modelOf(
  documents: Documents,
  options: SpecOptions & Pick<ModelOptions, "keepsInlineEnums">,
  findings: Findings,
  observer: Observer = {},
): Promise<Reading | undefined> {
  const { int64 = "number", open = false, nullableOptionals = false } = options;
  const { tidyNames = false, keepsInlineEnums = false } = options;
  const infers = options.inferBrands || options.softBrands;
  observer.onStage?.(infers ? "infer" : "model");
  const declared = normalize(documents, findings);
  if (!declared) return undefined;
  const api = infers ? await withInferredBrands(declared, documents, options) : declared;
  if (infers) observer.onStage?.("model");
  const [dates, sharedHeaders] = [options.dates === true, listed(options.sharedHeader)];
  const whole = buildModel(
    api,
    { int64, open, tidyNames, keepsInlineEnums, dates, sharedHeaders, nullableOptionals },
    findings,
  );
  if (!whole) return undefined;
  const spec = { api, documents };
  const selectors = { include: listed(options.include), exclude: listed(options.exclude) };
  const [selects, asQuery] = [selectors.include.length + selectors.exclude.length > 0, listed(options.asQuery)];
  if (!selects && asQuery.length === 0) return { spec, model: whole };
  const { markQueries, select } = await import("../model/selection.js");
  const marked = markQueries(whole, asQuery, findings);
  return { spec, model: selects ? select(marked, selectors, findings) : marked };
}

/** Runs the stages up to inference, and throws as `analyze` does. */
export async function suggestBrands(spec: string, options: SpecOptions): Promise<Suggestion> {
  const { brandRenamer, guessBrands, inferBrands, overlayOf } = await import("../inference/index.js");
  const [found, warnings] = await withDocuments(spec, options, {}, async (documents, findings) => {
    const api = normalize(documents, findings);
    if (!api) return undefined;
    const soft = options.softBrands === true;
    const inferred = inferBrands(api, documents, { soft });
    const renamed = options.tidyNames ? brandRenamer(api, inferred) : (brand: InferredBrand): InferredBrand => brand;
    const brands = inferred.map(renamed);
    const guesses = guessBrands(api, documents, inferred, { soft }).map(renamed);
    return { brands, guesses, overlay: overlayOf(brands, documents, guesses) };
  });
  return { ...found, warnings };
}

async function withInferredBrands(api: Api, documents: Documents, options: SpecOptions): Promise<Api> {
  const { applyBrands, brandRenamer, inferBrands } = await import("../inference/index.js");
  const brands = inferBrands(api, documents, { soft: options.softBrands === true });
  return applyBrands(options.tidyNames ? brands.map(brandRenamer(api, brands)) : brands, api, documents);
}

/** Loads a spec, runs some stages on it, and throws as `analyze` does. */
export async function withDocuments<T>(
  spec: string,
  options: SpecOptions,
  observer: Observer,
  stages: (documents: Documents, findings: Findings) => Promise<T | undefined>,
): Promise<[result: T, warnings: readonly Diagnostic[], sources: Sources]> {
  const { cwd = process.cwd(), strict = false } = options;
  const findings = new Findings();
  observer.onStage?.("load");
  const { documents, sources } = await load(
    spec,
    {
      cwd,
      headers: headersOf(options),
      overlays: listed(options.overlay),
      onUnneededActions: observer.onUnneededActions,
    },
    findings,
  );
  observer.onSources?.(sources.files);
  if (documents && strict) {
    observer.onStage?.("validate");
    await (await import("../load/validate/index.js")).validateStrictly(documents, findings);
  }
  const result = documents && (await stages(documents, findings).catch((error) => reportDepth(error, findings)));
  const diagnostics = toDiagnostics(findings, sources, strict);
  if (!result || diagnostics.some(({ severity }) => severity === "error")) throw new BrandwrightError(diagnostics);
  return [result, diagnostics, sources];
}

function reportDepth(error: unknown, findings: Findings): undefined {
  if (!(error instanceof RangeError && error.message.includes("call stack"))) throw error;
  const message = "The schemas extend or alias one another through more levels than can be followed.";
  findings.error("too-deep", "#", message, "Keep chains of allOf and $ref to a few hundred links.");
  return undefined;
}

import { Findings } from "../diagnostics/findings.js";
import type { Documents } from "../load/documents.js";
import { buildModel, type ModelOptions } from "../model/index.js";
import type { Model } from "../model/model.js";
import { normalize } from "../normalize/index.js";
import { applyBrands, type InferenceOptions, inferBrands } from "./index.js";

/** The model with inferred brands beside the declared ones. It is a reading of its own, and changes no other. */
export function brandedModel(
  documents: Documents,
  { soft = false, int64 = "number" }: InferenceOptions & Partial<Pick<ModelOptions, "int64">> = {},
): Model | undefined {
  const declared = normalize(documents, new Findings());
  const api = declared && applyBrands(inferBrands(declared, documents, { soft }), declared, documents);
  return api && buildModel(api, { int64, open: false }, new Findings());
}

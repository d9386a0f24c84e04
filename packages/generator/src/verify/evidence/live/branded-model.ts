import { Findings } from "../../../diagnostics/findings.js";
import { applyBrands, inferBrands } from "../../../inference/index.js";
import type { Documents } from "../../../load/documents.js";
import { buildModel } from "../../../model/index.js";
import type { Model } from "../../../model/model.js";
import { normalize } from "../../../normalize/index.js";

/** The model with inferred brands beside the declared ones. It is a reading of its own, so what is judged stays as it is. */
export function brandedModel(documents: Documents): Model | undefined {
  const declared = normalize(documents, new Findings());
  const api = declared && applyBrands(inferBrands(declared, documents), declared, documents);
  return api && buildModel(api, { int64: "number", open: false, nullableOptionals: false }, new Findings());
}

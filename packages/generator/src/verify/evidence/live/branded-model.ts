import { Findings } from "../../../diagnostics/findings.js";
import { applyBrands, inferBrands } from "../../../inference/index.js";
import type { Documents } from "../../../load/documents.js";
import { buildModel } from "../../../model/index.js";
import type { Model } from "../../../model/model.js";
import { normalize } from "../../../normalize/index.js";
import { copyOf } from "../../mends/copy.js";

/** The model with inferred brands beside the declared ones. It is built from a copy, so what is judged stays as it is. */
export function brandedModel(original: Documents): Model | undefined {
  const documents = copyOf(original);
  const plain = normalize(documents, new Findings());
  if (plain) applyBrands(inferBrands(plain, documents), documents);
  const api = normalize(documents, new Findings());
  return api && buildModel(api, { int64: "number", open: false, nullableOptionals: false }, new Findings());
}

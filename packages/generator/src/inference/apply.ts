// Puts inferred brands on the normalized API. Each is read by the code that reads a written `x-brand`, from the keys
// that `brands` prints, so the flag and the overlay give one client.

import { groupBy } from "../collections/group-by.js";
import { inside } from "../diagnostics/findings.js";
import type { Documents } from "../load/documents.js";
import { valuesOnPathTo } from "../load/references/path-to-place.js";
import type { Api, Parameter } from "../normalize/api.js";
import { Schema, schemaWith } from "../normalize/schema.js";
import { narrowNumberOrText, setBrand } from "../normalize/x-brand.js";
import { brandKeysOf, type InferredBrand } from "./updates.js";
import { rootsOf, schemasIn, walk } from "./walk.js";

/** The API with the brands. It shares its schemas with `api`, and they are changed; the documents are not. */
export function applyBrands(brands: readonly InferredBrand[], api: Api, documents: Documents): Api {
  if (brands.length === 0) return api;
  // One object of a document can be read as several schemas, as when a reference leads into the middle of another.
  const bySource = groupBy(brands, ({ at }) => [valuesOnPathTo(at, documents).at(-1)]);
  const visit = (schema: Schema): void => {
    if (schema.conditions) walk(schemasIn(schema.conditions), visit);
    const found = bySource.get(schema.source);
    if (found) for (const brand of found) mark(brand.property ? propertyOf(schema, brand.property) : schema, brand);
  };
  walk(rootsOf(api), visit);

  const byPlace = new Map(brands.map((brand) => [brand.at, brand]));
  const asUsed = (parameter: Parameter): Parameter => {
    const brand = parameter.usedAt === undefined ? undefined : byPlace.get(parameter.usedAt);
    if (!brand) return parameter;
    return { ...parameter, schema: mark(schemaWith(brand.at, { allOf: [parameter.schema] }), brand) };
  };
  return { ...api, operations: api.operations.map((it) => ({ ...it, parameters: it.parameters.map(asUsed) })) };
}

function mark(schema: Schema, brand: InferredBrand): Schema {
  setBrand(schema, brandKeysOf(brand));
  narrowNumberOrText(schema);
  return schema;
}

/** A schema's own property, which is added if the schema only inherits it. */
function propertyOf(owner: Schema, name: string): Schema {
  const property = owner.properties?.get(name) ?? new Schema(inside(`${owner.at}/properties`, name));
  owner.properties ??= new Map();
  owner.properties.set(name, property);
  // The schema now has `properties`, so its `type` is binding and no longer a hint.
  owner.typesAreHint = false;
  return property;
}

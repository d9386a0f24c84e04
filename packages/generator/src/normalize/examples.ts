// The examples of schemas and media types. They are read only for the mocks, so other runs do not pay for them.
import type { Place } from "../diagnostics/findings.js";
import { type Documents, isObject } from "../load/documents.js";
import { mediaKindOf } from "./media-types.js";
import type { Schema } from "./schema.js";

/** More would only make `mocks.ts` longer. */
const MAX_EXAMPLES = 8;

function followed(value: unknown, at: Place, documents: Documents, hops = 0): unknown {
  if (!isObject(value) || typeof value["$ref"] !== "string" || hops > 8) return value;
  const target = documents.resolve(value["$ref"], at);
  return target.found ? followed(target.value, target.at, documents, hops + 1) : undefined;
}

/** `example`, `x-example`, and `examples` as a list, as a map of Example Objects, or by media type as in Swagger. */
function examplesIn(holder: unknown, at: Place, documents: Documents): unknown[] {
  if (!isObject(holder)) return [];
  const { examples } = holder;
  const named = Object.entries(isObject(examples) ? examples : {}).map(([name, entry]) => {
    const value = followed(entry, at, documents);
    if (name.includes("/") && !(isObject(value) && "value" in value))
      return mediaKindOf(name) === "json" ? value : undefined;
    return isObject(value) ? (value["dataValue"] ?? value["value"]) : undefined;
  });
  const single = [holder["example"], holder["x-example"]].map((it) => followed(it, at, documents));
  const all = [...single, ...(Array.isArray(examples) ? examples : named)];
  return all.filter((it) => it !== undefined && it !== null).slice(0, MAX_EXAMPLES);
}

export function examplesOfSchema({ source, at }: Schema, documents: Documents): unknown[] {
  return examplesIn(source, at, documents);
}

/** The examples of the Media Type Object, or of Swagger's Response Object, at a place. */
export function examplesAtPlace(at: Place, documents: Documents): unknown[] {
  const pointer = at.slice(at.indexOf("#") + 1).replaceAll("%", "%25");
  const holder = documents.resolve(`#${pointer}`, at);
  return holder.found ? examplesIn(holder.value, at, documents) : [];
}

import type { JsonObject } from "../load/documents.js";
import type { Reader } from "./reader.js";
import type { Schema } from "./schema.js";

export function readBrand(schema: Schema, source: JsonObject, reader: Reader): void {
  const { "x-brand": name = false, "x-brand-soft": soft = false } = source;
  if (name === true || (typeof name === "string" && /[\p{L}\p{Nd}]/u.test(name))) setBrand(schema, source);
  else if (name !== false) reader.ignore(name, `${schema.at}/x-brand`, "a name or true");
  if (typeof soft !== "boolean") reader.ignore(soft, `${schema.at}/x-brand-soft`, "true or false");
}

/** Takes a valid `x-brand` and the keys beside it. */
export function setBrand(schema: Schema, keys: JsonObject): void {
  schema.brand = keys["x-brand"] as string | true;
  schema.brandChecks = keys["x-brand-checks"] !== false;
  schema.brandIsSoft = keys["x-brand-soft"] === true;
}

/** ASP.NET declares a number as "or a string of digits", since it reads both. A brand is on the number. */
export function narrowNumberOrText(schema: Schema): void {
  const { types, constraints = [] } = schema;
  const isDigits = constraints.some(({ value }) => typeof value === "string" && value.startsWith("^-?(?:0|[1-9]"));
  if (isDigits && (types?.includes("integer") || types?.includes("number"))) {
    schema.types = types.filter((type) => type !== "string");
  }
}

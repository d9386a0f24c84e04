import { canonicalJson, hasType, isString, spelledAs } from "./json-values.js";
import type { Reader } from "./reader.js";
import { type Constraint, type Schema, schemaWith } from "./schema.js";

/** Repairs an `enum` that contradicts its own `type`, which would leave no valid value. */
export function repairEnumMismatch(schema: Schema, reader: Reader): void {
  const { types, values = [], at } = schema;
  if (types?.includes("string") && !schema.constraints && values.length > 0 && values.every(isString)) return;
  const warn = (message: string): void =>
    reader.findings.warn("enum-mismatch", at, message, "Make the enum and the rest of its schema agree.");
  if (reader.hasLooseSchemas && values.includes(null)) schema.nullable = "always";
  if (reader.hasLooseSchemas && values.length === 0) {
    schema.values = undefined;
    warn("The enum is empty; it is ignored.");
    return;
  }
  const isTooShort = ({ keyword, value: limit }: Constraint): boolean =>
    keyword === "maxLength" && values.every((value) => typeof value === "string" && [...value].length > limit);
  if (reader.hasLooseSchemas && schema.constraints?.some(isTooShort)) {
    schema.constraints = schema.constraints.filter((constraint) => !isTooShort(constraint));
    warn("Every value of the enum is longer than maxLength, which is ignored.");
  }
  const listed = values.filter((value) => value !== null);
  const misfits = types ? listed.filter((value) => !hasType(value, types)) : [];
  if (!types || misfits.length === 0) return;
  if (misfits.length < listed.length && !reader.hasLooseSchemas) {
    warn(`The value ${canonicalJson(misfits[0])} is not of type ${types.join(" or ")}; it is left out.`);
    return;
  }
  if (types.includes("array") && misfits.length === listed.length) {
    const items = schemaWith(at, { values: listed });
    if (schema.items && !schema.items.values && !schema.items.ref)
      repairEnumMismatch(Object.assign(schema.items, { values: listed }), reader);
    schema.items ??= items;
    schema.values = undefined;
    warn("The enum lists items, not arrays; it is read as the enum of the items.");
    return;
  }
  if (schema.properties || misfits.some((value) => typeof value === "object")) {
    schema.values = undefined;
    warn(`The enum's values are not of type ${types.join(" or ")}; the enum is ignored.`);
    return;
  }
  const respelled = values.map((value) => {
    if (typeof value === "object" || hasType(value, types)) return value;
    const read = spelledAs(String(value), types) ?? value;
    return typeof read === "number" && !Number.isSafeInteger(read) && /^-?\d+$/.test(`${value}`)
      ? BigInt(`${value}`)
      : read;
  });
  schema.values = respelled;
  if (respelled.every((value) => value === null || hasType(value, types))) {
    warn(`The enum's values are read as the type ${types.join(" or ")}.`);
    return;
  }
  schema.types = undefined;
  warn(`The enum's values are not of type ${types.join(" or ")}; the type is ignored.`);
}

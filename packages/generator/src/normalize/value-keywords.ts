// The keywords of a schema that hold plain values, and the slips that people make in them.
import type { Place } from "../diagnostics/findings.js";
import { nearest } from "../diagnostics/suggest.js";
import type { JsonObject } from "../load/documents.js";
import { readPattern } from "./patterns/index.js";
import type { Reader } from "./reader.js";
import { type Constraint, type JsonType, LIMITS, type Schema, schemaWith } from "./schema.js";

const TYPES: readonly JsonType[] = ["string", "number", "integer", "boolean", "array", "object", "null"];
const SINGLE = new Map<unknown, readonly JsonType[]>(TYPES.map((type) => [type, [type]]));
const MEANT: readonly (readonly [RegExp, JsonType])[] = [
  [/^(?:u?int(?:eger)?\d*|long|short)$/, "integer"],
  [/^(?:number|float\d*|double|decimal|numeric)$/, "number"],
  [/^bool(?:ean)?$/, "boolean"],
  [/^(?:str(?:ing)?|text|date|date-?time|time|uuid|guid|ur[il]|email)$/, "string"],
  [/^(?:array|list)$/, "array"],
  [/^(?:object|dict|map|hash)$/, "object"],
  [/^null$/, "null"],
];

export function readTypes(schema: Schema, value: unknown, reader: Reader): void {
  schema.types = SINGLE.get(value);
  if (schema.types) return;
  const types = (Array.isArray(value) ? value : [value]).map((name) => readType(schema, name, reader));
  if (types.length > 0 && types.every((type) => type !== undefined)) schema.types = [...new Set(types)];
}

function readType(schema: Schema, name: unknown, reader: Reader): JsonType | undefined {
  // YAML reads an unquoted `null` as the value.
  const exact = SINGLE.get(name ?? "null")?.[0];
  if (exact) return exact;
  if (name === "file") {
    schema.format = "binary";
    return "string";
  }
  const text = typeof name === "string" ? name : JSON.stringify(name).slice(0, 60);
  const meant = MEANT.find(([spelling]) => spelling.test(text.toLowerCase()))?.[1];
  const near = meant ?? nearest(text, TYPES);
  const message = `"${text}" is no type; ${meant ? `it is read as ${meant}` : "it is ignored"}.`;
  const mend = near ? `Write "${near}".` : `Write one of ${TYPES.join(", ")}.`;
  reader.findings.warn("unknown-type", `${schema.at}/type`, message, mend);
  return meant;
}

export function typeOf(value: unknown): JsonType {
  if (value === null) return "null";
  if (typeof value === "bigint") return "integer";
  if (typeof value === "number") return Number.isInteger(value) ? "integer" : "number";
  return Array.isArray(value) ? "array" : (typeof value as JsonType);
}

/** Equal for equal JSON values, whatever the order of their keys. */
export function identity(value: unknown): string {
  if (typeof value === "bigint") return String(value);
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(identity)}]`;
  return `{${Object.entries(value)
    .map(([key, member]) => `${JSON.stringify(key)}:${identity(member)}`)
    .sort()}}`;
}

export function hasType(value: unknown, types: readonly JsonType[]): boolean {
  const type = typeOf(value);
  return types.includes(type) || (type === "integer" && types.includes("number"));
}

/** Text as the value of one of `types` that it spells, if it spells one. */
export function spelledAs(text: string, types: readonly JsonType[]): string | number | boolean | undefined {
  if (types.includes("string")) return text;
  if (types.includes("boolean") && /^(?:true|false)$/i.test(text)) return text.toLowerCase() === "true";
  return /^-?\d+(?:\.\d+)?$/.test(text) && hasType(Number(text), types) ? Number(text) : undefined;
}

/** Mends an `enum` that contradicts its own `type`, which would leave no valid value. */
export function settleValues(schema: Schema, reader: Reader): void {
  const { types, values = [], at } = schema;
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
    warn(`The value ${identity(misfits[0])} is not of type ${types.join(" or ")}; it is left out.`);
    return;
  }
  if (types.includes("array") && misfits.length === listed.length) {
    const items = schemaWith(at, { values: listed });
    if (schema.items && !schema.items.values && !schema.items.ref)
      settleValues(Object.assign(schema.items, { values: listed }), reader);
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

export function isConstraint(keyword: string): boolean {
  return keyword === "pattern" || keyword === "uniqueItems" || Object.hasOwn(LIMITS, keyword);
}

export function readConstraint(schema: Schema, keyword: string, source: JsonObject, reader: Reader): void {
  const constraint = constraintOf(keyword, source, `${schema.at}/${keyword}`, reader);
  if (constraint) schema.constraints = [...(schema.constraints ?? []), constraint];
}

function constraintOf(name: string, source: JsonObject, at: Place, reader: Reader): Constraint | undefined {
  const written = source[name];
  if (name === "uniqueItems") return written === true ? { keyword: name, value: true } : undefined;
  if (name === "pattern") {
    const value = readPattern(String(written ?? ""), at, reader);
    return value ? { keyword: name, value } : undefined;
  }
  // Before 3.1, `exclusiveMinimum` is a flag on `minimum`.
  if (typeof written === "boolean" && name.startsWith("exclusive")) return undefined;
  const value = typeof written === "string" && written.trim() ? Number(written) : written;
  if (typeof value !== "number" || !Number.isFinite(value) || (name === "multipleOf" && value <= 0)) {
    reader.ignore(written, at, name === "multipleOf" ? "a positive number" : "a number");
    return undefined;
  }
  if (name === "minimum" && source["exclusiveMinimum"] === true) return { keyword: "exclusiveMinimum", value };
  if (name === "maximum" && source["exclusiveMaximum"] === true) return { keyword: "exclusiveMaximum", value };
  return value <= 0 && /^min[LIP]/.test(name) ? undefined : { keyword: name as keyof typeof LIMITS, value };
}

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

export function checkRequired({ at, required = [], properties }: Schema, reader: Reader): void {
  const loosely = (name: string): string => name.toLowerCase().replace(/[_-]/g, "");
  for (const name of required) {
    if (properties?.has(name)) continue;
    const meant = [...(properties?.keys() ?? [])].find(
      (key) => loosely(key) === loosely(name) && !required.includes(key),
    );
    const message = `"${name}" is required, but is none of the properties; it is required all the same.`;
    if (meant) reader.findings.warn("unknown-required", `${at}/required`, message, `Did you mean "${meant}"?`);
  }
}

// The JSON Schema type of a plain value, and equality between such values.
import type { JsonType } from "./schema.js";

export function isString(value: unknown): value is string {
  return typeof value === "string";
}

export function typeOf(value: unknown): JsonType {
  if (value === null) return "null";
  if (typeof value === "bigint") return "integer";
  if (typeof value === "number") return Number.isInteger(value) ? "integer" : "number";
  return Array.isArray(value) ? "array" : (typeof value as JsonType);
}

/** Serializes a value with its keys sorted, so that equal JSON values give equal strings. */
export function canonicalJson(value: unknown): string {
  if (typeof value === "bigint") return String(value);
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(canonicalJson)}]`;
  return `{${Object.entries(value)
    .map(([key, member]) => `${JSON.stringify(key)}:${canonicalJson(member)}`)
    .sort()}}`;
}

export function hasType(value: unknown, types: readonly JsonType[]): boolean {
  const type = typeOf(value);
  return types.includes(type) || (type === "integer" && types.includes("number"));
}

/** Converts text such as "1" or "true" to one of `types`. Returns `undefined` if it fits none. */
export function spelledAs(text: string, types: readonly JsonType[]): string | number | boolean | undefined {
  if (types.includes("string")) return text;
  if (types.includes("boolean") && /^(?:true|false)$/i.test(text)) return text.toLowerCase() === "true";
  return /^-?\d+(?:\.\d+)?$/.test(text) && hasType(Number(text), types) ? Number(text) : undefined;
}

// The JSON Schema type of a plain value, and equality between such values.
import type { JsonType } from "./schema.js";

export function typeOf(value: unknown): JsonType {
  if (value === null) return "null";
  if (typeof value === "bigint") return "integer";
  if (typeof value === "number") return Number.isInteger(value) ? "integer" : "number";
  return Array.isArray(value) ? "array" : (typeof value as JsonType);
}

/** Equal for equal JSON values, whatever the order of their keys. */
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

/** Text as the value of one of `types` that it spells, if it spells one. */
export function spelledAs(text: string, types: readonly JsonType[]): string | number | boolean | undefined {
  if (types.includes("string")) return text;
  if (types.includes("boolean") && /^(?:true|false)$/i.test(text)) return text.toLowerCase() === "true";
  return /^-?\d+(?:\.\d+)?$/.test(text) && hasType(Number(text), types) ? Number(text) : undefined;
}

import type { Shape } from "../../model/shape.js";

/** JSON with sorted keys. */
export function canonical(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(canonical).join(",")}]`;
  if (typeof value === "bigint") return String(value);
  if (typeof value !== "object" || value === null) return JSON.stringify(value) ?? "";
  const members = Object.entries(value).map(([key, it]) => `${JSON.stringify(key)}:${canonical(it)}`);
  return `{${members.sort().join(",")}}`;
}

const known = new WeakMap<object, string>();

/** Equal for parts of a model that differ only in order, places and descriptions. References count by name. */
export function fingerprint(part: unknown): string {
  if (typeof part !== "object" || part === null) return canonical(part);
  let text = known.get(part);
  if (text === undefined) {
    const members = Array.isArray(part) ? part.map(fingerprint) : Object.entries(part).map(memberOf);
    text = `(${members.filter(Boolean).sort().join()})`;
    known.set(part, text);
  }
  return text;
}

function memberOf([key, value]: [string, unknown]): string {
  if (key === "at" || key === "doc" || key === "labels" || value === undefined) return "";
  if (key === "values" && Array.isArray(value)) return `values:${value.map(canonical).sort()}`;
  // A tuple is the one list whose order counts.
  if (key === "prefix" && Array.isArray(value)) return `prefix:${value.map(fingerprint)}`;
  return `${key}:${fingerprint(value)}`;
}

const LISTED = 8;

export function listOf(texts: readonly string[]): string {
  const more = texts.length - LISTED;
  return more > 1 ? `${texts.slice(0, LISTED).join(", ")} and ${more} more` : texts.join(", ");
}

/** A few words for a message. */
export function describe(shape: Shape): string {
  switch (shape.kind) {
    case "ref":
    case "brand":
      return shape.name;
    case "number":
      return shape.type === "number" ? "number" : "integer";
    case "enum":
      return shape.open === "declared" ? typeof shape.values[0] : `enum (${listOf(shape.values.map(canonical))})`;
    case "array":
      return `array of ${describe(shape.items)}`;
    case "nullable":
      return `${describe(shape.base)} or null`;
    case "refined":
      return describe(shape.base);
    case "union":
      return [...new Set(shape.members.map(describe))].join(" or ");
    case "tagged":
      return `union by ${shape.property}`;
    case "intersection":
      return "object";
    case "unknown":
      return "anything";
    case "never":
      return "nothing";
    default:
      return shape.kind;
  }
}

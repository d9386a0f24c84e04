// Reads the validation keywords, such as `minimum`, `maxLength`, `pattern` and `uniqueItems`.
import type { Place } from "../diagnostics/findings.js";
import type { JsonObject } from "../load/documents.js";
import { readPattern } from "./patterns/index.js";
import type { Reader } from "./reader.js";
import { type Constraint, LIMITS, type Schema } from "./schema.js";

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

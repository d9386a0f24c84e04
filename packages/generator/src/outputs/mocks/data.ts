import { entry, literal } from "../../emit/encoders.js";
import { bracketed } from "../../emit/layout.js";

/** The tables whose members get a line each, so that a change to the spec is a small diff. */
const TABLES = new Set(["entities", "operations", "parameters", "responses", "properties"]);
/** Values from the spec, in which such names mean nothing. */
const VERBATIM = new Set(["examples", "default", "values"]);

/**
 * The compiler does not give the declared type to a member named as one of `Object`'s, and linters take an object with
 * `then` for a promise. Neither looks into a computed key.
 */
function member(name: string, expression: string): string {
  return name === "then" || name in Object.prototype
    ? `[${literal(name)} as string]: ${expression}`
    : entry(name, expression);
}

/** Plain data as an expression. A `table` has the spec's names as its keys, and a `record` has ours. */
export function printData(value: unknown, indent: string, kind: "record" | "table" | "verbatim" = "record"): string {
  if (typeof value !== "object" || value === null) return literal(value);
  const isList = Array.isArray(value);
  const parts = Object.entries(value).map(([key, it]) => {
    const named = VERBATIM.has(key) ? "verbatim" : TABLES.has(key) ? "table" : "record";
    const inner = kind === "record" ? named : kind === "table" ? "record" : kind;
    const text = printData(it, kind === "table" ? `${indent}  ` : indent, inner);
    return isList ? text : member(key, text);
  });
  if (kind === "table" || parts.length === 0) return bracketed(isList ? "[" : "{", parts, indent);
  return isList ? `[${parts.join(", ")}]` : `{ ${parts.join(", ")} }`;
}

import { entry, literal } from "../../emit/encoders.js";
import { bracketed } from "../../emit/layout.js";

/**
 * The compiler does not give the declared type to a member named as one of `Object`'s, and linters take an object with
 * `then` for a promise. Neither looks into a computed key.
 */
function member(name: string, expression: string): string {
  return name === "then" || name in Object.prototype
    ? `[${literal(name)} as string]: ${expression}`
    : entry(name, expression);
}

function printLine(value: unknown): string {
  if (typeof value !== "object" || value === null) return literal(value);
  if (Array.isArray(value)) return `[${value.map(printLine).join(", ")}]`;
  const members = Object.entries(value).map(([name, it]) => member(name, printLine(it)));
  return members.length > 0 ? `{ ${members.join(", ")} }` : "{}";
}

/** Plain data as an expression, over several lines where it is long. An example stays on one. */
export function printData(value: unknown, indent: string): string {
  if (typeof value !== "object" || value === null) return literal(value);
  const inner = `${indent}  `;
  if (Array.isArray(value))
    return bracketed(
      "[",
      value.map((item) => printData(item, inner)),
      indent,
    );
  const isRecipe = typeof (value as { kind?: unknown }).kind === "string";
  const entries = Object.entries(value).map(([name, it]) => {
    const isOneLine = (isRecipe && /^(?:examples|default)$/.test(name)) || name === "template";
    return member(name, isOneLine ? printLine(it) : printData(it, inner));
  });
  return bracketed("{", entries, indent);
}

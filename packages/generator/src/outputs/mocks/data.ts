import { entry, literal } from "../../emit/encoders.js";
import { bracketed } from "../../emit/layout.js";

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
  const entries = Object.entries(value).map(([name, member]) => {
    const isOneLine = (isRecipe && /^(?:examples|default)$/.test(name)) || name === "template";
    return entry(name, isOneLine ? literal(member) : printData(member, inner));
  });
  return bracketed("{", entries, indent);
}

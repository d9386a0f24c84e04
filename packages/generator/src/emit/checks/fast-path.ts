// A bounded scalar takes several calls to judge, more than engines inline. One comparison lets good values pass first.
import type { Shape } from "../../model/shape.js";
import type { Constraint } from "../../normalize/schema.js";
import { literal } from "../encoders.js";

/** A test that only values which meet the constraint pass, though not all of them need to. */
function comparisonOf({ keyword, value }: Constraint): string | undefined {
  switch (keyword) {
    case "minimum":
      return `v >= ${literal(value)}`;
    case "maximum":
      return `v <= ${literal(value)}`;
    case "exclusiveMinimum":
      return `v > ${literal(value)}`;
    case "exclusiveMaximum":
      return `v < ${literal(value)}`;
    // A character is one or two units long.
    case "minLength":
      return Number.isSafeInteger(value) ? `v.length >= ${literal(value * 2)}` : undefined;
    case "maxLength":
      return `v.length <= ${literal(value)}`;
    default:
      return undefined;
  }
}

/** A first statement for the check of a shape, which returns for values that are plainly good. */
export function shortcutOf(shape: Shape): string | undefined {
  if (shape.kind === "brand") return shape.parents.length === 0 ? shortcutOf(shape.base) : undefined;
  const isText = shape.kind === "string" && !shape.format;
  const isInteger = shape.kind === "number" && shape.type === "integer";
  if (!(isText || isInteger) || shape.constraints.length === 0) return undefined;
  const tests = [isText ? 'typeof v === "string"' : "$.isInteger(v)", ...shape.constraints.map(comparisonOf)];
  return tests.includes(undefined) ? undefined : `if (${tests.join(" && ")}) return;`;
}

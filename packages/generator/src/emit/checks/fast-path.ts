// Checking a string or an integer with limits takes more calls than engines inline. Its check therefore starts with one
// comparison that returns early for most valid values.
import type { Shape } from "../../model/shape.js";
import type { Constraint } from "../../normalize/schema.js";
import { literal } from "../encoders.js";

/** A quick test for the constraint. It never passes an invalid value, but may miss a valid one. */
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
    // `minLength` counts code points, and one of those takes up to two UTF-16 units.
    case "minLength":
      return Number.isSafeInteger(value) ? `v.length >= ${literal(value * 2)}` : undefined;
    case "maxLength":
      return `v.length <= ${literal(value)}`;
    default:
      return undefined;
  }
}

/** A first statement for the check of a shape, which returns for values that are plainly good. */
export function fastPathOf(shape: Shape): string | undefined {
  if (shape.kind === "brand") return shape.parents.length === 0 ? fastPathOf(shape.base) : undefined;
  const isText = shape.kind === "string" && !shape.format;
  const isInteger = shape.kind === "number" && shape.type === "integer";
  if (!(isText || isInteger) || shape.constraints.length === 0) return undefined;
  const tests = [isText ? 'typeof v === "string"' : "$.isInteger(v)", ...shape.constraints.map(comparisonOf)];
  return tests.includes(undefined) ? undefined : `if (${tests.join(" && ")}) return;`;
}

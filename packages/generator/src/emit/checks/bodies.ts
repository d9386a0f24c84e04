// Prints the statements of one check function, by the kind of its shape.
import { isDate } from "../../model/dates.js";
import { FORMAT_TESTS } from "../../model/schemas/type-and-enum.js";
import { type EnumShape, NONE, type Shape, STRING } from "../../model/shape.js";
import { literal } from "../encoders.js";
import { brandConstraintLines, constraintLines } from "./constraints.js";
import { discriminatorLines } from "./discriminator.js";
import { fastPathOf } from "./fast-path.js";
import { arrayLines, objectLines } from "./objects-and-arrays.js";
import { ruleLines } from "./rules.js";
import type { CheckScope } from "./scope.js";
import { KEYWORDS } from "./scope.js";
import { asSent, guarded, indented, listOf } from "./statements.js";

export function bodyOf(shape: Shape, place: string, scope: CheckScope): string {
  const fastPath = fastPathOf(shape);
  const lines = linesOf(shape, place, scope);
  if (fastPath) lines.unshift(fastPath);
  // The ends are joined with the rest, since a text that is added to has to be copied again before it is read.
  lines[0] = `  ${lines[0]}`;
  lines[lines.length - 1] += "\n";
  return lines.join("\n  ");
}

function linesOf(shape: Shape, place: string, scope: CheckScope): string[] {
  const inline = scope.inline(shape, "v", "k");
  if (inline) return [inline];
  switch (shape.kind) {
    case "string":
    case "number":
      return [...linesOf({ ...shape, constraints: NONE }, place, scope), ...constraintLines(shape.constraints, scope)];
    case "enum":
      return enumLines(shape);
    case "nullable":
      return ["if (v === null) return;", ...linesOf(shape.base, place, scope)];
    case "array":
      return arrayLines(shape, place, scope);
    case "object":
      return objectLines(shape, place, scope);
    case "tagged":
      return discriminatorLines(shape, scope);
    case "union": {
      // Any other string would take a date-time first, since the client does not test formats.
      const rank = (member: Shape): number => Number(scope.holdsDates(member));
      const members = shape.members.some(isPlainString)
        ? [...shape.members].sort((a, b) => rank(b) - rank(a))
        : shape.members;
      return [
        `$.${shape.exclusive ? "oneOf" : "anyOf"}(v, k, c, ${listOf(members.map((member) => scope.reference(member, place)))});`,
      ];
    }
    case "intersection":
      return shape.members.map((member, index) =>
        scope[index === 0 ? "statement" : "cachedStatement"](member, "v", "k", place),
      );
    case "refined": {
      const base = scope.statement(shape.base, "v", "k", place);
      const rules = shape.rules.flatMap((rule) => ruleLines(rule, place, scope));
      return [base, ...guarded("c.full", scope.holdsDates(shape) ? asSent(rules) : rules)];
    }
    case "brand":
      return [
        ...shape.parents.map((name) => scope.statement({ kind: "ref", name }, "v", "k", place)),
        ...brandLines(shape.base, place, scope),
      ];
    default:
      return [scope.statement(shape, "v", "k", place)];
  }
}

function isPlainString(shape: Shape): boolean {
  return shape.kind === "string" && !isDate(shape);
}

function enumLines({ values, open }: EnumShape): string[] {
  if (open) return [`$.${typeof values[0]}(v, k, c);`];
  const holds = (type: string): boolean => values.some((value) => typeof value === type);
  const check = holds("bigint") ? "amongBigints" : holds("object") ? "equalsOne" : "among";
  return [`$.${check}(v, k, c, ${listOf(values.map(literal))});`];
}

/** A brand's type promises its constraints, so the client checks them too. */
function brandLines(base: Shape, place: string, scope: CheckScope): string[] {
  switch (base.kind) {
    case "refined": {
      const rules = base.rules.flatMap((rule) => ruleLines(rule, place, scope));
      return [...brandLines(base.base, place, scope), `$.fully(c, ${KEYWORDS}, () => {`, ...indented(rules), "});"];
    }
    case "string": {
      const format = base.format
        ? [`$.format(v, k, c, ${literal(base.format)}, $.${FORMAT_TESTS.get(base.format)});`]
        : [];
      return [...linesOf(STRING, place, scope), ...format, ...brandConstraintLines(base.constraints)];
    }
    case "number": {
      const range =
        base.type === "int32" ? ["$.minimum(v, k, c, -2147483648);", "$.maximum(v, k, c, 2147483647);"] : [];
      return [
        `$.${base.type === "int32" ? "integer" : base.type}(v, k, c);`,
        ...range,
        ...brandConstraintLines(base.constraints),
      ];
    }
    default:
      return linesOf(base, place, scope);
  }
}

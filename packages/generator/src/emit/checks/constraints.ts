// Prints the checks for constraints such as `minimum`, `maxLength` and `pattern`.
import { speedOf } from "../../normalize/patterns/backtracking.js";
import type { Constraint } from "../../normalize/schema.js";
import { literal } from "../encoders.js";
import type { CheckScope } from "./scope.js";

/** A pattern that could backtrack for long is first handed to the linear matcher, which `linear` names. */
export function patternText(source: string, linear = (): string => "$.linear"): string {
  return speedOf(source) === "quick" ? literal(source) : `${linear()}(${literal(source)})`;
}

function argumentsOf({ value }: Constraint, linear?: () => string): string {
  if (value === true) return "(v, k, c);";
  return `(v, k, c, ${typeof value === "string" ? patternText(value, linear) : literal(value)});`;
}

/** Constraints that only `X.is` and `X.parse` apply. */
export function constraintLines(constraints: readonly Constraint[], scope: CheckScope): string[] {
  const linear = (): string => `c.full.${scope.keyword("linear")}`;
  return constraints.map((it) => `c.full?.${scope.keyword(it.keyword)}${argumentsOf(it, linear)}`);
}

/** The constraints of a brand, which the client also applies to responses. */
export function brandConstraintLines(constraints: readonly Constraint[]): string[] {
  return constraints.map((it) => `$.${it.keyword}${argumentsOf(it)}`);
}

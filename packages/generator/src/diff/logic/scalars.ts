// Whether a number, a length or a listed value can meet a set of facts.
import type { Constraint } from "../../normalize/schema.js";
import { canonical } from "../shapes/fingerprint.js";
import { type Answer, every, type Fact, type Facts, ofKind, some, type ValueType } from "./formula.js";

export interface Range {
  readonly least: number;
  readonly most: number;
  readonly isEmpty: boolean;
}

/** What the limits leave of a number, or of a length. A failed maximum is a minimum, and the reverse. */
export function rangeOf({ met, failed }: Facts, type: ValueType): Range {
  let [least, most] = [type === "integer" || type === "fraction" ? -Infinity : 0, Infinity];
  const excluded: number[] = [];
  const apply = ({ keyword, value }: Constraint, holds: boolean): void => {
    if (keyword === "multipleOf" || typeof value !== "number") return;
    const isLower = /^min|Minimum$/.test(keyword) === holds;
    if (isLower) least = Math.max(least, value);
    else most = Math.min(most, value);
    if (keyword.startsWith("exclusive") === holds) excluded.push(value);
  };
  for (const { constraint } of ofKind(met, "limit")) apply(constraint, true);
  for (const { constraint } of ofKind(failed, "limit")) apply(constraint, false);
  if (type === "fraction") {
    const isPoint = least === most && !excluded.includes(least) && !Number.isInteger(least);
    return { least, most, isEmpty: least >= most && !isPoint };
  }
  least = excluded.includes(least) ? Math.floor(least) + 1 : Math.ceil(least);
  most = excluded.includes(most) ? Math.ceil(most) - 1 : Math.floor(most);
  return { least, most, isEmpty: least > most };
}

const stepsOf = (facts: readonly Fact[]): number[] =>
  ofKind(facts, "limit").flatMap(({ constraint }) => (constraint.keyword === "multipleOf" ? constraint.value : []));

/** What applies to every type: listed values, limits, and the facts that are known only by name. */
export function solveScalar(facts: Facts, type: ValueType): Answer {
  const { met, failed } = facts;
  const names = new Set(ofKind(met, "named").map(({ name }) => name));
  if (ofKind(failed, "named").some(({ name }) => names.has(name))) return "no";
  const range = rangeOf(facts, type);
  if (range.isEmpty) return "no";
  const listed = ofKind(met, "among")[0]?.values ?? everyValueOf(type, range);
  if (listed) return some(listed, (value) => valueAnswer(value, facts));
  const steps = [...stepsOf(met), ...(type === "integer" ? [1] : [])];
  if (type === "fraction" && steps.some(Number.isInteger)) return "no";
  if (stepsOf(failed).some((step) => steps.some((known) => Number.isInteger(known / step)))) return "no";
  // Nothing here tells whether two patterns or formats have a string in common.
  return names.size > 1 ? "unknown" : "yes";
}

const MAX_LISTED = 256;

function everyValueOf(type: ValueType, { least, most }: Range): readonly unknown[] | undefined {
  if (type === "boolean") return [true, false];
  if (type !== "integer" || most - least >= MAX_LISTED) return undefined;
  return Array.from({ length: most - least + 1 }, (_, index) => least + index);
}

function valueAnswer(value: unknown, { met, failed }: Facts): Answer {
  const tests = [...met.map((fact) => ({ fact, wanted: true })), ...failed.map((fact) => ({ fact, wanted: false }))];
  return every(tests, ({ fact, wanted }) => {
    const result = holdsFor(value, fact);
    return result === undefined ? "unknown" : result === wanted ? "yes" : "no";
  });
}

/** A spec's pattern is never run, since it might not end. */
function holdsFor(value: unknown, fact: Fact): boolean | undefined {
  if (fact.kind === "among") {
    return typeof value === "object"
      ? fact.values.map(canonical).includes(canonical(value))
      : fact.values.includes(value);
  }
  if (fact.kind !== "limit" || typeof value === "object") return undefined;
  const size = typeof value === "string" ? [...value].length : Number(value);
  const { keyword } = fact.constraint;
  const limit = Number(fact.constraint.value);
  if (keyword === "multipleOf") return Number.isInteger(size / limit);
  return size === limit ? !keyword.startsWith("exclusive") : size > limit === /^min|Minimum$/.test(keyword);
}

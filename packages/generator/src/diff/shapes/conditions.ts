// `not`, `if`, `contains`, dependents and their like. Rules are judged together, by the values that they let through.
import { refined } from "../../model/combine.js";
import { type Rule, type Shape, UNKNOWN } from "../../model/shape.js";
import { referencesIn } from "../../model/walk.js";
import type { DiffLocation } from "../location.js";
import { type Answer, type Formula, fits, has, not, some } from "../logic/formula.js";
import { declaresProperties } from "../logic/shape-to-formula.js";
import { pairUp } from "../pairing.js";
import type { Comparer } from "./comparer-interface.js";
import { reportConstraintChange } from "./constraints.js";
import { fingerprint, listOf } from "./fingerprint.js";
import type { Types, UnwrappedShape } from "./unwrap.js";

const KEYWORDS: Record<Rule["kind"], string> = {
  also: "allOf",
  not: "not",
  when: "per-type",
  given: "dependent",
  if: "if/then",
  contains: "contains",
  unevaluatedProperties: "unevaluatedProperties",
  unevaluatedItems: "unevaluatedItems",
};

const shapeOf = (rule: Rule): Shape => refined(UNKNOWN, [rule]);

/**
 * The named types that a value has to match. A type that is only a condition, as under `if`, is never sent, so it is
 * left out.
 */
function demandedBy(rule: Rule): Set<string> {
  if (rule.kind === "not") return new Set();
  return referencesIn(rule.shape, rule.kind === "if" ? referencesIn(rule.otherwise) : undefined);
}

/** Whether a rule can allow less when a named type in it allows more. */
function testsNames(rule: Rule): boolean {
  if (rule.kind === "if") return referencesIn(rule.test).size > 0;
  return rule.kind === "not" || "by" in rule || (rule.kind === "contains" && rule.max !== undefined);
}

/** A client cannot send a property that only the new spec has, so rules about one do not reach it. */
function unsent({ baseShape: old, rules }: UnwrappedShape, { baseShape: now }: UnwrappedShape): Formula[] {
  if (old.kind !== "object" || now.kind !== "object" || old.rest || !declaresProperties(old)) return [];
  const known = new Set(old.properties.map(({ name }) => name));
  for (const rule of rules) if (rule.kind === "given") known.add(rule.property);
  return now.properties.filter(({ name }) => !known.has(name)).map(({ name }) => not(has(name)));
}

export function compareRules(
  old: UnwrappedShape,
  now: UnwrappedShape,
  location: DiffLocation,
  branded: boolean,
  comparer: Comparer,
): void {
  if (old.rules.length + now.rules.length === 0) return;
  const { found, solver } = comparer;
  const { pairs, added, removed } = pairUp(old.rules, now.rules, fingerprint);
  const [before, after] = [[...removed], [...added]];
  for (const [first, second] of pairs) {
    for (const name of demandedBy(first)) comparer.compare({ kind: "ref", name }, { kind: "ref", name }, location);
    if (!testsNames(first) || solver.isSame(shapeOf(first), shapeOf(second))) continue;
    before.push(first);
    after.push(second);
  }
  if (before.length + after.length === 0) return;

  const refuses = (rules: readonly Rule[], types: Types, ...values: Formula[]): Answer =>
    some(rules, (rule) => solver.canMeet(...values, not(fits(shapeOf(rule), types))));
  const whole = ({ baseShape, rules }: UnwrappedShape, types: Types): Formula => fits(refined(baseShape, rules), types);
  const tightens = refuses(after, comparer.after, whole(old, comparer.before), ...unsent(old, now));
  const loosens = refuses(before, comparer.before, whole(now, comparer.after));

  const keywords = listOf([...new Set([...before, ...after].map(({ kind }) => KEYWORDS[kind]))].sort());
  const told = (effect: string): string => {
    if (before.length === 0) return `Gained a rule: ${keywords}`;
    return after.length === 0 ? `Lost a rule: ${keywords}` : `Its ${keywords} rule ${effect}`;
  };
  // A new rule is assumed to refuse some value, unless the solver proves that it refuses none.
  if (tightens === "yes" || (tightens === "unknown" && before.length === 0)) {
    if (loosens === "no") reportConstraintChange("tightened", told("allows less"), location, branded, found);
    else reportConstraintChange("changed", told("allows other values"), location, branded, found);
  } else if (tightens === "unknown") found.add("rule-changed", location, told("changed, and may allow less"));
  else if (loosens !== "no") reportConstraintChange("loosened", told("allows more"), location, branded, found);
}

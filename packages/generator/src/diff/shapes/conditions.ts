// `not`, `if`, `contains`, dependents and their like. Rules are judged together, by the values that they let through.
import { refined } from "../../model/combine.js";
import { type Rule, type Shape, UNKNOWN } from "../../model/shape.js";
import { referencesIn } from "../../model/walk.js";
import { type Answer, type Formula, fits, has, not, some } from "../logic/formula.js";
import { declaresProperties } from "../logic/meaning.js";
import { pairUp } from "../pairing.js";
import type { Site } from "../site.js";
import type { ShapeComparer } from "./comparer.js";
import { tellCheck } from "./constraints.js";
import { fingerprint, listOf } from "./fingerprint.js";
import type { Layers, Types } from "./layers.js";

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

/** The named types that a value has to fit. One that is only tested for travels nowhere. */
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
function unsent({ core: old, rules }: Layers, { core: now }: Layers): Formula[] {
  if (old.kind !== "object" || now.kind !== "object" || old.rest || !declaresProperties(old)) return [];
  const known = new Set(old.properties.map(({ name }) => name));
  for (const rule of rules) if (rule.kind === "given") known.add(rule.property);
  return now.properties.filter(({ name }) => !known.has(name)).map(({ name }) => not(has(name)));
}

export function compareRules(old: Layers, now: Layers, site: Site, branded: boolean, comparer: ShapeComparer): void {
  if (old.rules.length + now.rules.length === 0) return;
  const { found, solver } = comparer;
  const { pairs, added, removed } = pairUp(old.rules, now.rules, fingerprint);
  const [before, after] = [[...removed], [...added]];
  for (const [first, second] of pairs) {
    for (const name of demandedBy(first)) comparer.compare({ kind: "ref", name }, { kind: "ref", name }, site);
    if (!testsNames(first) || solver.isSame(shapeOf(first), shapeOf(second))) continue;
    before.push(first);
    after.push(second);
  }
  if (before.length + after.length === 0) return;

  const refuses = (rules: readonly Rule[], types: Types, ...values: Formula[]): Answer =>
    some(rules, (rule) => solver.canMeet(...values, not(fits(shapeOf(rule), types))));
  const whole = ({ core, rules }: Layers, types: Types): Formula => fits(refined(core, rules), types);
  const tightens = refuses(after, comparer.after, whole(old, comparer.before), ...unsent(old, now));
  const loosens = refuses(before, comparer.before, whole(now, comparer.after));

  const keywords = listOf([...new Set([...before, ...after].map(({ kind }) => KEYWORDS[kind]))].sort());
  const told = (effect: string): string => {
    if (before.length === 0) return `Gained a rule: ${keywords}`;
    return after.length === 0 ? `Lost a rule: ${keywords}` : `Its ${keywords} rule ${effect}`;
  };
  // A new rule is taken to be there for a reason, unless it is shown to refuse nothing.
  if (tightens === "yes" || (tightens === "unknown" && before.length === 0)) {
    if (loosens === "no") tellCheck("tightened", told("allows less"), site, branded, found);
    else tellCheck("changed", told("allows other values"), site, branded, found);
  } else if (tightens === "unknown") found.add("rule-changed", site, told("changed, and may allow less"));
  else if (loosens !== "no") tellCheck("loosened", told("allows more"), site, branded, found);
}

// The ways in which a value may meet a rule, such as `if` or `contains`. The runtime tries them until the check passes.
import type { Rule, Shape } from "../../model/shape.js";
import type { Recipe } from "../runtime.js";
import { sizeOf } from "./walk.js";

export interface Tools {
  recipeOf(shape: Shape): Recipe;
  merge(a: Recipe, b: Recipe): Recipe;
}

const MAX_WAYS = 24;
const MAX_SIZE = 600;
const UNKNOWN: Recipe = { kind: "unknown" };

const OTHER_TYPES: Recipe = { kind: "union", members: [{ kind: "string" }, { kind: "boolean" }] };

/** An object escapes `not` by lacking a property that it requires, or by having one of another type. */
function waysAround(base: Recipe, refused: Recipe, tools: Tools): Recipe[] {
  if (refused.kind === "union") return refused.members.flatMap((it) => waysAround(base, it, tools));
  if (refused.kind !== "object") return [];
  const { required = [], properties = {} } = refused;
  const typed = Object.keys(properties).filter((name) => properties[name]?.kind !== "unknown");
  const changes = [
    ...required.map((name): Recipe => ({ kind: "object", properties: { [name]: { kind: "never" } } })),
    ...typed.map((name): Recipe => ({ kind: "object", properties: { [name]: OTHER_TYPES }, required: [name] })),
  ];
  return changes.map((change) => tools.merge(base, change));
}

function waysFor(rule: Rule, base: Recipe, tools: Tools): Recipe[] {
  const { merge, recipeOf } = tools;
  switch (rule.kind) {
    case "also":
      return [merge(base, recipeOf(rule.shape))];
    case "when":
    case "given":
      return [merge(base, recipeOf(rule.shape)), base];
    case "if":
      return [merge(merge(base, recipeOf(rule.test)), recipeOf(rule.shape)), merge(base, recipeOf(rule.otherwise))];
    case "contains": {
      const prefix = Array.from({ length: rule.min }, () => recipeOf(rule.shape));
      return [merge(base, { kind: "array", prefix, items: UNKNOWN, minItems: rule.min }), base];
    }
    case "not":
      return [base, ...waysAround(base, recipeOf(rule.shape), tools)];
    case "unevaluatedItems":
    case "unevaluatedProperties":
      return [base];
  }
}

export function waysToMeet(base: Recipe, rules: readonly Rule[], tools: Tools): Recipe[] {
  const isPossible = ({ kind }: Recipe): boolean => kind !== "never";
  const step = (ways: Recipe[], rule: Rule): Recipe[] => {
    let size = 0;
    const hasRoom = (way: Recipe, index: number): boolean => {
      size += sizeOf(way);
      return index < 2 || (index < MAX_WAYS && size <= MAX_SIZE);
    };
    return ways.flatMap((way) => waysFor(rule, way, tools).filter(isPossible)).filter(hasRoom);
  };
  const ways = rules.reduce(step, [base]);
  // Among many rules, the ways above may all be dead ends, and the plain value may still pass.
  return ways.includes(base) ? ways : [...ways, base];
}

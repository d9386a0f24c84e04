// Prints the checks that no type can express: `not`, `if`, `contains`, `dependent*` and `unevaluated*`.
import type { Coverage, Rule, Shape } from "../../model/shape.js";
import type { JsonType } from "../../normalize/schema.js";
import { literal, record } from "../encoders.js";
import { patternText } from "./constraints.js";
import type { CheckScope } from "./scope.js";
import { listOf } from "./statements.js";

const TYPE_TESTS: { readonly [Type in JsonType]: string } = {
  string: 'typeof v === "string"',
  number: 'typeof v === "number"',
  integer: 'typeof v === "number"',
  boolean: 'typeof v === "boolean"',
  null: "v === null",
  array: "$.isArray(v)",
  object: "$.isObject(v)",
};

export function ruleLines(rule: Rule, place: string, scope: CheckScope): string[] {
  const apply = (shape: Shape, ...conditions: string[]): string =>
    scope.cachedStatement(shape, "v", "k", place, ...conditions);
  const reference = (shape: Shape): string => scope.reference(shape, place);
  switch (rule.kind) {
    case "also":
      return [apply(rule.shape)];
    case "not":
      return [`$.not(v, k, c, ${reference(rule.shape)});`];
    case "when":
      return [apply(rule.shape, TYPE_TESTS[rule.type])];
    case "given":
      return [apply(rule.shape, `$.has(v, ${literal(rule.property)})`)];
    case "if":
      return [
        `$.also(v, k, c, $.passes(${reference(rule.test)}, v, c) ? ${reference(rule.shape)} : ${reference(rule.otherwise)});`,
      ];
    case "contains":
      return [
        `$.contains(v, k, c, ${reference(rule.shape)}, ${rule.min}${rule.max === undefined ? "" : `, ${rule.max}`});`,
      ];
    case "unevaluatedProperties":
    case "unevaluatedItems":
      return [
        `$.${rule.kind}(v, k, c, ${reference(rule.shape)}, ${listOf(rule.by.map((it) => coverageText(it, reference)))});`,
      ];
  }
}

function coverageText(coverage: Coverage, reference: (shape: Shape) => string): string {
  const { when, unless, contains, patterns, ...plain } = coverage;
  const checks = (shapes: readonly Shape[]): string => `[${shapes.map(reference).join(", ")}]`;
  const entries: [string, string][] = [
    ["when", checks(when)],
    ["unless", checks(unless)],
    ...Object.entries(plain).map(([name, value]): [string, string] => [name, literal(value)]),
    ["patterns", `[${patterns.map((source) => patternText(source)).join(", ")}]`],
    ["contains", contains ? reference(contains) : "false"],
  ];
  return record(entries.filter(([, text]) => !["[]", "false", "0"].includes(text)));
}

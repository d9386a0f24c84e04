// The statements of one check function, by the kind of its shape.
import { FORMAT_TESTS } from "../model/schemas/type-and-enum.js";
import {
  type ArrayShape,
  type Coverage,
  type EnumShape,
  NONE,
  type ObjectShape,
  type Rule,
  type Shape,
  STRING,
  type TaggedShape,
} from "../model/shape.js";
import { speedOf } from "../normalize/patterns/backtracking.js";
import type { Constraint, JsonType } from "../normalize/schema.js";
import { shortcutOf } from "./check-shortcuts.js";
import { literal, record } from "./encoders.js";
import { bracketed } from "./layout.js";
import { isInherited } from "./types.js";

/** `place` is a word for the name of a function that has to be made. */
export interface CheckScope {
  /** The name of a function that checks the shape. */
  reference(shape: Shape, place: string): string;
  /** A statement that checks the shape without a new function, if there is one. */
  inline(shape: Shape, value: string, key: string): string | undefined;
  /** One statement that checks the shape, when all the conditions hold. */
  statement(shape: Shape, value: string, key: string, place: string, ...conditions: string[]): string;
  /** The same, for a value that another statement may have checked to its depths already. */
  further(shape: Shape, value: string, key: string, place: string, ...conditions: string[]): string;
  /** Enters a constraint or a format in the table of keywords, and gives its name back. */
  keyword(name: string): string;
}

/** The table of the constraints and formats that checks reach through their context. */
export const KEYWORDS = "$keywords";

/** TypeScript gives up on a function with about 2,000 branches in a row. */
const MAX_PROPERTIES = 400;

const TYPE_TESTS: { readonly [Type in JsonType]: string } = {
  string: 'typeof v === "string"',
  number: 'typeof v === "number"',
  integer: 'typeof v === "number"',
  boolean: 'typeof v === "boolean"',
  null: "v === null",
  array: "$.isArray(v)",
  object: "$.isObject(v)",
};

export function bodyOf(shape: Shape, place: string, scope: CheckScope): string {
  const shortcut = shortcutOf(shape);
  return `${shortcut ? `  ${shortcut}\n` : ""}  ${linesOf(shape, place, scope).join("\n  ")}\n`;
}

function indented(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}

function guarded(condition: string, lines: readonly string[]): string[] {
  if (lines.length === 1 && !lines[0]?.startsWith("if")) return [`if (${condition}) ${lines[0]}`];
  return lines.length === 0 ? [] : [`if (${condition}) {`, ...indented(lines), "}"];
}

function listOf(items: readonly string[]): string {
  return bracketed("[", items, "  ");
}

/** A pattern that could backtrack for long is first handed to the linear matcher, which `linear` names. */
function patternText(source: string, linear = (): string => "$.linear"): string {
  return speedOf(source) === "quick" ? literal(source) : `${linear()}(${literal(source)})`;
}

function argumentsOf({ value }: Constraint, linear?: () => string): string {
  if (value === true) return "(v, k, c);";
  return `(v, k, c, ${typeof value === "string" ? patternText(value, linear) : literal(value)});`;
}

/** Constraints that count only when the whole schema does. */
function constraintLines(constraints: readonly Constraint[], scope: CheckScope): string[] {
  const linear = (): string => `c.full.${scope.keyword("linear")}`;
  return constraints.map((it) => `c.full?.${scope.keyword(it.keyword)}${argumentsOf(it, linear)}`);
}

/** Constraints that count in the client too. */
function promisedLines(constraints: readonly Constraint[]): string[] {
  return constraints.map((it) => `$.${it.keyword}${argumentsOf(it)}`);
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
      return taggedLines(shape, scope);
    case "union":
      return [
        `$.${shape.exclusive ? "oneOf" : "anyOf"}(v, k, c, ${listOf(shape.members.map((member) => scope.reference(member, place)))});`,
      ];
    case "intersection":
      return shape.members.map((member, index) =>
        scope[index === 0 ? "statement" : "further"](member, "v", "k", place),
      );
    case "refined":
      return [
        scope.statement(shape.base, "v", "k", place),
        ...guarded(
          "c.full",
          shape.rules.flatMap((rule) => ruleLines(rule, place, scope)),
        ),
      ];
    case "brand":
      return [
        ...shape.parents.map((name) => scope.statement({ kind: "ref", name }, "v", "k", place)),
        ...brandLines(shape.base, place, scope),
      ];
    default:
      return [scope.statement(shape, "v", "k", place)];
  }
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
      return [...linesOf(STRING, place, scope), ...format, ...promisedLines(base.constraints)];
    }
    case "number": {
      const range =
        base.type === "int32" ? ["$.minimum(v, k, c, -2147483648);", "$.maximum(v, k, c, 2147483647);"] : [];
      return [
        `$.${base.type === "int32" ? "integer" : base.type}(v, k, c);`,
        ...range,
        ...promisedLines(base.constraints),
      ];
    }
    default:
      return linesOf(base, place, scope);
  }
}

function arrayLines({ prefix, required, items, constraints }: ArrayShape, place: string, scope: CheckScope): string[] {
  const lines = constraintLines(constraints, scope);
  lines.push("if (!$.array(v, k, c)) return;");
  for (const [index, item] of prefix.entries()) {
    lines.push(
      scope.statement(item, `v[${index}]`, `${index}`, place, ...(index < required ? [] : [`v.length > ${index}`])),
    );
  }
  if (items.kind !== "unknown")
    lines.push(`for (let i = ${prefix.length}; i < v.length; i++) ${scope.statement(items, "v[i]", "i", place)}`);
  return [...lines, "$.leave(c);"];
}

function member(name: string): string {
  return isInherited(name) ? `$.own(v, ${literal(name)})` : `v[${literal(name)}]`;
}

function objectLines(shape: ObjectShape, place: string, scope: CheckScope): string[] {
  const lines = constraintLines(shape.constraints, scope);
  lines.push("if (!$.object(v, k, c)) return;");
  let checks: string[] = [];
  for (const { name, shape: own, required } of shape.properties) {
    const [value, key] = [member(name), literal(name)];
    const base = own.kind === "nullable" ? own.base : own;
    if (required && base === own) checks.push(scope.statement(own, value, key, name));
    else if (own.kind !== "unknown") {
      const presence = base === own ? "optional" : "nullish";
      checks.push(`$.${required ? "nullable" : presence}(${scope.reference(base, name)}, ${value}, ${key}, c);`);
    }
  }
  for (; checks.length > MAX_PROPERTIES; checks = checks.slice(MAX_PROPERTIES)) {
    lines.push("[v].forEach((v) => {", ...indented(checks.slice(0, MAX_PROPERTIES)), "});");
  }
  return lines.concat(checks, otherMemberLines(shape, place, scope), "$.leave(c);");
}

function otherMemberLines(
  { properties, tolerated, patterns, rest, closed, keys }: ObjectShape,
  place: string,
  scope: CheckScope,
): string[] {
  const hasTypedRest = rest !== undefined && rest.kind !== "unknown";
  if (!closed && !hasTypedRest && !keys && patterns.length === 0) return [];
  const named = [...properties.filter((it) => !it.undeclared).map(({ name }) => name), ...tolerated].map(literal);
  const lines = closed && patterns.length === 0 ? [`if (c.full) $.only(v, c, ${listOf(named)});`] : [];
  const each: string[] = [];
  if (keys)
    each.push(
      scope.statement(
        keys.shape,
        keys.numeric ? "$.numberIn(key)" : "key",
        "key",
        "key",
        ...(keys.typed === "brand" ? [] : ["c.full"]),
      ),
    );
  const matches = patterns.map(({ source }) => `$.matches(key, ${patternText(source)})`);
  for (const [index, { shape, prefix }] of patterns.entries()) {
    each.push(
      scope.further(
        shape,
        "v[key]",
        "key",
        place,
        ...(hasTypedRest || prefix ? [] : ["c.full"]),
        matches[index] as string,
      ),
    );
  }
  const isClosedHere = closed && patterns.length > 0;
  if (hasTypedRest || isClosedHere) {
    const known = [...(named.length > 0 ? [`$.isListed(key, ${listOf(named)})`] : []), ...matches];
    if (known.length > 0) each.push(`if (${known.join(" || ")}) continue;`);
    if (isClosedHere) each.push("if (c.full) $.never(v[key], key, c);");
    if (hasTypedRest) each.push(scope.statement(rest, "v[key]", "key", place, ...(isClosedHere ? ["!c.full"] : [])));
  }
  return each.length > 0 ? [...lines, "for (const key of $.keysOf(v)) {", ...indented(each), "}"] : lines;
}

function taggedLines({ property, variants, fallback, common, open }: TaggedShape, scope: CheckScope): string[] {
  const cases = variants.flatMap(({ tags, shape }) => [
    ...tags.map((tag) => `case ${literal(tag)}:`),
    `  ${scope.statement(shape, "v", "k", String(tags[0]))}`,
    "  return;",
  ]);
  const unknownTag = `$.unknownTag(v, k, c, ${literal(property)}, ${listOf(variants.flatMap(({ tags }) => tags.map(literal)))});`;
  const known = [`switch ($.isObject(v) ? ${member(property)} : undefined) {`, ...indented(cases), "}"];
  if (fallback) return [...known, scope.statement(fallback, "v", "k", "other")];
  if (!open) return [...known, unknownTag];
  const other = common ? [`else ${scope.statement(common, "v", "k", "other")}`] : [];
  return [...known, `if (!$.isTagged(v, ${literal(property)})) ${unknownTag}`, ...other];
}

function ruleLines(rule: Rule, place: string, scope: CheckScope): string[] {
  const apply = (shape: Shape, ...conditions: string[]): string => scope.further(shape, "v", "k", place, ...conditions);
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

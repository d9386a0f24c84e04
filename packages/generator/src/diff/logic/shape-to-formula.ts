// Translates the top level of a shape into a formula, for values of one JSON type.
import type { NamedShape } from "../../model/model.js";
import type { ArrayShape, Coverage, ObjectShape, Rule, Shape } from "../../model/shape.js";
import type { Constraint } from "../../normalize/schema.js";
import { declaredContents } from "../shapes/content-encoding.js";
import { canonical } from "../shapes/fingerprint.js";
import type { Types } from "../shapes/unwrap.js";
import { all, any, FALSE, type Fits, type Formula, fits, has, not, TRUE, type ValueType } from "./formula.js";

const INT32: readonly Constraint[] = [
  { keyword: "minimum", value: -(2 ** 31) },
  { keyword: "maximum", value: 2 ** 31 - 1 },
];

export function valueTypeOf(value: unknown): ValueType {
  if (value === null) return "null";
  if (typeof value === "number") return Number.isInteger(value) ? "integer" : "fraction";
  if (typeof value === "bigint") return "integer";
  return Array.isArray(value) ? "array" : (typeof value as ValueType);
}

const named = (name: string): Formula => ({ kind: "named", name });
const when = (test: Formula, then: Formula, otherwise: Formula = TRUE): Formula =>
  any(all(test, then), all(not(test), otherwise));

function limits(constraints: readonly Constraint[]): Formula[] {
  return constraints.map((constraint) =>
    typeof constraint.value === "number" ? { kind: "limit", constraint } : named(canonical(constraint)),
  );
}

export function formulaOf({ shape, types, written }: Fits, type: ValueType): Formula {
  const inner = (it: Shape): Formula => fits(it, types, written);
  switch (shape.kind) {
    case "unknown":
      return TRUE;
    case "never":
      return FALSE;
    case "null":
    case "boolean":
      return type === shape.kind ? TRUE : FALSE;
    case "binary":
    case "string": {
      if (type !== "string") return FALSE;
      const contents = declaredContents(shape).map(({ encoding, mediaType }) =>
        all(...[encoding, mediaType].flatMap((name) => (name ? named(name) : []))),
      );
      if (shape.kind === "binary") return all(named("binary"), any(...contents));
      const format = shape.format && shape.format !== "byte" ? named(shape.format) : TRUE;
      return all(format, any(...contents), ...limits(shape.constraints));
    }
    case "number":
      if (type !== "integer" && (type !== "fraction" || shape.type !== "number")) return FALSE;
      return all(...limits([...shape.constraints, ...(shape.type === "int32" ? INT32 : [])]));
    case "enum":
      if (shape.suggested) return type === "string" ? TRUE : FALSE;
      return { kind: "among", values: shape.values.filter((value) => valueTypeOf(value) === type) };
    case "array":
      return type === "array" ? arrayMeaning(shape, inner) : FALSE;
    case "object":
      return type === "object" ? objectMeaning(shape, inner, written) : FALSE;
    case "ref":
      return inner((types.get(shape.name) as NamedShape).shape);
    case "brand":
      return inner(shape.base);
    case "nullable":
      return type === "null" ? TRUE : inner(shape.base);
    case "intersection":
      return all(...shape.members.map((member) => fits(member, types)));
    case "refined":
      return all(inner(shape.base), ...shape.rules.map((rule) => ruleMeaning(rule, types, type)));
    case "union": {
      const { members } = shape;
      const rivalsOf = (index: number): Formula[] =>
        isOneOf(shape) ? members.filter((_, other) => other !== index).map((it) => not(fits(it, types))) : [];
      return any(...members.map((member, index) => all(inner(member), ...rivalsOf(index))));
    }
    case "tagged": {
      if (type !== "object") return FALSE;
      const tagged = (values: readonly unknown[]): Formula =>
        all(has(shape.property), {
          kind: "property",
          name: shape.property,
          of: fits({ kind: "enum", values, open: false }, types),
        });
      const listed = tagged(shape.variants.flatMap(({ tags }) => tags));
      return any(
        ...shape.variants.map((variant) => all(tagged(variant.tags), inner(variant.shape))),
        shape.fallback ? all(not(listed), inner(shape.fallback)) : FALSE,
      );
    }
  }
}

export function isOneOf(shape: Shape): boolean {
  return shape.kind === "union" && (shape.exclusive || shape.wasExclusive === true);
}

function arrayMeaning({ prefix, required, items, constraints }: ArrayShape, inner: (it: Shape) => Formula): Formula {
  return all(
    ...limits([...constraints, { keyword: "minItems", value: required }]),
    ...prefix.map((item, index): Formula => ({ kind: "item", index, of: inner(item) })),
    { kind: "itemsFrom", index: prefix.length, of: inner(items) },
  );
}

function objectMeaning(shape: ObjectShape, inner: (it: Shape) => Formula, written: boolean): Formula {
  const { properties, patterns, rest, keys } = shape;
  const isClosed = shape.closed || (written && !rest && declaresProperties(shape));
  const others = isClosed ? FALSE : rest && inner(rest);
  const names = [...properties.map(({ name }) => name), ...shape.tolerated];
  return all(
    ...properties.filter(({ required }) => required).map(({ name }) => has(name)),
    ...limits(shape.constraints),
    ...properties.map(({ name, shape }): Formula => ({ kind: "property", name, of: inner(shape) })),
    ...patterns.map(({ source, shape }): Formula => ({ kind: "matching", pattern: source, of: inner(shape) })),
    others ? { kind: "others", names, patterns: patterns.map(({ source }) => source), of: others } : TRUE,
    keys && !keys.numeric ? { kind: "keys", of: inner(keys.shape) } : TRUE,
  );
}

/** A name that only `required` or a condition mentions has no type, and leaves the object free-form. */
export function declaresProperties({ properties }: ObjectShape): boolean {
  return properties.some(({ shape }) => shape.kind !== "unknown");
}

function ruleMeaning(rule: Rule, types: Types, type: ValueType): Formula {
  const of = fits(rule.shape, types);
  const guardOf = (coverage: Coverage): Formula =>
    all(
      ...coverage.given.map(has),
      ...coverage.when.map((it) => fits(it, types)),
      ...coverage.unless.map((it) => not(fits(it, types))),
    );
  switch (rule.kind) {
    case "also":
      return of;
    case "not":
      return not(of);
    case "when":
      return rule.type === (type === "integer" || type === "fraction" ? "number" : type) ? of : TRUE;
    case "given":
      return type === "object" ? when(has(rule.property), of) : TRUE;
    case "if":
      return when(fits(rule.test, types), of, fits(rule.otherwise, types));
    case "contains": {
      const atLeast = (count: number): Formula => (count > 0 ? { kind: "contains", count, of } : TRUE);
      return type === "array"
        ? all(atLeast(rule.min), rule.max === undefined ? TRUE : not(atLeast(rule.max + 1)))
        : TRUE;
    }
    case "unevaluatedProperties": {
      if (type !== "object") return TRUE;
      const names = [...new Set(rule.by.flatMap((it) => it.names))];
      const covered = (name: string): Formula[] => rule.by.filter((it) => it.names.includes(name)).map(guardOf);
      const others: Formula = { kind: "others", names, patterns: rule.by.flatMap((it) => it.patterns), of };
      const each = names.map((name) => any(...covered(name), { kind: "property", name, of }));
      return any(...rule.by.filter((it) => it.all).map(guardOf), all(others, ...each));
    }
    case "unevaluatedItems": {
      if (type !== "array") return TRUE;
      const item = any(of, ...rule.by.flatMap(({ contains }) => (contains ? fits(contains, types) : [])));
      const from = (index: number): Formula => ({ kind: "itemsFrom", index, of: item });
      return any(from(0), ...rule.by.map((it) => all(guardOf(it), it.all ? TRUE : from(it.prefix))));
    }
  }
}

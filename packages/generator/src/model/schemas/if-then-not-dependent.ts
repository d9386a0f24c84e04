// `not`, `if`, `contains`, dependents and `unevaluated*`: typed where TypeScript can say them, and else rules.
import { type Conditions, type Schema, schemaWith } from "../../normalize/schema.js";
import { refined, withoutNull } from "../combine.js";
import { isTag, NEVER, type Rule, type Shape, type Tag, UNKNOWN } from "../shape.js";
import { append } from "../walk.js";
import {
  declaredTypes,
  type Flat,
  flatten,
  hasStructure,
  isAnnotationOrType,
  listedValues,
  nullness,
  requires,
  schemasOfProperty,
} from "./all-of.js";
import { type Converter, innerScope, MAX_WIDTH, markHandled, type Scope, withTags } from "./converter.js";
import { groupByTag, taggedShape } from "./discriminated-union.js";
import { coverageOf } from "./unevaluated.js";

type Literal = (schema: Schema | undefined) => Shape;

export function applyConditions(flat: Flat, outer: Scope, converter: Converter): Shape | undefined {
  if (!flat.atoms.some((atom) => atom.conditions)) return undefined;
  const holders = flat.atoms.filter(({ conditions }) => conditions && !outer.handled.includes(conditions));
  if (holders.length === 0) return undefined;
  const all = holders.map((holder) => holder.conditions as Conditions);
  if (all.some(({ not }) => not && isAnnotationOrType(not) && !not.types && !not.ref && !not.allOf)) return NEVER;

  const scope = markHandled(outer, ...all);
  const inner = { ...innerScope(flat, outer), literal: true };
  const literal: Literal = (schema) => (schema ? converter.convert([schema], inner) : UNKNOWN);
  const cases = outer.literal ? undefined : casesOf(all, flat, outer);
  const rules = all.flatMap((conditions) => rulesOf(conditions, cases?.tests.has(conditions) ?? false, literal));
  const extra: Schema[] = [];
  for (const holder of holders) {
    for (const kind of ["unevaluatedProperties", "unevaluatedItems"] as const) {
      const schema = holder.conditions?.[kind];
      if (!schema) continue;
      if (isPlainRemainder(holder, kind, flat, outer)) {
        extra.push(
          schemaWith(
            holder.at,
            kind === "unevaluatedItems" ? itemsAfter(flat, schema) : { additionalProperties: schema },
          ),
        );
      } else rules.push({ kind, shape: literal(schema), by: coverageOf(holder, kind, inner, converter) });
    }
  }

  const whole = flatten(extra, flat);
  const base = cases
    ? splitByCase(cases, whole, scope, converter)
    : withoutExcluded(converter.merge(whole, scope), all);
  return refined(nullness(flat) === "granted" ? withoutNull(base) : base, rules);
}

function rulesOf(conditions: Conditions, isSplit: boolean, literal: Literal): Rule[] {
  const rules: Rule[] = [];
  if (conditions.not) rules.push({ kind: "not", shape: literal(conditions.not) });
  if (conditions.if && (conditions.then || conditions.else) && !isSplit) {
    rules.push({
      kind: "if",
      test: literal(conditions.if),
      shape: literal(conditions.then),
      otherwise: literal(conditions.else),
    });
  }
  if (conditions.contains) {
    const { schema, min, max } = conditions.contains;
    rules.push({ kind: "contains", shape: literal(schema), min, max });
  }
  for (const [property, schema] of conditions.dependents ?? [])
    rules.push({ kind: "given", property, shape: literal(schema) });
  return rules;
}

/** Without anything conditional, `unevaluated*` is `additionalProperties` or `items` of the merged schema. */
function isPlainRemainder(
  holder: Schema,
  kind: "unevaluatedProperties" | "unevaluatedItems",
  flat: Flat,
  scope: Scope,
): boolean {
  const own = flatten([holder]).atoms;
  const type = kind === "unevaluatedItems" ? "array" : "object";
  return (
    !scope.tags &&
    declaredTypes(flat.atoms, !scope.literal)?.includes(type) === true &&
    flat.atoms.every((atom) => own.includes(atom) || isAnnotationOrType(atom)) &&
    own.every(
      (atom) =>
        flat.atoms.includes(atom) &&
        !atom.choices &&
        !atom.additionalProperties &&
        !atom.items &&
        (!atom.conditions || (atom === holder && Object.keys(atom.conditions).length === 1)),
    ) &&
    own.every((atom) => (atom.required ?? []).every((name) => schemasOfProperty(own, name).length > 0))
  );
}

function itemsAfter({ atoms }: Flat, items: Schema): Partial<Schema> {
  const length = Math.max(...atoms.map((atom) => atom.prefixItems?.length ?? 0));
  return length > 0 ? { items, prefixItems: Array.from({ length }, () => schemaWith(items.at, {})) } : { items };
}

function onlyValues(schema: Schema): readonly unknown[] | undefined {
  const { atoms } = flatten([schema]);
  const isOnly = atoms.every(
    (atom) =>
      !atom.choices && !atom.conditions && !atom.constraints && !atom.format && !atom.nullable && !atom.openValues,
  );
  return isOnly ? listedValues(atoms) : undefined;
}

function withoutExcluded(shape: Shape, all: readonly Conditions[]): Shape {
  if (shape.kind !== "enum" || shape.open) return shape;
  const excluded = all.flatMap(({ not }) => (not && !not.types && onlyValues(not)) || []);
  const values = shape.values.filter((value) => !excluded.includes(value));
  return values.length > 0 ? { ...shape, values } : NEVER;
}

interface Cases {
  readonly property: string;
  readonly values: readonly Tag[];
  /** The values for which each `if` holds. */
  readonly tests: ReadonlyMap<Conditions, readonly unknown[]>;
}

/** `if`s that test one required enum property are a tagged union in other words. */
function casesOf(all: readonly Conditions[], { atoms }: Flat, scope: Scope): Cases | undefined {
  const tests = new Map<Conditions, readonly unknown[]>();
  let property: string | undefined;
  for (const conditions of all) {
    const test = conditions.if;
    const [name, schema] = test?.properties?.size === 1 ? ([...test.properties][0] as [string, Schema]) : [];
    if (!test || name === undefined || !schema || name !== (property ?? name)) continue;
    const rest = schemaWith(test.at, {
      ...test,
      properties: undefined,
      required: test.required?.filter((other) => other !== name),
    });
    const isOnlyTest =
      !hasStructure(rest) &&
      isAnnotationOrType(rest) &&
      !test.ref &&
      !test.allOf &&
      (test.types?.includes("object") ?? true);
    const values = isOnlyTest ? onlyValues(schema) : undefined;
    if (!values) continue;
    property = name;
    tests.set(conditions, values);
  }
  if (property === undefined || !requires(atoms, property) || scope.tags?.has(property)) return undefined;
  const schemas = schemasOfProperty(atoms, property);
  const values = onlyValues(schemaWith("#", { allOf: schemas }));
  const isObject = declaredTypes(atoms, true)?.join() === "object" && !atoms.some((atom) => atom.choices);
  const fits = (tests.size + 1) * scope.width <= MAX_WIDTH;
  return isObject && fits && values && values.length > 1 && values.every(isTag)
    ? { property, values, tests }
    : undefined;
}

function splitByCase({ property, values, tests }: Cases, flat: Flat, outer: Scope, converter: Converter): Shape {
  const groups = new Map<string, Tag[]>();
  for (const value of values) append(groups, [...tests.values()].map((wanted) => wanted.includes(value)).join(), value);
  const scope = { ...outer, width: outer.width * groups.size, quiet: true };
  const variants = [...groups.values()].map((tags) => {
    const branches = [...tests].flatMap(
      ([conditions, wanted]) => (wanted.includes(tags[0]) ? conditions.then : conditions.else) ?? [],
    );
    const shape = converter.merge(flatten(branches, flat), withTags(scope, property, tags));
    return { tags, shape: withoutNull(shape), narrowed: false };
  });
  const possible = groupByTag(variants);
  return possible.length > 0 ? taggedShape(property, possible) : NEVER;
}

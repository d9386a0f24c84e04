// Objects and arrays, merged from all the schemas that describe them.
import { inside } from "../../diagnostics/findings.js";
import type { Constraint, Doc, Schema } from "../../normalize/schema.js";
import { allowsNull, union, withoutNull } from "../combine.js";
import { NEVER, NONE, type ObjectShape, type Property, type Shape, STRING, UNKNOWN } from "../shape.js";
import { append } from "../walk.js";
import { declaredTypes, type Flat, flatten, flattenInPlace, listedValues, nullness, schemasUnder } from "./all-of.js";
import { type Converter, innerScope, type Scope } from "./converter.js";

/** Searching a list of up to this many names is quicker than making a set of them. */
const MAX_SEARCHED = 16;

/** The shape of a member that several schemas describe. Where they disagree, the last one overrides. */
function memberShape(all: readonly Schema[], scope: Scope, converter: Converter): Shape {
  const last = all.at(-1);
  if (!last) return UNKNOWN;
  if (all.length === 1 || scope.literal) return converter.convert(all, scope);
  const schemas = all.some((schema) => schema.decoded) ? all.filter((schema) => schema.decoded) : all;
  const shape = converter.convert(schemas, { ...scope, quiet: true });
  const lastNullness = nullness(flatten([last]));
  if (withoutNull(shape).kind !== "never") return lastNullness === "refused" ? withoutNull(shape) : shape;
  if (schemas.some((schema) => schema.types?.length === 0)) return shape;
  const override = converter.convert([last], scope);
  if (withoutNull(override).kind === "never" || (allowsNull(shape) && lastNullness === "listed")) return shape;
  const message = "This contradicts a schema that it is merged with, and is read as overriding it.";
  converter.findings.warn(
    "conflicting-override",
    last.at,
    message,
    "Make the two agree, or leave the type open in the base.",
  );
  return override;
}

export function arrayShape(flat: Flat, constraints: readonly Constraint[], outer: Scope, converter: Converter): Shape {
  const { atoms } = flat;
  const scope = innerScope(flat, outer);
  const limit = (keyword: string): number[] =>
    constraints.filter((it) => it.keyword === keyword).map((it) => Number(it.value));
  const items = memberShape(schemasUnder(atoms, "items"), scope, converter);
  if (!atoms.some((atom) => atom.prefixItems)) return { kind: "array", prefix: NONE, required: 0, items, constraints };

  const most = Math.min(...limit("maxItems"));
  const length = Math.min(most, Math.max(...atoms.map((atom) => atom.prefixItems?.length ?? 0)));
  const prefix = Array.from({ length }, (_, index) =>
    memberShape(
      atoms.flatMap((atom) => atom.prefixItems?.[index] ?? atom.items ?? NONE),
      scope,
      converter,
    ),
  );
  const required = Math.min(length, Math.ceil(Math.max(0, ...limit("minItems"))));
  const isSaid = ({ keyword, value }: Constraint): boolean =>
    (keyword === "minItems" || keyword === "maxItems") && Number(value) <= length;
  return {
    kind: "array",
    prefix,
    required,
    items: most <= length ? NEVER : items,
    constraints: constraints.filter((it) => !isSaid(it)),
  };
}

/** A short cut for what most objects are: one schema that declares all that it requires, and no other keys. */
function plainObject(
  atom: Schema,
  constraints: readonly Constraint[],
  scope: Scope,
  converter: Converter,
): Shape | undefined {
  const { properties: declared, required, additionalProperties: others } = atom;
  const closed = others?.types?.length === 0 && !others.nullable;
  if (!declared?.size || (others && !closed) || atom.patternProperties || atom.propertyNames || atom.conditions)
    return undefined;
  if (required && !required.every(declared.has, declared)) return undefined;
  const needed = required && required.length > MAX_SEARCHED ? new Set(required) : undefined;
  const properties = new Array<Property>(declared.size);
  let index = 0;
  declared.forEach((schema, name) => {
    const isAlone = !schema.allOf && !schema.ref;
    properties[index++] = {
      name,
      at: schema.at,
      shape: converter.convertOne(schema, scope),
      required: needed ? needed.has(name) : required?.includes(name) === true,
      access: isAlone ? schema.access : accessOf([schema]),
      doc: isAlone ? schema.doc : docOfAll([schema]),
    };
  });
  return {
    kind: "object",
    properties,
    patterns: NONE,
    rest: undefined,
    closed,
    tolerated: NONE,
    keys: undefined,
    constraints,
  };
}

export function objectShape(flat: Flat, constraints: readonly Constraint[], outer: Scope, converter: Converter): Shape {
  const { atoms } = flat;
  const scope = innerScope(flat, outer);
  const first = atoms[0];
  if (first && atoms.length === 1 && !outer.tags) {
    const plain = plainObject(first, constraints, scope, converter);
    if (plain) return plain;
  }
  const declared = new Map<string, Schema[]>();
  const required = new Set<string>();
  for (const atom of atoms) {
    for (const [name, schema] of atom.properties ?? NONE) append(declared, name, schema);
    for (const name of atom.required ?? NONE) required.add(name);
  }
  const patterns = atoms.flatMap((atom) =>
    atom.patternProperties
      ? [...atom.patternProperties].map(([source, schema]) => ({ source, shape: converter.convert([schema], scope) }))
      : [],
  );
  const additional = schemasUnder(atoms, "additionalProperties");
  const others = additional.length > 0 ? memberShape(additional, scope, converter) : undefined;
  const closed = others?.kind === "never";
  const at = atoms.at(-1)?.at ?? "#";
  const implicit = (name: string, shape: Shape, isRequired: boolean): Property => ({
    name,
    at: inside(`${at}/properties`, name),
    shape,
    required: isRequired,
    access: undefined,
    doc: undefined,
  });

  const properties = new Map<string, Property>();
  for (const [name, schemas] of declared) {
    const { at: place } = schemas.at(-1) as Schema;
    const tags = outer.tags?.get(name);
    // A discriminator property is sent and received even if it is `readOnly` or `writeOnly`, since the variants cannot
    // be told apart without it.
    const shape: Shape = tags ? { kind: "enum", values: tags, open: false } : memberShape(schemas, scope, converter);
    const access = tags ? undefined : accessOf(schemas);
    properties.set(name, {
      name,
      at: place,
      shape,
      required: Boolean(tags) || required.has(name),
      access,
      doc: docOfAll(schemas),
    });
  }
  for (const [name, values] of outer.tags ?? NONE) {
    if (values && !properties.has(name))
      properties.set(name, implicit(name, { kind: "enum", values, open: false }, true));
  }
  for (const name of required) {
    if (properties.has(name)) continue;
    // A closed object that requires a name can only mean to allow it.
    const undeclared = !closed && patterns.length > 0;
    properties.set(name, { ...implicit(name, closed || undeclared ? UNKNOWN : (others ?? UNKNOWN), true), undeclared });
  }
  if (!others && !outer.literal) {
    for (const name of conditionalNames(atoms))
      if (!properties.has(name)) properties.set(name, implicit(name, UNKNOWN, false));
  }

  const isDictionary = properties.size === 0 || patterns.length > 0;
  const byPatterns = patterns.length > 0 ? union(patterns.map(({ shape }) => shape)) : undefined;
  return {
    kind: "object",
    properties: [...properties.values()],
    patterns: patterns.map((pattern) => ({
      ...pattern,
      prefix: prefixOf(pattern.source, others, properties, patterns),
    })),
    rest: closed ? byPatterns : (others ?? (isDictionary ? UNKNOWN : undefined)),
    closed,
    tolerated: NONE,
    keys: keysOf(
      schemasUnder(atoms, "propertyNames"),
      properties.size === 0 && patterns.length === 0 && !closed,
      scope,
      converter,
    ),
    constraints,
  };
}

/** TypeScript wants whatever an index signature overlaps to fit it, so only a prefix that stands alone gets one. */
function prefixOf(
  source: string,
  others: Shape | undefined,
  properties: ReadonlyMap<string, Property>,
  patterns: readonly { source: string }[],
): string | undefined {
  const prefix = /^\^([\w-]+)(?:\.\*)?$/.exec(source)?.[1];
  if (!prefix || (others && others.kind !== "unknown")) return undefined;
  const overlaps = patterns.filter((other) => other.source.startsWith(`^${prefix}`)).length > 1;
  return overlaps || [...properties.keys()].some((name) => name.startsWith(prefix)) ? undefined : prefix;
}

/** Properties that only a `then`, an `else` or a dependent schema declares. They have to be writable. */
function conditionalNames(atoms: readonly Schema[]): string[] {
  return atoms.flatMap(({ conditions }) => {
    if (!conditions) return [];
    const dependents = conditions.dependents?.map(([, schema]) => schema) ?? NONE;
    const branches = [conditions.if, conditions.then, conditions.else, ...dependents].filter(
      (schema) => schema !== undefined,
    );
    return flatten(branches).atoms.flatMap((atom) => [
      ...(atom.properties?.keys() ?? NONE),
      ...(atom.required ?? NONE),
    ]);
  });
}

/** A bigint cannot be a key in TypeScript. */
const DIGITS: Shape = { ...STRING, constraints: [{ keyword: "pattern", value: "^-?\\d+$" }] };

function keysOf(schemas: readonly Schema[], isMap: boolean, scope: Scope, converter: Converter): ObjectShape["keys"] {
  if (schemas.length === 0) return undefined;
  const flat = flatten(schemas);
  const values = listedValues(flat.atoms);
  const isPlain =
    isMap &&
    nullness(flat) === "refused" &&
    flat.atoms.every((atom) => !atom.choices && !atom.openValues && atom.format !== "binary");
  const type = declaredTypes(flat.atoms, true)?.join();
  // JSON's keys are text, so a map by number has keys that spell one.
  const numeric = !scope.literal && (type === "integer" || type === "number") && flat.atoms.some((atom) => atom.types);
  if (numeric && converter.bigints) return { shape: DIGITS, typed: false, numeric: false };
  const isBranded = flat.atoms.some((atom) => atom.brand);
  const keyType = isBranded ? !values && "brand" : Boolean(values) && "enum";
  const typed = isPlain && (type === "string" || numeric) && keyType;
  return { shape: converter.convert(schemas, { ...scope, literal: scope.literal || !typed }), typed, numeric };
}

function accessOf(schemas: readonly Schema[]): Property["access"] {
  const only = schemas.length === 1 ? schemas[0] : undefined;
  const target = only?.ref?.schema;
  if (only && !only.allOf && !target?.allOf && !target?.ref) return only.access ?? target?.access;
  return flatten(schemas).atoms.findLast((atom) => atom.access)?.access;
}

export function docOfAll(schemas: readonly Schema[]): Doc | undefined {
  const last = schemas.at(-1);
  if (last?.doc || (schemas.length === 1 && !last?.allOf)) return last?.doc;
  return flattenInPlace(schemas).atoms.findLast((atom) => atom.doc)?.doc;
}

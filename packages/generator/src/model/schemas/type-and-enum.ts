// The shape that `type`, `enum` and the plain constraints give.

import { canonicalJson, hasType, isString, typeOf } from "../../normalize/json-values.js";
import { type Constraint, type JsonType, type Schema, subjectOf } from "../../normalize/schema.js";
import { nullable, refined, union } from "../combine.js";
import { withContent } from "../content-media-type.js";
import { labelsFor } from "../enum-labels.js";
import { BINARY, BOOLEAN, NEVER, NONE, type NumberShape, type Rule, type Shape, STRING, UNKNOWN } from "../shape.js";
import { declaredTypes, type Flat, impliedTypes, listedValues, nullness } from "./all-of.js";
import { withExactIntegers } from "./bigint-enums.js";
import type { Converter, Scope } from "./converter.js";
import { arrayShape, objectShape } from "./objects-and-arrays.js";

/** The formats that the runtime checks, and its test for each. */
export const FORMAT_TESTS: ReadonlyMap<string, string> = new Map([
  ["byte", "isBase64"],
  ["date", "isDate"],
  ["date-time", "isDateTime"],
  ["duration", "isDuration"],
  ["email", "isEmail"],
  ["hostname", "isHostname"],
  ["ipv4", "isIpv4"],
  ["ipv6", "isIpv6"],
  ["json-pointer", "isJsonPointer"],
  ["regex", "isRegex"],
  ["time", "isTime"],
  ["uri", "isUri"],
  ["uri-reference", "isUriReference"],
  ["uuid", "isUuid"],
]);

/** One shape for each format, so that its check is printed once. */
const FORMATTED = new Map([...FORMAT_TESTS.keys()].map((format) => [format, { ...STRING, format }]));

const INTEGER: NumberShape = { kind: "number", type: "integer", constraints: NONE };
const INTEGERS = {
  integer: INTEGER,
  int32: { ...INTEGER, type: "int32" },
  bigint: { ...INTEGER, type: "bigint" },
} as const;

export function valueShape(flat: Flat, scope: Scope, converter: Converter): Shape {
  const { atoms } = flat;
  const values = listedValues(atoms);
  const types =
    declaredTypes(atoms, !scope.literal && !values) ?? (scope.tags && !values ? (["object"] as const) : undefined);
  if (!types && !values) return refined(UNKNOWN, rulesByType(flat, scope, converter));

  const kept = types?.filter((type) => type !== "null" && (type !== "integer" || !types.includes("number")));
  const shape = values
    ? enumShape(
        values.filter((value) => value !== null && (!types || hasType(value, types))),
        flat,
        scope,
        converter,
      )
    : kept?.length === 1
      ? shapeOfType(kept[0] as JsonType, flat, scope, converter)
      : union((kept ?? NONE).map((type) => shapeOfType(type, flat, scope, converter)));
  const allowsNull = nullness(flat) === "listed";
  if (shape.kind === "never" && !allowsNull && !scope.quiet && !scope.literal) warnOfContradiction(flat, converter);
  return allowsNull ? nullable(shape) : shape;
}

export function warnOfContradiction(flat: Flat, { findings }: Converter): void {
  const isMeant = (atom: Schema): boolean =>
    atom.types?.length === 0 || atom.values?.every((value) => value === null) === true;
  if (flat.atoms.some(isMeant) || nullness(flat) === "granted") return;
  const at = flat.atoms.at(-1)?.at ?? "#";
  findings.warn(
    "unsatisfiable",
    at,
    "No value can meet all of this schema, so its type is never.",
    "Make its parts agree on type and enum.",
  );
}

/** Without a `type`, JSON Schema applies each keyword only to values of the matching type, and lets all others pass. */
function rulesByType(flat: Flat, scope: Scope, converter: Converter): Rule[] {
  return impliedTypes(flat.atoms)
    .map((type) => (type === "integer" ? "number" : type))
    .map((type) => ({ kind: "when", type, shape: shapeOfType(type, flat, scope, converter) }));
}

function constraintsOn(type: JsonType, atoms: readonly Schema[]): readonly Constraint[] {
  if (atoms.length === 1 && !atoms[0]?.constraints) return NONE;
  let found: Constraint[] | undefined;
  for (const atom of atoms) {
    for (const constraint of atom.constraints ?? NONE) {
      if (subjectOf(constraint) !== type || found?.some((other) => sameConstraint(other, constraint))) continue;
      found ??= [];
      found.push(constraint);
    }
  }
  return found ?? NONE;
}

export function sameConstraint(a: Constraint, b: Constraint): boolean {
  return a.keyword === b.keyword && a.value === b.value;
}

/** The shape of a lone schema of one type, if that is a scalar or an enum of strings, and nothing else limits it. */
export function bareShapeOf(type: JsonType, schema: Schema, converter: Converter): Shape | undefined {
  const { format, values } = schema;
  if (schema.constraints) return undefined;
  if (values) {
    const isBare = type === "string" && !schema.labels && !schema.openValues && values.length > 0;
    if (!isBare || !values.every(isString) || new Set(values).size < values.length) return undefined;
    return { kind: "enum", values, open: false, constant: schema.isConstant };
  }
  if (type === "integer") return INTEGERS[integerTypeOf(format, converter)];
  if (type === "boolean") return BOOLEAN;
  if (type !== "string" || schema.contentEncoding || schema.contentMediaType || format === "binary") return undefined;
  return (format && FORMATTED.get(format)) || STRING;
}

function integerTypeOf(format: string | undefined, { bigints }: Converter): keyof typeof INTEGERS {
  if (bigints && (format === "int64" || format === "uint64")) return "bigint";
  return format === "int32" ? "int32" : "integer";
}

export function shapeOfType(type: JsonType, flat: Flat, scope: Scope, converter: Converter): Shape {
  const { atoms } = flat;
  let format = "";
  for (const atom of atoms) format = atom.format || format;
  switch (type) {
    case "string": {
      if (format === "binary") return withContent(BINARY, atoms);
      const constraints = constraintsOn("string", atoms);
      const plain = FORMATTED.get(format) ?? STRING;
      return withContent(constraints.length > 0 ? { ...plain, constraints } : plain, atoms);
    }
    case "integer":
      return { kind: "number", type: integerTypeOf(format, converter), constraints: constraintsOn("number", atoms) };
    case "number":
      return { kind: "number", type, constraints: constraintsOn("number", atoms) };
    case "boolean":
      return BOOLEAN;
    case "array":
      return arrayShape(flat, constraintsOn("array", atoms), scope, converter);
    case "object":
      return objectShape(flat, constraintsOn("object", atoms), scope, converter);
    case "null":
      return NEVER;
  }
}

function enumShape(listed: readonly unknown[], flat: Flat, scope: Scope, converter: Converter): Shape {
  const { atoms } = flat;
  const constraints =
    atoms.length === 1 ? (atoms[0]?.constraints ?? NONE) : atoms.flatMap((atom) => atom.constraints ?? []);
  const exact = withExactIntegers(listed, atoms.find((atom) => atom.values)?.at ?? "#", converter);
  // The value is an integer all the same, though none that a number can hold.
  if (exact.length === 0 && listed.length > 0) return refined(INTEGER, [{ kind: "also", shape: NEVER }]);
  const distinct = exact.some((value) => typeof value === "object")
    ? new Map(exact.map((value) => [canonicalJson(value), value])).values()
    : new Set(exact);
  const values = [...distinct].filter((value) => constraints.every((constraint) => meets(value, constraint) !== false));
  if (values.length === 0) return NEVER;
  if (values.length === 2 && values.includes(true) && values.includes(false)) return BOOLEAN;
  const isOpen =
    atoms.some((atom) => atom.openValues) && atoms.filter((atom) => atom.values).length === 1 && canOpen(values);
  const isUndecided = values.some(
    (value) => typeof value === "object" || constraints.some((constraint) => meets(value, constraint) === undefined),
  );
  const rules =
    isUndecided || (isOpen && constraints.length > 0)
      ? rulesByType(flat, { ...scope, literal: true }, converter)
      : NONE;
  return refined(
    {
      kind: "enum",
      values,
      open: isOpen && "declared",
      constant: atoms.some((atom) => atom.isConstant),
      ...labelsFor(values, atoms),
    },
    rules,
  );
}

export function canOpen(values: readonly unknown[]): boolean {
  return ["string", "number", "bigint"].some((type) => values.every((value) => typeof value === type));
}

/**
 * Returns `undefined` if the check is left to run time. A spec's pattern is not run here, since it might never finish.
 */
function meets(value: unknown, constraint: Constraint): boolean | undefined {
  if (subjectOf(constraint) !== (typeOf(value) === "integer" ? "number" : typeOf(value))) return true;
  const size = typeof value === "string" ? [...value].length : Number(value);
  switch (constraint.keyword) {
    case "minimum":
    case "minLength":
      return size >= constraint.value;
    case "maximum":
    case "maxLength":
      return size <= constraint.value;
    default:
      return undefined;
  }
}

// Divides the checks of the places that name a brand. Those that all places share become the brand's, and each place
// keeps its others.

import { canonicalJson } from "../normalize/json-values.js";
import type { Constraint } from "../normalize/schema.js";
import { intersection, refined } from "./combine.js";
import { contentsOf } from "./content-media-type.js";
import type { BrandPlace } from "./schemas/converter.js";
import { sameConstraint } from "./schemas/type-and-enum.js";
import { type EnumShape, NONE, type NumberShape, type Shape, STRING, type StringShape } from "./shape.js";

type Scalar = StringShape | NumberShape | EnumShape;

function scalarOf(shape: Shape): Scalar {
  return shape.kind === "refined" ? scalarOf(shape.base) : (shape as Scalar);
}

function plainOf(scalar: Scalar): StringShape | NumberShape {
  if (scalar.kind !== "enum") return scalar;
  if (typeof scalar.values[0] === "string") return STRING;
  if (typeof scalar.values[0] === "bigint") return { kind: "number", type: "bigint", constraints: NONE };
  return { kind: "number", type: scalar.values.every(Number.isInteger) ? "integer" : "number", constraints: NONE };
}

function sameValues(a: Scalar, b: Scalar): boolean {
  return (
    a.kind === "enum" &&
    b.kind === "enum" &&
    a.open === b.open &&
    a.values.length === b.values.length &&
    a.values.every((value) => b.values.includes(value))
  );
}

function checksOf(shape: Shape): string {
  return canonicalJson(
    JSON.parse(
      JSON.stringify(shape, (key, value) =>
        key === "contents" || key === "labels" ? undefined : typeof value === "bigint" ? `${value}n` : value,
      ),
    ),
  );
}

/** The checks that all places have. */
export function sharedBase(places: readonly BrandPlace[]): Shape {
  const bases = places.map(({ shape }) => shape.base);
  const first = bases[0] as Shape;
  const isChecked = places.every(({ checked }) => checked);
  if (
    isChecked &&
    bases.every((base) => base === first || (base.kind === "refined" && checksOf(base) === checksOf(first)))
  )
    return first;
  if (isChecked && bases.every((base) => sameValues(scalarOf(base), scalarOf(first))))
    return bases.map(scalarOf).find((base) => base.kind === "enum" && base.labels) ?? scalarOf(first);
  const plain = bases.map((base) => plainOf(scalarOf(base)));
  const lead = plain[0] as StringShape | NumberShape;
  const isShared = (constraint: Constraint): boolean =>
    plain.every(({ constraints }) => constraints.some((it) => sameConstraint(it, constraint)));
  const constraints = isChecked ? lead.constraints.filter(isShared) : NONE;
  if (lead.kind === "string") {
    const format =
      isChecked && plain.every((base) => base.kind === "string" && base.format === lead.format)
        ? lead.format
        : undefined;
    return { kind: "string", format, constraints, contents: plain.map(contentsOf).find(Boolean) };
  }
  const types = new Set(plain.map((base) => (base as NumberShape).type));
  return { kind: "number", type: widestOf(types, isChecked), constraints };
}

/** The range of an `int32` is a check, so a brand that takes no checks is a plain integer. */
function widestOf(types: ReadonlySet<NumberShape["type"]>, isChecked: boolean): NumberShape["type"] {
  if (types.has("bigint")) return "bigint";
  if (types.has("number")) return "number";
  return isChecked && !types.has("integer") ? "int32" : "integer";
}

/** A use of a brand, with what the place asks for beyond the brand's own checks. */
export function withExtraChecks(reference: Shape, place: Shape, brand: Shape): Shape {
  if (place === brand || place === STRING) return reference;
  if (place.kind === "number" && brand.kind === "number" && place.type === brand.type && place.constraints.length === 0)
    return reference;
  const [own, known] = [scalarOf(place), scalarOf(brand)];
  const rules = place.kind === "refined" ? place.rules : NONE;
  if (own.kind === "enum") {
    const isBig = known.kind === "number" && known.type === "bigint";
    return refined(sameValues(own, known) || isBig ? reference : intersection([reference, own]), rules);
  }
  const base = plainOf(known);
  const constraints = own.constraints.filter(
    (constraint) => !base.constraints.some((it) => sameConstraint(it, constraint)),
  );
  let remainder: Shape | undefined;
  if (own.kind === "string") {
    const format = base.kind === "string" && base.format === own.format ? undefined : own.format;
    if (format || constraints.length > 0) remainder = { kind: "string", format, constraints };
  } else if (base.kind === "number") {
    const type = base.type === "bigint" ? base.type : own.type;
    const isStricter = type !== base.type && type !== "number" && base.type !== "int32";
    if (isStricter || constraints.length > 0) remainder = { kind: "number", type, constraints };
  }
  return refined(reference, remainder ? [{ kind: "also", shape: remainder }, ...rules] : rules);
}

import type { Schema } from "../../normalize/schema.js";
import { allowsNull, intersection, nullable, refined, withoutNull } from "../combine.js";
import { typeName } from "../names.js";
import { type BrandShape, NONE, type Shape } from "../shape.js";
import { type Flat, flatten } from "./all-of.js";
import { type Converter, markHandled, ROOT_SCOPE, type Scope } from "./converter.js";
import { canOpen } from "./type-and-enum.js";

export function baseTypeOf(shape: Shape): "string" | "number" | undefined {
  if (shape.kind === "refined" || shape.kind === "brand") return baseTypeOf(shape.base);
  if (shape.kind === "enum" && canOpen(shape.values)) return typeof shape.values[0] === "string" ? "string" : "number";
  return shape.kind === "string" || shape.kind === "number" ? shape.kind : undefined;
}

/** A choice with one possible member has that member's brand, which is then a parent of the choice's own. */
function unbranded(shape: Shape): { base: Shape; parents: readonly string[] } {
  if (shape.kind === "brand") return { base: shape.base, parents: [shape.name, ...shape.parents] };
  if (shape.kind !== "refined") return { base: shape, parents: [] };
  const { base, parents } = unbranded(shape.base);
  return { base: parents.length > 0 ? refined(base, shape.rules) : shape, parents };
}

function brandName(atom: Schema, converter: Converter): string | undefined {
  if (typeof atom.brand === "string") return typeName(atom.brand);
  const owner = converter.ownerOf(atom);
  if (owner) return converter.nameOf(owner);
  const message = "x-brand: true takes the name of its schema, and this one has none; it is ignored.";
  converter.findings.warn("ignored-brand", `${atom.at}/x-brand`, message, "Write the name, as in x-brand: PetId.");
  return undefined;
}

/** Records a place for the brand's checks. */
function recordPlace(atom: Schema, shape: BrandShape, converter: Converter): void {
  const declaredBy = converter.ownerOf(atom);
  converter.brandPlaces.push({ at: `${atom.at}/x-brand`, shape, checked: atom.brandChecks, declaredBy });
}

/** A short cut for a named brand on a string or a number that nothing is merged with. */
export function brandOnBare(atom: Schema, base: Shape, scope: Scope, converter: Converter): Shape | undefined {
  const isScalar = base.kind === "string" || base.kind === "number";
  const name = isScalar && typeof atom.brand === "string" && !scope.handled.includes(atom) && typeName(atom.brand);
  if (!name) return undefined;
  const shape: BrandShape = { kind: "brand", name, parents: NONE, soft: atom.brandIsSoft, base };
  recordPlace(atom, shape, converter);
  return shape;
}

/** Marks a value with the brands that stand on it. */
export function applyBrands(flat: Flat, scope: Scope, converter: Converter): Shape | undefined {
  if (!flat.atoms.some((atom) => atom.brand !== undefined)) return undefined;
  const atoms = flat.atoms.filter((atom) => atom.brand !== undefined && !scope.handled.includes(atom));
  if (atoms.length === 0) return undefined;
  const plain = converter.merge(flat, markHandled(scope, ...atoms));
  const { base, parents: beneath } = unbranded(withoutNull(plain));
  if (!baseTypeOf(base)) {
    if (base.kind !== "never") for (const atom of atoms) warnOfMisplaced(atom, base, converter);
    return plain;
  }

  const marks = atoms.flatMap((atom) => {
    const name = brandName(atom, converter);
    return name ? [{ atom, name, isOwn: !flat.inherited.includes(atom), inner: flatten([atom]).atoms }] : [];
  });
  type Mark = (typeof marks)[number];
  const isOver = (a: Mark, b: Mark): boolean => a !== b && (a.inner.includes(b.atom) || (a.isOwn && !b.isOwn));
  const shapes: BrandShape[] = [];
  for (const mark of marks) {
    const { atom, name, isOwn } = mark;
    if (marks.some((other) => isOver(other, mark) && !isOver(mark, other))) {
      // An inner brand has a place of its own, without the outer one's constraints.
      if (isOwn) converter.convert([atom], ROOT_SCOPE);
      continue;
    }
    const under = marks.filter((other) => isOver(mark, other)).map((other) => other.name);
    const parents = [...under, ...beneath].filter((parent) => parent !== name);
    const shape: BrandShape = { kind: "brand", name, parents, soft: atom.brandIsSoft, base };
    if (isOwn) recordPlace(atom, shape, converter);
    shapes.push(shape);
  }
  if (shapes.length === 0) return plain;
  return allowsNull(plain) ? nullable(intersection(shapes)) : intersection(shapes);
}

function warnOfMisplaced(atom: Schema, shape: Shape, { findings }: Converter): void {
  const message = "x-brand works on a string, integer or number schema; here it is ignored.";
  findings.warn("ignored-brand", `${atom.at}/x-brand`, message, mendForMisplaced(shape));
}

function mendForMisplaced({ kind }: Shape): string {
  if (kind === "array") return "Move it to the array's items.";
  if (kind === "object") return "Move it to the property that holds the ID.";
  return "Give the schema one of those types, or remove the key.";
}

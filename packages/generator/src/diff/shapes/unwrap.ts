import type { NamedShape } from "../../model/model.js";
import type { Rule, Shape } from "../../model/shape.js";

export type Types = ReadonlyMap<string, NamedShape>;

/** A shape with its references, brands, `null` and rules unwrapped, so that inline and named schemas compare alike. */
export interface UnwrappedShape {
  /** The references that were passed, outermost first. */
  readonly names: readonly string[];
  readonly nullable: boolean;
  readonly rules: readonly Rule[];
  /** Its own brand, then those that it is a subtype of. */
  readonly brands: readonly string[];
  /** It has brands, and takes a plain value all the same. */
  readonly isSoft: boolean;
  /** The shape without its `null` and its rules, but still with its name and brand. */
  readonly bare: Shape;
  readonly baseShape: Shape;
}

export function unwrapShape(start: Shape, types: Types, stopAt?: string): UnwrappedShape {
  const names: string[] = [];
  const rules: Rule[] = [];
  const brands: string[] = [];
  let [baseShape, bare, nullable] = [start, start, false];
  let isHard = false;
  for (;;) {
    if (baseShape.kind === "ref" && baseShape.name !== stopAt) {
      names.push(baseShape.name);
      baseShape = (types.get(baseShape.name) as NamedShape).shape;
    } else if (baseShape.kind === "brand") {
      brands.push(baseShape.name, ...baseShape.parents);
      isHard ||= !takesPlain(baseShape, types);
      baseShape = baseShape.base;
    } else if (baseShape.kind === "nullable" || baseShape.kind === "refined") {
      if (baseShape.kind === "nullable") nullable = true;
      else rules.push(...baseShape.rules);
      baseShape = baseShape.base;
      if (brands.length === 0) bare = baseShape;
    } else return { names, nullable, rules, brands, isSoft: brands.length > 0 && !isHard, bare, baseShape };
  }
}

function takesPlain(brand: Shape | undefined, types: Types): boolean {
  return brand?.kind === "brand" && brand.soft && brand.parents.every((it) => takesPlain(types.get(it)?.shape, types));
}

export function acceptsNull({ nullable, baseShape }: UnwrappedShape): boolean {
  return nullable || baseShape.kind === "null" || baseShape.kind === "unknown";
}

/** The kind of JSON value, as far as it is one kind. Shapes of different families have no value in common. */
export function jsonTypeOf(baseShape: Shape): string {
  if (baseShape.kind === "tagged" || baseShape.kind === "intersection") return "object";
  if (baseShape.kind !== "enum") return baseShape.kind;
  const kinds = new Set(baseShape.values.map((value) => (Array.isArray(value) ? "array" : typeof value)));
  return kinds.size === 1 ? [...kinds].join().replace("bigint", "number") : "enum";
}

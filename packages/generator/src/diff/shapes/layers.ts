import type { NamedShape } from "../../model/model.js";
import type { Rule, Shape } from "../../model/shape.js";

export type Types = ReadonlyMap<string, NamedShape>;

/** A shape taken apart, so that it does not matter which layers have a name. */
export interface Layers {
  /** The references that were passed, outermost first. */
  readonly names: readonly string[];
  readonly nullable: boolean;
  readonly rules: readonly Rule[];
  /** Its own brand, then those that it is a subtype of. */
  readonly brands: readonly string[];
  /** It has brands, and takes a plain value all the same. */
  readonly isSoft: boolean;
  /** What is inside the null and the rules, with its name and brand still on. */
  readonly bare: Shape;
  readonly core: Shape;
}

export function peel(start: Shape, types: Types, stopAt?: string): Layers {
  const names: string[] = [];
  const rules: Rule[] = [];
  const brands: string[] = [];
  let [core, bare, nullable] = [start, start, false];
  let isHard = false;
  for (;;) {
    if (core.kind === "ref" && core.name !== stopAt) {
      names.push(core.name);
      core = (types.get(core.name) as NamedShape).shape;
    } else if (core.kind === "brand") {
      brands.push(core.name, ...core.parents);
      isHard ||= !takesPlain(core, types);
      core = core.base;
    } else if (core.kind === "nullable" || core.kind === "refined") {
      if (core.kind === "nullable") nullable = true;
      else rules.push(...core.rules);
      core = core.base;
      if (brands.length === 0) bare = core;
    } else return { names, nullable, rules, brands, isSoft: brands.length > 0 && !isHard, bare, core };
  }
}

function takesPlain(brand: Shape | undefined, types: Types): boolean {
  return brand?.kind === "brand" && brand.soft && brand.parents.every((it) => takesPlain(types.get(it)?.shape, types));
}

export function takesNull({ nullable, core }: Layers): boolean {
  return nullable || core.kind === "null" || core.kind === "unknown";
}

/** The kind of JSON value, as far as it is one kind. Shapes of different families have no value in common. */
export function familyOf(core: Shape): string {
  if (core.kind === "tagged" || core.kind === "intersection") return "object";
  if (core.kind !== "enum") return core.kind;
  const kinds = new Set(core.values.map((value) => (Array.isArray(value) ? "array" : typeof value)));
  return kinds.size === 1 ? [...kinds].join().replace("bigint", "number") : "enum";
}

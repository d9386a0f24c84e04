import type { Shape } from "../../model/shape.js";

/** A shape and all that it is made of for one and the same value: references, members, variants and bases. */
export function alternativesOf(start: Shape, shapes: ReadonlyMap<string, Shape>): Shape[] {
  const found = new Set([start]);
  for (const shape of found) {
    const target = shape.kind === "ref" && shapes.get(shape.name);
    if (target) found.add(target);
    if ("base" in shape) found.add(shape.base);
    if ("members" in shape) for (const member of shape.members) found.add(member);
    if (shape.kind !== "tagged") continue;
    for (const variant of shape.variants) found.add(variant.shape);
    if (shape.fallback) found.add(shape.fallback);
  }
  return [...found];
}

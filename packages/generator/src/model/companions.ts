import { coreOf } from "./draft.js";
import type { Companion, Listing, NamedShape } from "./model.js";
import { type EnumShape, isTag, type Shape } from "./shape.js";

function listingOf({ values, open }: EnumShape): Listing | undefined {
  return values.every(isTag) ? { values, open: open !== false } : undefined;
}

/** Decides which members the value of a named type has. */
export function companionOf(shape: Shape, types: ReadonlyMap<string, NamedShape>): Companion {
  const core = coreOf(shape, types);
  if (core.kind === "tagged") {
    const values = core.variants.flatMap(({ tags }) => tags);
    return { kind: "union", property: core.property, values, open: core.open || core.fallback !== undefined };
  }
  if (core.kind === "enum") {
    const listing = listingOf(core);
    return listing ? { kind: "enum", ...listing } : { kind: "plain" };
  }
  if (core.kind !== "brand") return { kind: "plain" };
  const { name } = core;
  const scalar = coreOf(core.base, types);
  if (scalar.kind === "enum") {
    const listing = listingOf(scalar);
    const base = typeof scalar.values[0] === "string" ? "string" : "number";
    return { kind: "brand", name, base, listing: listing && { ...listing, takesAny: scalar.open === "declared" } };
  }
  const base = scalar.kind !== "number" ? "string" : scalar.type === "int32" ? "integer" : scalar.type;
  return { kind: "brand", name, base, listing: undefined };
}

import { underlyingShape } from "./draft.js";
import { namedValuesOf } from "./enum-labels.js";
import type { Companion, Listing, Members, NamedShape, NamedValue } from "./model.js";
import { type EnumShape, isTag, type Shape } from "./shape.js";

function listingOf(shape: EnumShape): Listing | undefined {
  const { values, open, labels } = shape;
  return values.every((value) => isTag(value) || typeof value === "bigint")
    ? { values, open: open !== false, ...(labels && { named: namedValuesOf(shape) }) }
    : undefined;
}

/**
 * Whether the type's check may need constraints or formats. It is exact only for enums and brands, whose constructors
 * are in most bundles, and is `true` for the rest.
 */
function needsKeywords(shape: Shape, types: ReadonlyMap<string, NamedShape>): boolean {
  const named = (name: string): boolean => needsKeywords((types.get(name) as NamedShape).shape, types);
  switch (shape.kind) {
    case "ref":
      return named(shape.name);
    case "nullable":
      return needsKeywords(shape.base, types);
    case "enum":
      return false;
    case "brand": {
      // A brand's own constraints count everywhere, so its check names them itself.
      const isPlain = shape.base.kind === "string" || shape.base.kind === "number";
      return shape.parents.some(named) || (!isPlain && needsKeywords(shape.base, types));
    }
    default:
      return true;
  }
}

/** The members of a type's `named`. */
export function namedOf(companion: Companion): readonly NamedValue[] {
  return (
    (companion.kind === "brand" ? companion.listing : companion.kind === "enum" ? companion : undefined)?.named ?? []
  );
}

export function companionOf(shape: Shape, types: ReadonlyMap<string, NamedShape>): Companion {
  return { needsKeywords: needsKeywords(shape, types), ...membersOf(shape, types) };
}

/** Decides which members the value of a named type has. */
function membersOf(shape: Shape, types: ReadonlyMap<string, NamedShape>): Members {
  const core = underlyingShape(shape, types);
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
  const scalar = underlyingShape(core.base, types);
  if (scalar.kind === "enum") {
    const listing = listingOf(scalar);
    const type = typeof scalar.values[0];
    const base = type === "string" || type === "bigint" ? type : "number";
    return { kind: "brand", name, base, listing: listing && { ...listing, takesAny: scalar.open === "declared" } };
  }
  const base = scalar.kind !== "number" ? "string" : scalar.type === "int32" ? "integer" : scalar.type;
  return { kind: "brand", name, base, listing: undefined };
}

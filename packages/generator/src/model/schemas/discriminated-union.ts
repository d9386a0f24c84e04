// Builds a discriminated union from its variants, whether they come from `oneOf`, `anyOf`, `if` or inheritance.
import { union, withoutNull } from "../combine.js";
import type { Shape, Tag, TaggedShape, Variant } from "../shape.js";
import { append } from "../walk.js";

/** Members that share a tag become one variant, which tries each of them. */
export function groupByTag(members: readonly Variant[]): Variant[] {
  const owners = new Map<Tag, number[]>();
  for (const [index, { tags, shape }] of members.entries()) {
    if (shape.kind !== "never") for (const tag of new Set(tags)) append(owners, tag, index);
  }
  const groups = new Map<string, Tag[]>();
  for (const [tag, indexes] of owners) append(groups, indexes.join(), tag);
  return [...groups].map(([indexes, tags]) => {
    const shape = union(indexes.split(",").map((index) => (members[Number(index)] as Variant).shape));
    return { tags, shape, narrowed: false };
  });
}

export function taggedShape(
  property: string,
  variants: readonly Variant[],
  fallback?: Shape,
  base?: Shape,
): TaggedShape {
  const object = base && withoutNull(base);
  const properties = object?.kind === "object" ? object.properties.filter(({ name }) => name !== property) : [];
  const common =
    object?.kind === "object" && properties.length > 0
      ? { ...object, properties, patterns: [], rest: undefined, closed: false, keys: undefined, constraints: [] }
      : undefined;
  return { kind: "tagged", property, variants, fallback, common, open: false };
}

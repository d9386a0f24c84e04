// `--open`: whatever a server may answer with takes values and variants that the spec does not list yet.
import { type Draft, mapOperation, memoized, receivedTypes, shapesOf } from "./draft.js";
import { canOpen } from "./schemas/type-and-enum.js";
import { NONE, type Shape } from "./shape.js";
import { append, mapChildren, visit } from "./walk.js";

/** `tags` are the properties by which this value is a variant. They stay closed, or nothing would narrow. */
function opened(shape: Shape, tags: readonly string[] = NONE): Shape {
  switch (shape.kind) {
    case "enum":
      return shape.open || shape.constant || !canOpen(shape.values) ? shape : { ...shape, open: "unlisted" };
    case "object": {
      const properties = shape.properties.map((it) =>
        tags.includes(it.name) ? it : { ...it, shape: opened(it.shape) },
      );
      const patterns = shape.patterns.map((it) => ({ ...it, shape: opened(it.shape) }));
      return { ...shape, properties, patterns, rest: shape.rest && opened(shape.rest) };
    }
    case "array":
      return mapChildren(shape, (item) => opened(item));
    case "tagged": {
      const inner = mapChildren(shape, (variant) => opened(variant, [...tags, shape.property]));
      return { ...(inner as typeof shape), open: shape.fallback === undefined };
    }
    // Members that only their enums told apart now overlap.
    case "union":
      return {
        ...shape,
        members: shape.members.map((member) => opened(member, tags)),
        exclusive: false,
        wasExclusive: shape.exclusive,
      };
    // The rules stay as they are: opening an enum under `not` or `if` would refuse values that passed before.
    case "refined":
      return { ...shape, base: opened(shape.base, tags) };
    default:
      return mapChildren(shape, (inner) => opened(inner, tags));
  }
}

/** Types that only requests use stay closed. */
export function openResponses({ types, operations }: Draft): Draft {
  const received = receivedTypes({ types, operations });

  const tagsOf = new Map<string, string[]>();
  const noteVariants = (shape: Shape): void => {
    if (shape.kind !== "tagged") return;
    for (const variant of shape.variants)
      if (variant.shape.kind === "ref") append(tagsOf, variant.shape.name, shape.property);
  };
  for (const { shape } of types.values()) visit(shape, noteVariants);
  for (const operation of operations) for (const [shape] of shapesOf(operation)) visit(shape, noteVariants);

  const shared = memoized(opened);
  return {
    types: new Map(
      [...types].map(([name, type]) => [
        name,
        received.has(name) ? { ...type, shape: opened(type.shape, tagsOf.get(name)) } : type,
      ]),
    ),
    operations: operations.map((operation) =>
      mapOperation(operation, (shape, use) => (use === "response" ? shared(shape) : shape)),
    ),
  };
}

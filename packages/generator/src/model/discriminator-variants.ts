// Makes each variant's type carry its tags.
import { type Draft, mapDraft, shapesOf, underlyingShape } from "./draft.js";
import type { NamedShape } from "./model.js";
import { isTag, type ObjectShape, type Property, type Shape, type Tag } from "./shape.js";
import { summaryOf } from "./summary.js";
import { mapChildren, visit } from "./walk.js";

type Types = ReadonlyMap<string, NamedShape>;

interface VariantTags {
  readonly property: string;
  readonly tags: readonly Tag[];
}

/**
 * A schema that is used only as a variant, always with the same tags, gets them in its own type: a `Dog` is then a
 * `Pet`. One that is also used alone keeps what the spec says, since there it may have another tag.
 */
export function tagVariantsInPlace(draft: Draft): Draft {
  const roles = new Map<string, VariantTags | undefined>();
  // Counts the uses outside discriminated unions: all references, minus those that are variants.
  const otherUses = new Map<string, number>();
  const count = (name: string, by: number): unknown => otherUses.set(name, (otherUses.get(name) ?? 0) + by);
  const note = (shape: Shape): void => {
    if (shape.kind === "ref") count(shape.name, 1);
    if (shape.kind !== "tagged") return;
    for (const { shape: variant, tags } of shape.variants) {
      if (variant.kind !== "ref") continue;
      const role = { property: shape.property, tags };
      const agrees = !roles.has(variant.name) || JSON.stringify(roles.get(variant.name)) === JSON.stringify(role);
      roles.set(variant.name, agrees ? role : undefined);
      count(variant.name, -1);
    }
  };
  const noteAll = (shape: Shape): void => {
    const { hasTagged, references } = summaryOf(shape);
    if (hasTagged) visit(shape, note);
    // Only whether any use is left over matters, so these need not be counted one by one.
    else for (const name of references) count(name, 1);
  };
  for (const { shape } of draft.types.values()) noteAll(shape);
  for (const shape of new Set(draft.operations.flatMap(shapesOf).map((it) => it[0]))) noteAll(shape);

  const types = new Map(draft.types);
  for (const [name, role] of roles) {
    const type = draft.types.get(name) as NamedShape;
    if (role && otherUses.get(name) === 0 && type.shape.kind === "object")
      types.set(name, { ...type, shape: withTag(type.shape, role, type, draft.types) });
  }
  return { ...draft, types };
}

function withTag(
  shape: ObjectShape,
  { property: name, tags }: VariantTags,
  { at }: NamedShape,
  types: Types,
): ObjectShape {
  const declared = shape.properties.find((property) => property.name === name);
  if (declared && underlyingShape(declared.shape, types).kind === "brand") return shape;
  const tag: Property = {
    at,
    doc: undefined,
    ...declared,
    name,
    shape: { kind: "enum", values: tags, open: false },
    required: true,
    access: undefined,
  };
  return {
    ...shape,
    properties: declared ? shape.properties.map((it) => (it === declared ? tag : it)) : [tag, ...shape.properties],
  };
}

/** Marks the variants whose own type allows other tags than the union gives them. */
export function narrowVariants(draft: Draft): Draft {
  const { types } = draft;
  const isExact = (shape: Shape, property: string, tags: ReadonlySet<Tag>): boolean => {
    const each = (inner: Shape): boolean => isExact(inner, property, tags);
    switch (shape.kind) {
      case "ref":
        return each((types.get(shape.name) as NamedShape).shape);
      case "refined":
        return each(shape.base);
      case "union":
        return shape.members.every(each);
      case "intersection":
        return shape.members.some(each);
      case "tagged":
        if (shape.fallback || (shape.open && shape.property !== property)) return false;
        return shape.variants.every((it) =>
          shape.property === property ? it.tags.every((tag) => tags.has(tag)) : each(it.shape),
        );
      case "object": {
        const declared = shape.properties.find(({ name }) => name === property);
        const own = declared?.required && declared.shape;
        const values = own && own.kind === "ref" ? types.get(own.name)?.shape : own;
        return Boolean(
          values && values.kind === "enum" && !values.open && values.values.every((it) => isTag(it) && tags.has(it)),
        );
      }
      default:
        return false;
    }
  };
  const mark = (original: Shape): Shape => {
    const shape = mapChildren(original, mark);
    if (shape.kind !== "tagged") return shape;
    return {
      ...shape,
      variants: shape.variants.map((it) => ({ ...it, narrowed: !isExact(it.shape, shape.property, new Set(it.tags)) })),
    };
  };
  return mapDraft(draft, (shape) => (summaryOf(shape).hasTagged ? mark(shape) : shape));
}

// The shapes of schemas in a discriminator's hierarchy, and of schemas that extend one of them without being a variant.
import { type Definition, referenceTo } from "../../normalize/schema.js";
import { nullable, withoutNull } from "../combine.js";
import type { Shape, Variant } from "../shape.js";
import { type Flat, flatten, nullness } from "./all-of.js";
import { type Converter, ROOT_SCOPE, type Scope, withTags } from "./converter.js";
import { groupByTag, taggedShape } from "./discriminated-union.js";
import { descendantsOf, hasChoices, tagsUnder } from "./discriminator-hierarchy.js";
import { listedTags } from "./discriminator-values.js";

/** Past this many variants, an extension of their parent is typed as the parent's own properties. */
const MAX_VARIANTS = 16;

/** A schema that others extend becomes the union of those. If it has a tag of its own, it is a variant too. */
export function hierarchyShape(definition: Definition, flat: Flat, converter: Converter): Shape {
  const nodes = converter.hierarchies.of(definition);
  const scope = nodes.reduce(
    (so, { property, tags, mayNotBeVariant }) =>
      withTags(so, property, mayNotBeVariant || tags.length === 0 ? undefined : tags),
    ROOT_SCOPE,
  );
  const branching = nodes.findLast(({ children }) => children.length > 0);
  if (!branching || hasChoices(definition) || branching.mayNotBeVariant) return converter.merge(flat, scope);

  const { property, tags, children, fallback } = branching;
  const isFallback = fallback === definition;
  const own = (): Shape => withoutNull(converter.merge(flat, scope));
  const taken = new Set(tags);
  const variants: Variant[] = tags.length > 0 ? [{ tags, shape: own(), narrowed: false }] : [];
  for (const child of children) {
    // With several parents, a descendant is reached more than once. Siblings that share a tag are both tried.
    const fresh = tagsUnder(child).filter((tag) => child.tags.includes(tag) || !taken.has(tag));
    for (const tag of fresh) taken.add(tag);
    if (child.definition !== fallback || !child.tags.includes(fallback.key)) {
      variants.push({ tags: fresh, shape: converter.reference(child.definition), narrowed: false });
    }
  }
  const other = isFallback ? own() : fallback && converter.reference(fallback);
  const shape = taggedShape(property, groupByTag(variants), other, converter.keepsCommon ? own() : undefined);
  return ["granted", "listed"].includes(nullness(flat)) ? nullable(shape) : shape;
}

/** A schema that extends a member of a hierarchy keeps that member's tags and variants. */
export function inheritTags(flat: Flat, scope: Scope, converter: Converter): Shape | undefined {
  if (flat.definitions.length === 0 || converter.hierarchies.isEmpty) return undefined;
  const node = flat.definitions
    .flatMap((definition) => converter.hierarchies.of(definition))
    .find(({ property }) => !scope.tags?.has(property));
  if (!node) return undefined;
  const { property } = node;
  const members = descendantsOf(node).filter(({ tags }) => tags.length > 0);
  const hasOwnTags = listedTags(
    flat.atoms.filter((atom) => !flat.inherited.includes(atom)),
    property,
  );
  const isTooMany = members.length > 1 && members.length * scope.width > MAX_VARIANTS;
  if (
    hasOwnTags ||
    isTooMany ||
    members.length === 0 ||
    node.mayNotBeVariant ||
    node.fallback ||
    hasChoices(node.definition) ||
    scope.literal
  ) {
    return converter.merge(flat, withTags(scope, property, undefined));
  }
  if (node.children.length === 0) return converter.merge(flat, withTags(scope, property, node.tags));
  const inner = { ...scope, width: scope.width * members.length, quiet: true };
  const variants = members.map(({ definition, tags }) => {
    const shape = converter.merge(flatten([referenceTo(definition)], flat), withTags(inner, property, tags));
    return { tags, shape: withoutNull(shape), narrowed: false };
  });
  return taggedShape(property, groupByTag(variants));
}

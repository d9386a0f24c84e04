// The faults of a tagged union.
import type { JsonObject } from "../../load/documents.js";
import { isTag, type TaggedShape } from "../../model/shape.js";
import type { Schema } from "../../normalize/schema.js";
import { mismatch } from "./scalars.js";
import { schemasForSameValue } from "./source-schemas.js";
import { CLEAN, type Found, found, joined, own, type Position, type Walker } from "./walker.js";

export function discriminatorFaults(
  walker: Walker,
  { property, variants, fallback, common, open }: TaggedShape,
  position: Position,
  value: JsonObject,
): Found {
  const { slot, owner } = position;
  const tag = own(value, property);
  const chosen = variants.find(({ tags }) => tags.some((it) => it === tag))?.shape ?? fallback;
  if (chosen) return walker.walk(chosen, position);
  if (open && isTag(tag)) return common ? walker.walk(common, position) : CLEAN;

  const parts = schemasForSameValue(walker.slots.sourcesOf(slot, owner));
  const marked = parts.find(({ discriminator }) => discriminator?.property === property);
  const isAround = (part: Schema): boolean => !marked || parts.indexOf(part) <= parts.indexOf(marked) + 2;
  const choice = marked?.choices ? marked : parts.find((part) => part.choices && isAround(part));
  const holder = choice ?? marked;
  if (isTag(tag) && holder)
    return found([{ cause: "unknown-tag", at: holder.at, slot, value, property, tag, holder }], 20);
  // Removing a parent's discriminator would remove all its variants, so the value is allowed only where the parent is
  // used here.
  if (!choice) return found([mismatch(position)], 20);
  if (!marked) {
    const nearest = walker.nearest(variants.map(({ shape }) => [shape, position]));
    return nearest.faults.length > 0 ? nearest : found([mismatch(position)], 20);
  }
  const rest = walker.nearest(
    variants.map(({ shape, tags }) => [shape, { ...position, value: { ...value, [property]: tags[0] } }]),
  );
  const faults = rest.faults.map((fault) => (fault.slot === slot ? { ...fault, value } : fault));
  const absent = found([{ cause: "absent-tag", at: marked.at, slot, value, property, choice }], 2);
  return joined([absent, { ...rest, faults }]);
}

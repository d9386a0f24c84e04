// The faults of a list or a tuple.
import { isObject } from "../../load/documents.js";
import type { ArrayShape, Shape } from "../../model/shape.js";
import type { Schema } from "../../normalize/schema.js";
import { mismatch } from "./scalars.js";
import type { Slot } from "./slots.js";
import { isTypelessList } from "./source-schemas.js";
import { CLEAN, type Found, found, joined, OTHER_TYPE, type Position, type Walker } from "./walker.js";

/**
 * Whether the schema says anything about the value. Passing a schema that does not is no evidence that it was meant.
 */
function describes(walker: Walker, shape: Shape, value: unknown): boolean {
  if (shape.kind === "ref") return describes(walker, walker.named(shape.name), value);
  if (shape.kind === "nullable" || shape.kind === "refined") return describes(walker, shape.base, value);
  if (shape.kind !== "object") return shape.kind !== "unknown" && value !== null;
  return isObject(value) && shape.properties.some(({ name }) => Object.hasOwn(value, name));
}

/** `items: [A, B]` is often written for "any of these". `prefixItems` and `additionalItems` are meant as a tuple. */
function mayMeanAnyOf({ at, prefixItems, items }: Schema): boolean {
  return !items && prefixItems?.[0]?.at === `${at}/items/0`;
}

/** Nothing when the value is of another type. */
export function arrayFaults(walker: Walker, shape: ArrayShape, position: Position): Found | undefined {
  const { slot, value, owner } = position;
  if (value === null) return undefined;
  const atoms = walker.slots.atomsOf(shape, slot, owner);
  const items = walker.slots.member(atoms, "items", shape.items, (atom) => atom.items);
  const typeless = atoms.every((atom) => !atom.types) ? atoms.find(isTypelessList) : undefined;
  if (!Array.isArray(value)) {
    const inner = typeless && walker.walk(items.shape, { slot: items, value, owner: undefined });
    if (!typeless || !inner || inner.distance >= OTHER_TYPE) return undefined;
    return joined([found([{ cause: "typeless-items", at: typeless.at, slot, value }], 1), inner]);
  }
  if (typeless) walker.note(`list ${typeless.at}`);
  const isTooLong = shape.items.kind === "never" && value.length > shape.prefix.length;
  if (value.length < shape.required || isTooLong) return found([mismatch(position)], 3);
  const positions = shape.prefix.map((prefix, index) =>
    walker.slots.member(atoms, `${index}`, prefix, (atom) => atom.prefixItems?.[index] ?? atom.items),
  );
  const parts: Found[] = [];
  for (const [index, item] of value.entries()) {
    const place = positions[index] ?? items;
    const part = walker.inSlot(place, item);
    if (part === CLEAN) continue;
    const fits = (other: Slot): boolean =>
      other !== place && describes(walker, other.shape, item) && walker.inSlot(other, item) === CLEAN;
    if (!positions.some(fits)) {
      parts.push(part);
      continue;
    }
    // The item belongs to another position, so the schema of this one is not at fault.
    const list = atoms.find(mayMeanAnyOf);
    if (list) return found([{ cause: "no-tuple", at: list.at, slot, value }], 1);
    parts.push(found([mismatch({ slot: place, value: item })], 3));
  }
  return joined(parts);
}

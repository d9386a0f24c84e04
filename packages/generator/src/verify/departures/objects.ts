// The faults of an object or a map.
import type { JsonObject } from "../../load/documents.js";
import type { ObjectShape } from "../../model/shape.js";
import type { Schema } from "../../normalize/schema.js";
import type { Fault } from "./fault.js";
import { matches, mismatch } from "./scalars.js";
import type { Slot } from "./slots.js";
import { CLEAN, type Found, found, joined, OTHER_TYPE, own, type Position, type Walker } from "./walker.js";

export function objectFaults(walker: Walker, shape: ObjectShape, position: Position, value: JsonObject): Found {
  const { slot, owner } = position;
  const atoms = walker.slots.atomsOf(shape, slot, owner);
  const parts: Found[] = [];
  let [present, absent, isUnwritten] = [0, 0, false];
  const check = (member: Slot, inner: unknown): void => {
    const part = walker.inSlot(member, inner);
    if (part === CLEAN) return;
    isUnwritten ||= member.schemas.length === 0;
    parts.push(part);
  };
  for (const { name, shape: inner, required } of shape.properties) {
    const member = own(value, name);
    if (member !== undefined) {
      present++;
      const isDeclared = (atom: Schema): boolean => atom.properties?.has(name) === true;
      const pick = (atom: Schema): Schema | undefined =>
        atoms.some(isDeclared) ? atom.properties?.get(name) : atom.additionalProperties;
      check(walker.slots.member(atoms, `.${name}`, inner, pick, { name, required }), member);
    } else if (required) {
      absent++;
      const holders = atoms.filter((atom) => atom.required?.includes(name));
      isUnwritten ||= holders.length === 0;
      const faults = holders.map(({ at }): Fault => ({ cause: "missing", at, slot, value, name }));
      parts.push({ faults, distance: 1 });
    }
  }
  checkMapMembers(walker, shape, atoms, value, check, (fault) => parts.push(found([{ ...fault, slot, value }], 2)));
  if (parts.length === 0) return CLEAN;
  const unknown = Object.keys(value).length - present;
  // An object that has nothing in common with the schema is no reason to make all of that schema optional.
  if (present === 0 && unknown > 0 && absent > 1) return found([mismatch(position)], OTHER_TYPE / 2);
  // A tag that only a discriminator implies has no schema that could be changed.
  if (isUnwritten) return found([mismatch(position)], 20);
  return joined(parts, shape.rest ? 0 : unknown / 2);
}

function checkMapMembers(
  walker: Walker,
  { properties, tolerated, patterns, rest, keys }: ObjectShape,
  atoms: readonly Schema[],
  value: JsonObject,
  check: (slot: Slot, value: unknown) => void,
  report: (fault: { readonly cause: "key"; readonly at: string }) => void,
): void {
  const typedRest = rest?.kind === "unknown" ? undefined : rest;
  if (!typedRest && patterns.length === 0 && keys?.typed !== "brand") return;
  const named = new Set([...properties.filter((it) => !it.undeclared).map(({ name }) => name), ...tolerated]);
  for (const [key, member] of Object.entries(value)) {
    if (keys?.typed === "brand") {
      const slot = walker.slots.member(atoms, "keys", keys.shape, (atom) => atom.propertyNames);
      const spelled = keys.numeric && String(Number(key)) === key ? Number(key) : key;
      if (walker.inSlot(slot, spelled) !== CLEAN) report({ cause: "key", at: slot.at });
    }
    const matching = patterns.filter(({ source }) => matches(key, source));
    for (const { source, shape, prefix } of matching) {
      const pick = (atom: Schema): Schema | undefined => atom.patternProperties?.get(source);
      if (typedRest || prefix) check(walker.slots.member(atoms, `/${source}`, shape, pick), member);
    }
    if (!typedRest || matching.length > 0 || named.has(key)) continue;
    check(
      walker.slots.member(atoms, "rest", typedRest, (atom) => atom.additionalProperties),
      member,
    );
  }
}

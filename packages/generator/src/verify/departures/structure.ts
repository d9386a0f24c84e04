// What recorded values look like, without the values. Merging gives the same result in any order.

import { typeOf } from "../../normalize/json-values.js";
import type { JsonType } from "../../normalize/schema.js";

export interface Structure {
  readonly types: Set<JsonType>;
  items?: Structure | undefined;
  /** For objects whose keys may be names. `always` tells whether every object had the key. */
  properties?: Map<string, { always: boolean; readonly structure: Structure }> | undefined;
  /** For objects whose keys are data: all of their values. */
  values?: Structure | undefined;
}

const MAX_PROPERTIES = 200;
const MAX_DEPTH = 24;

/** A word or a few, with at most a short number such as in `sha256` or `line2`. */
const NAME = /^(?!(?:.*\d){4})[$@_]{0,2}[A-Za-z][\w-]{0,49}$/;

export function emptyStructure(): Structure {
  return { types: new Set() };
}

/** All the values of an object's members, as a map has them. */
export function valuesOf({ properties, values }: Structure): Structure {
  const all = values ?? emptyStructure();
  for (const { structure } of properties?.values() ?? []) merge(all, structure);
  return all;
}

function makeMap(structure: Structure): void {
  structure.values = valuesOf(structure);
  structure.properties = undefined;
}

export function structureOf(value: unknown, depth = 0): Structure {
  const isUnsafe = typeof value === "number" && !Number.isSafeInteger(value);
  const structure: Structure = { types: new Set([isUnsafe ? "number" : typeOf(value)]) };
  if (typeof value !== "object" || value === null || depth >= MAX_DEPTH) return structure;
  if (Array.isArray(value)) {
    structure.items = emptyStructure();
    for (const item of value) merge(structure.items, structureOf(item, depth + 1));
    return structure;
  }
  const members = Object.entries(value);
  structure.properties = new Map(
    members.map(([key, it]) => [key, { always: true, structure: structureOf(it, depth + 1) }]),
  );
  // When an entry repeats its key, as in `alice: { login: "alice" }`, the keys are data rather than property names.
  const isData = ([key, it]: [string, unknown]): boolean =>
    !NAME.test(key) || (typeof it === "object" && it !== null && Object.values(it).includes(key));
  if (members.length > MAX_PROPERTIES || members.some(isData)) makeMap(structure);
  return structure;
}

/** Adds `other` to `into`, shares nothing with it, and tells whether that changed anything. */
export function merge(into: Structure, other: Structure): boolean {
  const size = into.types.size;
  for (const type of other.types) into.types.add(type);
  let changed = into.types.size > size;
  if (other.items) {
    into.items ??= emptyStructure();
    changed = merge(into.items, other.items) || changed;
  }
  if (other.values && !into.values) {
    makeMap(into);
    changed = true;
  }
  if (into.values) return merge(into.values, valuesOf(other)) || changed;
  if (!other.properties) return changed;
  const isFirst = !into.properties;
  into.properties ??= new Map();
  for (const [name, { always, structure }] of other.properties) {
    const known = into.properties.get(name) ?? { always: isFirst && always, structure: emptyStructure() };
    into.properties.set(name, known);
    changed = merge(known.structure, structure) || changed;
  }
  for (const [name, known] of into.properties) {
    if (!known.always || other.properties.get(name)?.always) continue;
    known.always = false;
    changed = true;
  }
  if (into.properties.size > MAX_PROPERTIES) makeMap(into);
  return changed;
}

// Polymorphic keys, which may hold the IDs of several entities. A brand there would refuse all but one of them.

import { groupBy } from "../../collections/group-by.js";
import { memoizedByText } from "../../collections/memoized.js";
import { flatten, listedValues } from "../../model/schemas/all-of.js";
import type { Schema } from "../../normalize/schema.js";
import type { Entity } from "../entities.js";
import { keyNameOf } from "../id-names.js";
import { nounOfName, wordsOf } from "../words.js";
import type { Catalog } from "./catalog.js";
import { alternativesIn } from "./descriptions.js";
import type { Site } from "./sites.js";
import { isPersonRole, OFFERS_OWNERS } from "./vocabulary.js";

export function stemOf(name: string): string {
  return keyNameOf(name)?.stem ?? nounOfName(name);
}

const stemOfKind = memoizedByText((name) =>
  /type|kind|class|model/i.test(name) ? wordsOf(name).slice(0, -1).join(" ") : undefined,
);

const knownKinds = new WeakMap<Site["siblings"], ReadonlyMap<string, Schema>>();

/** The properties such as `owner_type`, by their stem. */
function kindsAmong(siblings: Site["siblings"]): ReadonlyMap<string, Schema> {
  const known = knownKinds.get(siblings);
  if (known) return known;
  const kinds = new Map<string, Schema>();
  siblings.forEach((schema, name) => {
    const stem = stemOfKind(name);
    if (stem !== undefined && !kinds.has(stem)) kinds.set(stem, schema);
  });
  knownKinds.set(siblings, kinds);
  return kinds;
}

/** The property that says what the key points at: `owner_type` for `owner_id`. */
function kindBeside({ name, siblings }: Site): Schema | undefined {
  return kindsAmong(siblings).get(stemOf(name));
}

/** How many entities the values of an enum name. */
function entitiesIn(kind: Schema, catalog: Catalog): number {
  const values = listedValues(flatten([kind]).atoms) ?? [];
  return new Set(values.flatMap((value) => catalog.named(nounOfName(String(value))))).size;
}

/** `isRole`: the key's name does not say what it points at, so any sign of a choice counts. */
export function isPolymorphic(site: Site, entity: Entity, isRole: boolean, catalog: Catalog): boolean {
  const alternatives = alternativesIn(site.description, catalog);
  if (isRole ? alternatives.length > 0 : alternatives.includes(entity)) return true;
  if (isRole && OFFERS_OWNERS.test(site.description)) return true;
  const kind = kindBeside(site);
  if (!kind || isRole) return kind !== undefined;
  // A `channel_type` beside `channel_id` usually names a sort of channel. The key is polymorphic only if the type's
  // values name several entities.
  return entitiesIn(kind, catalog) > 1;
}

/**
 * The roles, such as "owner", for which at least a third of the keys are polymorphic. The other keys of such a role are
 * then in doubt too.
 */
export function polymorphicRoles(sites: readonly Site[], catalog: Catalog): Set<string> {
  const people = catalog.people?.entity;
  if (!people) return new Set();
  const isRoleKey = memoizedByText((name) => isPersonRole(keyNameOf(name)?.stem ?? ""));
  const keys = groupBy(
    sites.filter((site) => isRoleKey(site.name) && site.slot),
    ({ name }) => [stemOf(name)],
  );
  const isOften = (some: readonly Site[]): boolean =>
    some.filter((site) => isPolymorphic(site, people, true, catalog)).length * 3 >= some.length;
  return new Set([...keys].filter(([, some]) => isOften(some)).map(([stem]) => stem));
}

/** Whether an object says which of several entities it is, as `type: "user" | "team"` does. */
export function isOneOfSeveral(object: Schema, catalog: Catalog): boolean {
  return flatten([object]).atoms.some(({ properties }) => {
    const kind = properties?.get("type");
    return kind !== undefined && entitiesIn(kind, catalog) > 1;
  });
}

// Keys that may hold the IDs of several entities. A brand there would refuse all but one of them.
import { flatten, listedValues } from "../../model/schemas/flatten.js";
import type { Schema } from "../../normalize/schema.js";
import type { Entity } from "../entities.js";
import { keyNameOf } from "../id-names.js";
import { nounOf, wordsOf } from "../words.js";
import type { Catalog } from "./catalog.js";
import { alternativesIn } from "./descriptions.js";
import type { Site } from "./sites.js";

export function stemOf(name: string): string {
  return keyNameOf(name)?.stem ?? nounOf(wordsOf(name));
}

/** The property that says what the key points at: `owner_type` for `owner_id`. */
function kindBeside({ name, siblings }: Site): Schema | undefined {
  const stem = stemOf(name);
  for (const [other, schema] of siblings) {
    if (!/type|kind|class|model/i.test(other)) continue;
    if (wordsOf(other).slice(0, -1).join(" ") === stem) return schema;
  }
  return undefined;
}

/** `isRole`: the key's name does not say what it points at, so any sign of a choice counts. */
export function isMixed(site: Site, entity: Entity, isRole: boolean, catalog: Catalog): boolean {
  const alternatives = alternativesIn(site.description, catalog);
  if (isRole ? alternatives.length > 0 : alternatives.includes(entity)) return true;
  const kind = kindBeside(site);
  if (!kind || isRole) return kind !== undefined;
  // `channel_type` is most often a sort of channel. It is more only if its values are entities.
  const values = listedValues(flatten([kind]).atoms) ?? [];
  const kinds = new Set(values.flatMap((value) => catalog.named(nounOf(wordsOf(String(value))))));
  return kinds.size > 1;
}

/** The roles that something other than a person holds, anywhere in the spec. */
export function mixedRoles(sites: readonly Site[], isRole: (stem: string) => boolean, catalog: Catalog): Set<string> {
  const people = catalog.people?.entity;
  const mixed = new Set<string>();
  const roles = new Map<string, boolean>();
  for (const site of people ? sites : []) {
    if (!roles.has(site.name)) roles.set(site.name, isRole(stemOf(site.name)));
    if (!roles.get(site.name)) continue;
    const value = site.schema.items ?? site.schema;
    const members = flatten([value]).atoms.flatMap(({ choices = [] }) => choices.flatMap((it) => it.members));
    const isOther = [value, ...members].some((it) => (catalog.ofSchema(it) ?? people) !== people);
    if (isOther || isMixed(site, people as Entity, true, catalog)) mixed.add(stemOf(site.name));
  }
  return mixed;
}

// A bare `id` or `ids` in a body or a query, which belongs to whatever the operation acts on.

import { groupBy } from "../../collections/group-by.js";
import { flatten } from "../../model/schemas/all-of.js";
import type { Operation } from "../../normalize/api.js";
import type { Schema } from "../../normalize/schema.js";
import type { Entity } from "../entities.js";
import { keyNameOf } from "../id-names.js";
import { schemasOf } from "../schema-index.js";
import { GENERIC_NOUNS } from "../vocabulary.js";
import { nounOf, singular, wordsOf } from "../words.js";
import type { Catalog, Guess } from "./catalog.js";
import { describedEntity } from "./descriptions.js";
import { isPolymorphic } from "./polymorphic-keys.js";
import { holdsIds, type Site } from "./sites.js";
import { ACTIONS, PERSON_ROLES } from "./vocabulary.js";

/** The photo in `/photos`, `/photos/bulk-delete`, `/photos.addTag` and `/getPhoto`. */
function subjectOf({ path }: Operation, catalog: Catalog): Entity | undefined {
  const segments = path
    .replace(/[?#].*|\.(?:json|xml)$/, "")
    .split("/")
    .filter(Boolean);
  for (const segment of segments.reverse()) {
    if (segment.includes("{")) return undefined;
    const parts = segment.split(/[.:]/);
    const words = wordsOf(parts.at(-2) ?? segment);
    const nouns = [words, words.filter((word) => !ACTIONS.has(singular(word)))].map(nounOf);
    if (nouns[1] === "") continue;
    const noun = nouns.find((it) => catalog.all(it).length > 0) ?? "";
    const [entity, second] = catalog.named(noun).length > 0 ? catalog.named(noun) : catalog.all(noun);
    // What is posted to `/members` is as likely a user's ID as a membership's.
    const isRole = PERSON_ROLES.has(noun) && entity !== catalog.people?.entity && path.includes("{");
    return second || isRole || GENERIC_NOUNS.has(noun) ? undefined : entity;
  }
  return undefined;
}

function propertiesOf(schemas: readonly Schema[]): Schema[] {
  return flatten(schemas).atoms.flatMap(({ properties }) => [...(properties?.values() ?? [])]);
}

export function callGuesses(
  sites: readonly Site[],
  operations: readonly Operation[],
  catalog: Catalog,
): Map<Site, Guess> {
  const senders = groupBy(operations, ({ body }) => schemasOf(body?.content ?? []).flatMap((it) => propertiesOf([it])));
  const guesses = new Map<Site, Guess>();
  for (const site of sites) {
    const key = keyNameOf(site.name);
    if (key?.stem !== "") continue;
    const { name, schema, parameter, operation, holder } = site;
    const users = parameter?.in === "query" && operation ? [operation] : senders.get(schema);
    if (!users || !site.slot || !holdsIds(site, key.isPlural)) continue;
    const subjects = new Set(users.map((user) => subjectOf(user, catalog)));
    const [subject] = subjects;
    const described = describedEntity(site.description, catalog);
    const entity = described ?? subject;
    if (!entity || !catalog.isIdWord(key.word, entity)) continue;
    // A body that is an entity has that entity's ID.
    if (holder && catalog.views.of(holder)?.idName === name && catalog.ofSchema(holder)) continue;
    const isDoubtful =
      subjects.size > 1 || (subject ?? entity) !== entity || isPolymorphic(site, entity, false, catalog);
    guesses.set(site, {
      entity,
      reason: `'${name}' says what ${users.map(({ path }) => path).sort()[0]} acts on.`,
      isDoubtful,
    });
  }
  return guesses;
}

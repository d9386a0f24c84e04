// From the noun in a key's name to its entity.
import type { Entity } from "../entities.js";
import { keyNameOf } from "../id-names.js";
import { GENERIC_NOUNS, ROLES } from "../vocabulary.js";
import { singular, wordsOf } from "../words.js";
import type { Catalog, Guess } from "./catalog.js";
import { describedEntity } from "./descriptions.js";
import type { Site } from "./sites.js";
import { EXTERNAL_WORDS, PERSON_ROLES } from "./vocabulary.js";

/** The nouns around a place, nearest first: those of its holder's name, of its path, and of the keys beside it. */
function nounsAround({ label, operation, siblings }: Site): string[] {
  const path = wordsOf(operation?.path.replace(/\{[^{}]*\}/g, "") ?? "");
  const keys = [...siblings.keys()].flatMap((name) => keyNameOf(name)?.stem.split(" ").at(-1) || []);
  return [...wordsOf(label).reverse(), ...path.reverse(), ...keys.sort()].map(singular);
}

/** Of several entities with one noun, the one that the description or the surroundings speak of. */
function choose(candidates: readonly Entity[], noun: string, site: Site, catalog: Catalog): Entity | undefined {
  const described = describedEntity(site.description, catalog);
  if (described && candidates.includes(described)) return described;
  const around = nounsAround(site).flatMap((word) => catalog.named(`${word} ${noun}`));
  return around.find((it) => candidates.includes(it));
}

/** The last words name the entity, and those before them say which one: "cover photo" is a photo. */
export function nounGuess(stem: string, site: Site, catalog: Catalog): Guess | undefined {
  const words = stem.split(" ");
  for (let start = 0; start < words.length; start++) {
    const noun = words.slice(start).join(" ");
    const candidates = catalog.named(noun);
    const [first, second] = candidates;
    if (!first) continue;
    const chosen = second || GENERIC_NOUNS.has(noun) ? choose(candidates, noun, site, catalog) : first;
    const qualifiers = words.slice(0, start);
    // A "payment token" that has a schema of its own need not be a token.
    const isApart = qualifiers.some((_, index) =>
      catalog
        .all(words.slice(index).join(" "))
        .some(({ views }) => views.every((it) => catalog.likeness(it, first) < 0.5)),
    );
    // A `member_id` is as likely the user's ID as the membership's.
    const isRole = PERSON_ROLES.has(noun) && (catalog.people?.entity ?? first) !== first;
    const isDoubtful = !chosen || isApart || isRole || qualifiers.some((word) => EXTERNAL_WORDS.has(word));
    return {
      entity: chosen ?? first,
      reason: `Foreign key: '${site.name}' names this entity.`,
      isDoubtful,
      isSpecific: second !== undefined,
    };
  }
  // In a `WorkflowJob`, a "run" is a workflow run.
  const noun = words
    .slice(
      Math.max(
        0,
        words.findIndex((word) => !ROLES.has(word)),
      ),
    )
    .join(" ");
  if (GENERIC_NOUNS.has(noun) || !catalog.isEnding(noun)) return undefined;
  const [entity, second] = new Set(nounsAround(site).flatMap((word) => catalog.named(`${word} ${noun}`)));
  const reason = `Foreign key: '${site.name}' is short for this entity's name.`;
  return entity && { entity, reason, isDoubtful: second !== undefined };
}

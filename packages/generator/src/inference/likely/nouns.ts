// From the noun in a key's name to its entity.
import { memoizedByText } from "../../collections/memoized.js";
import type { Entity } from "../entities.js";
import { keyNameOf } from "../id-names.js";
import { GENERIC_NOUNS, ROLES } from "../vocabulary.js";
import { singular, wordsOf } from "../words.js";
import type { Catalog, Guess } from "./catalog.js";
import { describedEntity } from "./descriptions.js";
import type { Site } from "./sites.js";
import { EXTERNAL_WORDS, PERSON_ROLES } from "./vocabulary.js";

interface Stem {
  readonly words: readonly string[];
  /** "parent cover photo", "cover photo" and "photo". */
  readonly endings: readonly string[];
  /** Without the roles before it: "cover photo". */
  readonly unqualified: string;
  readonly isExternal: boolean;
}

export const readStem: (stem: string) => Stem = memoizedByText((stem) => {
  const words = stem.split(" ");
  const endings = words.map((_, start) => words.slice(start).join(" "));
  const unqualified = endings[words.findIndex((word) => !ROLES.has(word))] ?? stem;
  return { words, endings, unqualified, isExternal: words.some((word) => EXTERNAL_WORDS.has(word)) };
});

const lastWordOfKey = memoizedByText((name) => keyNameOf(name)?.stem.split(" ").at(-1));

/** The nouns around a place, nearest first: those of its holder's name, of its path, and of the keys beside it. */
function nounsAround({ label, operation, siblings }: Site): string[] {
  const path = wordsOf(operation?.path.replace(/\{[^{}]*\}/g, "") ?? "");
  const keys = [...siblings.keys()].map(lastWordOfKey).filter((word): word is string => Boolean(word));
  return wordsOf(label).reverse().concat(path.reverse(), keys.sort()).map(singular);
}

/** The entities that go by a noun with one of the nouns around a place before it. */
function namedAround(noun: string, site: Site, catalog: Catalog): Entity[] {
  return nounsAround(site).flatMap((word) => catalog.named(`${word} ${noun}`));
}

/** Of several entities with one noun, the one that the description or the surroundings speak of. */
function choose(candidates: readonly Entity[], noun: string, site: Site, catalog: Catalog): Entity | undefined {
  const described = describedEntity(site.description, catalog);
  if (described && candidates.includes(described)) return described;
  return namedAround(noun, site, catalog).find((it) => candidates.includes(it));
}

/** The last words name the entity, and those before them say which one: "cover photo" is a photo. */
export function nounGuess(stem: string, site: Site, catalog: Catalog): Guess | undefined {
  const { words, endings, unqualified } = readStem(stem);
  for (let start = 0; start < endings.length; start++) {
    const noun = endings[start] as string;
    const candidates = catalog.named(noun);
    const first = candidates[0];
    if (!first) continue;
    const isShared = candidates.length > 1;
    const chosen = isShared || GENERIC_NOUNS.has(noun) ? choose(candidates, noun, site, catalog) : first;
    const qualifiers = words.slice(0, start);
    // A "payment token" that has a schema of its own need not be a token.
    const isApart = endings
      .slice(0, start)
      .some((longer) =>
        catalog.all(longer).some(({ views }) => views.every((it) => catalog.likeness(it, first) < 0.5)),
      );
    // A `member_id` is as likely the user's ID as the membership's.
    const isRole = PERSON_ROLES.has(noun) && (catalog.people?.entity ?? first) !== first;
    const isDoubtful = !chosen || isApart || isRole || qualifiers.some((word) => EXTERNAL_WORDS.has(word));
    return {
      entity: chosen ?? first,
      reason: `Foreign key: '${site.name}' names this entity.`,
      isDoubtful,
      isSpecific: isShared,
    };
  }
  // In a `WorkflowJob`, a "run" is a workflow run.
  if (GENERIC_NOUNS.has(unqualified) || !catalog.isEnding(unqualified)) return undefined;
  const [entity, second] = new Set(namedAround(unqualified, site, catalog));
  const reason = `Foreign key: '${site.name}' is short for this entity's name.`;
  return entity && { entity, reason, isDoubtful: second !== undefined };
}

// From the noun in a key's name to its entity.
import type { Entity } from "../entities.js";
import { VAGUE } from "../vocabulary.js";
import { singular, wordsOf } from "../words.js";
import type { Catalog, Guess } from "./catalog.js";
import { describedEntity } from "./descriptions.js";
import type { Site } from "./sites.js";
import { FOREIGN } from "./vocabulary.js";

/** The nouns around a place, nearest first: those of its holder's name, and then of its path. */
function nounsAround({ label, operation }: Site): string[] {
  const path = wordsOf(operation?.path.replace(/\{[^{}]*\}/g, "") ?? "");
  return [...wordsOf(label).reverse(), ...path.reverse()].map(singular);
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
    const [first, rival] = candidates;
    if (!first) continue;
    const chosen = rival || VAGUE.has(noun) ? choose(candidates, noun, site, catalog) : first;
    const qualifiers = words.slice(0, start);
    // A "payment token" that has a schema of its own need not be a token.
    const isApart = qualifiers.some((_, index) =>
      catalog
        .all(words.slice(index).join(" "))
        .some(({ views }) => views.every((it) => catalog.likeness(it, first) < 0.5)),
    );
    const isDoubtful = !chosen || isApart || qualifiers.some((word) => FOREIGN.has(word));
    return { entity: chosen ?? first, reason: `Foreign key: '${site.name}' names this entity.`, isDoubtful };
  }
  // In a `WorkflowJob`, a "run" is a workflow run.
  const [entity, rival] = new Set(nounsAround(site).flatMap((word) => catalog.named(`${word} ${stem}`)));
  const reason = `Foreign key: '${site.name}' is short for this entity's name.`;
  return entity && !VAGUE.has(stem) ? { entity, reason, isDoubtful: rival !== undefined } : undefined;
}

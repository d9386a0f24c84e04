// Path parameters that a hard brand has to leave plain, since plain values reach them too.
import type { Parameter } from "../../normalize/api.js";
import type { Collection, Entity } from "../entities.js";
import { keyNameOf } from "../id-names.js";
import { GENERIC_NOUNS, SAYS_ID } from "../vocabulary.js";
import { isRelatedNoun, nounOf, wordsOf } from "../words.js";
import type { Catalog, Guess } from "./catalog.js";
import { isPolymorphic } from "./polymorphic-keys.js";
import { holdsIds, type Site } from "./sites.js";

export interface Selection {
  readonly entity: Entity;
  readonly collection: Collection;
}

export function selectionsOf(entities: readonly Entity[]): Map<Parameter, Selection[]> {
  const selections = new Map<Parameter, Selection[]>();
  for (const entity of entities)
    for (const collection of entity.collections)
      for (const parameter of collection.uses) {
        const known = selections.get(parameter) ?? [];
        if (!known.some((it) => it.entity === entity)) selections.set(parameter, [...known, { entity, collection }]);
      }
  return selections;
}

/** An ID may be only one of the things that the parameter takes, as in "The ID or the slug". */
export function selectorGuess(site: Site, { entity, collection }: Selection, catalog: Catalog): Guess | undefined {
  const { name, description } = site;
  const { noun, views, path } = collection;
  const key = keyNameOf(name);
  const isSaidId = SAYS_ID.test(description);
  if (!holdsIds(site, key?.isPlural ?? false)) return undefined;
  if (key) {
    const isByName = /^(?:the )?(?:\w+ )?(?:name|slug)\b/i.test(description) && !isSaidId;
    const isField = key.stem !== "" && views.some((view) => view.idName !== name && view.fields.includes(name));
    const isOwn = [noun, ...entity.views.map((view) => view.noun)].some((it) => isRelatedNoun(key.stem, it));
    if (isByName || isField || !catalog.isIdWord(key.word, entity)) return undefined;
    if (key.stem !== "" && !isOwn && !GENERIC_NOUNS.has(key.stem)) return undefined;
  } else if (!isSaidId || !(isRelatedNoun(nounOf(wordsOf(name)), noun) || /^identifier$/i.test(name))) return undefined;
  return { entity, reason: `Selects one of ${path}.`, isDoubtful: isPolymorphic(site, entity, false, catalog) };
}

// Selectors: the path parameters that pick an entity out of its collection, such as `{id}` in `/users/{id}`.
import type { Parameter } from "../normalize/api.js";
import type { Collection, Entity } from "./entities.js";
import { type Claim, isOneId } from "./foreign-keys.js";
import { itemSlotOf, parameterSlotOf } from "./slots.js";
import { OTHER_KEYS, SAYS_ID, SAYS_OTHER_KEY } from "./vocabulary.js";
import { idStemOf, isRelatedNoun, nounOf, wordsOf } from "./words.js";

function selectsById({ name, doc }: Parameter, { noun, views }: Collection, isExpandable: boolean): boolean {
  const description = doc?.text ?? "";
  if (!isOneId(description) || /ids$/i.test(name)) return false;
  const stem = idStemOf(name);
  const words = wordsOf(name);
  if (stem !== undefined) {
    // `{id}` with "The name of the user", or `{external_id}` beside an `id`, is some other key.
    if (/^(?:the )?(?:\w+ )?(?:name|slug)\b/i.test(description) && !SAYS_ID.test(description)) return false;
    const isField = views.some((view) => view.idName !== name && view.fields.includes(name));
    return stem === "" || !isField || isRelatedNoun(stem, noun);
  }
  if (name === "pk" || (words[0] === "id" && isRelatedNoun(nounOf(words.slice(1)), noun))) return true;
  if (!isRelatedNoun(nounOf(words), noun) || OTHER_KEYS.has(words.at(-1) ?? "")) return false;
  if (SAYS_OTHER_KEY.test(description)) return false;
  if (SAYS_ID.test(description) || isExpandable) return true;
  // A bare `{customer}` is the ID only if there is nothing else that it could be.
  return views.length > 0 && !views.some(({ fields }) => fields.some((field) => OTHER_KEYS.has(field.toLowerCase())));
}

/** `isExpandable`: the spec elsewhere lets the entity's ID stand for the entity. */
export function selectorClaims(entity: Entity, collection: Collection, isExpandable: boolean): Claim[] {
  const { path, uses, onCollection } = collection;
  const selectors = uses.flatMap((parameter): Claim[] => {
    const slot = selectsById(parameter, collection, isExpandable) ? parameterSlotOf(parameter) : undefined;
    return slot ? [{ entity, slot, kind: "selector", reason: `Selects one of ${path}.` }] : [];
  });
  const filters = onCollection
    .flatMap(({ parameters }) => parameters)
    .filter((it) => it.in === "query" && idStemOf(it.name) === "" && !it.media && isOneId(it.doc?.text ?? ""))
    .flatMap((parameter): Claim[] => {
      const items = parameter.usedAt ? undefined : itemSlotOf(parameter.schema);
      const slot = items ?? (/s$/i.test(parameter.name) ? undefined : parameterSlotOf(parameter));
      return slot ? [{ entity, slot, kind: "key", reason: `Filters ${path} by ID.` }] : [];
    });
  return collection.views.length > 0 ? [...selectors, ...filters] : selectors;
}

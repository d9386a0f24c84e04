// Foreign keys that name their entity in a roundabout way: by a role, with a qualifier, or without the word "ID".
import type { Entity } from "../entities.js";
import { type KeyName, keyNameOf } from "../id-names.js";
import type { Slot } from "../slots.js";
import { IS_ADDRESS, IS_FOREIGN, IS_JOINED, ROLES, SAYS_ID, SAYS_OTHER_KEY } from "../vocabulary.js";
import { nounOf, wordsOf } from "../words.js";
import type { Catalog, Guess } from "./catalog.js";
import { describedEntity } from "./descriptions.js";
import { isMixed, mixedRoles } from "./mixed.js";
import { nounGuess } from "./nouns.js";
import type { Site } from "./sites.js";
import { CONTAINERS, FOREIGN, ID_COMPOUNDS, IS_QUANTITY, LABELS, PERSON_ROLES, SAME_KIND } from "./vocabulary.js";

export function isPersonRole(stem: string): boolean {
  return PERSON_ROLES.has(stem.slice(stem.lastIndexOf(" ") + 1)) || /(?:ed|en) by$|^assigned to$/.test(stem);
}

/** Whether a place holds one ID, or a real list of them, rather than several in one string or an address. */
export function holdsIds({ description, isList }: Site, isPlural: boolean): boolean {
  if (IS_ADDRESS.test(description)) return false;
  return isList || !(isPlural || IS_JOINED.test(description) || /^(?:an? |the )?list of\b/i.test(description));
}

export class Keys {
  readonly #catalog: Catalog;
  readonly #expandable: ReadonlySet<Entity>;
  readonly #mixedRoles: ReadonlySet<string>;

  /** `expandable`: the entities that the spec somewhere replaces by their ID. */
  constructor(sites: readonly Site[], catalog: Catalog, expandable: ReadonlySet<Entity>) {
    this.#catalog = catalog;
    this.#expandable = expandable;
    this.#mixedRoles = mixedRoles(sites, isPersonRole, catalog);
  }

  guess(site: Site, slot: Slot): Guess | undefined {
    const key = keyNameOf(site.name);
    const guess = key ? this.#ofKey(site, key) : this.#ofBareName(site, slot);
    return guess && IS_FOREIGN.test(site.description) ? { ...guess, isDoubtful: true } : guess;
  }

  /** The entity that a noun or a role stands for at a place. */
  ofStem(stem: string, site: Site): Guess | undefined {
    const catalog = this.#catalog;
    const byNoun = nounGuess(stem, site, catalog);
    const isRole = !byNoun || byNoun.isDoubtful === true;
    const isForeign = stem.split(" ").some((word) => FOREIGN.has(word));
    const guess = (isRole && !isForeign && this.#ofRole(stem, site)) || byNoun;
    return guess && isMixed(site, guess.entity, isRole, catalog) ? { ...guess, isDoubtful: true } : guess;
  }

  #ofKey(site: Site, { stem, word, isPlural }: KeyName): Guess | undefined {
    if (stem === "" || !holdsIds(site, isPlural)) return undefined;
    if (/^id/i.test(site.name) && ID_COMPOUNDS.has(stem)) return undefined;
    const guess = this.ofStem(stem, site);
    return guess && this.#catalog.isIdWord(word, guess.entity) ? guess : undefined;
  }

  #ofRole(stem: string, site: Site): Guess | undefined {
    const catalog = this.#catalog;
    const { name, siblings, holder, description } = site;
    for (const [other, schema] of siblings) {
      if (other === name || !name.startsWith(other) || nounOf(wordsOf(other)) !== stem) continue;
      const entity = catalog.ofSchema(schema.items ?? schema);
      if (entity) return { entity, reason: `'${name}' is the ID of '${other}' beside it.` };
    }
    const [own, described] = [catalog.ofSchema(holder), describedEntity(description, catalog)];
    const people = isPersonRole(stem) ? catalog.people : undefined;
    // "The node ID of the issue", in an issue, is a second identifier.
    const isRelated = people !== undefined || SAME_KIND.test(stem);
    if (described && (isRelated || described !== own))
      return { entity: described, reason: `The description of '${name}' names this entity.` };
    if (people) {
      const isDoubtful = !people.isSure || this.#mixedRoles.has(stem);
      return { entity: people.entity, reason: `'${name}' names a role that a person holds.`, isDoubtful };
    }
    if (!own || !SAME_KIND.test(stem)) return undefined;
    const [container] = stem === "parent" ? CONTAINERS.flatMap((noun) => catalog.named(noun)) : [];
    const isDoubtful = container !== undefined && container !== own;
    return { entity: own, reason: `'${name}' points at another of the same kind.`, isDoubtful };
  }

  /** `author: 7` is a key, while `comments: 7` is a count and `branch: "main"` is a name. */
  #ofBareName(site: Site, slot: Slot): Guess | undefined {
    const { name, description, isList, siblings } = site;
    const words = wordsOf(name);
    const stem = nounOf(words);
    if (!holdsIds(site, stem !== words.join(" ")) || slot.atoms.some(({ format }) => format === "email"))
      return undefined;
    const isSaidId = /^(?:\S+ ){0,5}(?:id|uuid|identifier)s?\b/i.test(description);
    if (!isSaidId && (IS_QUANTITY.test(description) || SAYS_OTHER_KEY.test(description.slice(0, 60)))) return undefined;
    const guess = this.ofStem(stem, site);
    if (!guess || siblings.has(`${name}_id`) || siblings.has(`${name}Id`)) return undefined;
    const { entity } = guess;
    const fields = this.#catalog.fieldsOf(entity);
    const isByNoun = this.#catalog.endingOf(stem.split(" ")) === entity;
    const isExact =
      this.#catalog.named(stem).includes(entity) ||
      (isByNoun ? words.slice(0, -1).every((word) => ROLES.has(word)) : isPersonRole(stem) || SAME_KIND.test(stem));
    const isLikely =
      (isSaidId && (isByNoun || isExact || isList)) ||
      ((isByNoun || isExact) && hasIdFormat(slot, entity)) ||
      (isByNoun && this.#expandable.has(entity) && (isExact || isList || ROLES.has(words[0] ?? ""))) ||
      (isExact && slot.base === "number" && !fields.has("number") && isWhole(slot)) ||
      (isExact && isByNoun && slot.base === "string" && ![...LABELS].some((label) => fields.has(label)));
    if (isLikely) return guess;
    return isExact && SAYS_ID.test(description) ? { ...guess, isDoubtful: true } : undefined;
  }
}

function isWhole({ atoms }: Slot): boolean {
  return atoms.some(({ types }) => types?.includes("integer"));
}

/** Whether a string has the format of the entity's IDs, such as `uuid`. */
function hasIdFormat({ base, atoms }: Slot, { views }: Entity): boolean {
  const format = base === "string" && atoms.find((it) => it.format)?.format;
  return Boolean(format) && views.some(({ slot }) => slot?.atoms.some((it) => it.format === format));
}

// Foreign keys that name their entity in a roundabout way: by a role, with a qualifier, or without the word "ID".
import { memoizedByText } from "../../collections/memoized.js";
import type { Entity } from "../entities.js";
import { type KeyName, keyNameOf } from "../id-names.js";
import type { Field } from "../schema-index.js";
import type { Slot } from "../slots.js";
import { GENERIC_NOUNS, IS_EXTERNAL_ID } from "../vocabulary.js";
import { nounOfName, singular, wordsOf } from "../words.js";
import { bareNounOf, judgeBareName } from "./bare-names.js";
import type { Catalog, Guess } from "./catalog.js";
import { describedEntity } from "./descriptions.js";
import { nounGuess, readStem } from "./nouns.js";
import { ObjectProperties } from "./object-properties.js";
import { isPolymorphic, polymorphicRoles, stemOf } from "./polymorphic-keys.js";
import { holdsIds, type Site } from "./sites.js";
import { CONTAINERS, ID_COMPOUNDS, isPersonRole, SAME_KIND } from "./vocabulary.js";

/**
 * Tells the names that are worth a closer look. Without a key's name, one has to be that of an entity, of a role, or
 * of one of the `objects`.
 */
export function keyTestFor(objects: readonly Field[], catalog: Catalog): (name: string) => boolean {
  const stems = new Set(objects.map(({ name }) => stemOf(name)));
  return memoizedByText((name) => {
    const noun = nounOfName(name);
    if (keyNameOf(name) || stems.has(noun) || isPersonRole(noun) || SAME_KIND.test(noun)) return true;
    return readStem(noun).endings.some((it) => catalog.all(it).length > 0 || catalog.isEnding(it));
  });
}

export class ForeignKeys {
  readonly #catalog: Catalog;
  readonly #expandable: ReadonlySet<Entity>;
  readonly #objectProperties: ObjectProperties;
  readonly #polymorphicRoles: ReadonlySet<string>;

  /** `expandable`: the entities that the spec somewhere replaces by their ID. */
  constructor(sites: readonly Site[], catalog: Catalog, expandable: ReadonlySet<Entity>) {
    this.#catalog = catalog;
    this.#expandable = expandable;
    this.#objectProperties = new ObjectProperties(sites, catalog);
    this.#polymorphicRoles = polymorphicRoles(sites, catalog);
  }

  guess(site: Site, slot: Slot): Guess | undefined {
    const key = keyNameOf(site.name);
    const guess = key ? this.#ofKey(site, key) : this.#ofBareName(site, slot);
    return guess && IS_EXTERNAL_ID.test(site.description) ? { ...guess, isDoubtful: true } : guess;
  }

  /** Whether a key whose name gives one entity may hold the ID of another. */
  isContradicted(site: Site, entity: Entity): boolean {
    const beside = this.#objectProperties.beside(stemOf(site.name), site);
    return beside.some((it) => it !== entity) || isPolymorphic(site, entity, false, this.#catalog);
  }

  /** The entity that a noun or a role stands for at a place. */
  ofStem(stem: string, site: Site): Guess | undefined {
    const catalog = this.#catalog;
    const besides = this.#objectProperties.beside(stem, site);
    const beside = besides[0];
    const hasAnother = besides.length > 1;
    const byNoun = nounGuess(stem, site, catalog);
    const isRole = !byNoun || byNoun.isDoubtful === true;
    const { isExternal } = readStem(stem);
    const guess =
      beside && !hasAnother
        ? { entity: beside, reason: `'${site.name}' is this entity in another view of its holder.` }
        : (isRole && !isExternal && this.#ofRole(stem, site)) || byNoun;
    if (!guess) return undefined;
    // Where `group` is elsewhere a tenant group, it need not be the entity that is called just "group".
    const isTaken =
      !beside &&
      !SAME_KIND.test(stem) &&
      this.#objectProperties.anywhere(stem).some((it) => it !== guess.entity) &&
      !guess.isSpecific;
    return hasAnother || isTaken || isPolymorphic(site, guess.entity, isRole, catalog)
      ? { ...guess, isDoubtful: true }
      : guess;
  }

  #ofKey(site: Site, { stem, word, isPlural }: KeyName): Guess | undefined {
    if (stem === "" || !holdsIds(site, isPlural)) return undefined;
    if (/^id/i.test(site.name) && ID_COMPOUNDS.has(stem)) return undefined;
    const guess = this.ofStem(stem, site);
    return guess && this.#catalog.isIdWord(word, guess.entity) ? guess : undefined;
  }

  #ofBareName(site: Site, slot: Slot): Guess | undefined {
    const noun = bareNounOf(site, slot);
    const guess = noun && this.ofStem(noun, site);
    if (!noun || !guess) return undefined;
    const isObjectElsewhere = this.#objectProperties.beside(noun, site).includes(guess.entity);
    const isExpandable = this.#expandable.has(guess.entity);
    return judgeBareName({ site, slot, noun, isObjectElsewhere, isExpandable }, guess, this.#catalog);
  }

  #ofRole(stem: string, site: Site): Guess | undefined {
    const catalog = this.#catalog;
    const { name, holder, description } = site;
    const people = isPersonRole(stem) ? catalog.people : undefined;
    const isSameKind = SAME_KIND.test(stem);
    const described = describedEntity(description, catalog);
    const own = described || isSameKind ? catalog.ofSchema(holder) : undefined;
    // "The node ID of the issue", in an issue, is a second identifier.
    if (described && (people || isSameKind || described !== own)) {
      // A `tax_id` described as "The tax ID of the customer" is also a second identifier, and not the customer's ID.
      const last = stem.slice(stem.lastIndexOf(" ") + 1);
      const isOwnWord = wordsOf(description).map(singular).includes(last) && !catalog.isCalled(described, last);
      const isDoubtful = !people && !isSameKind && (isOwnWord || GENERIC_NOUNS.has(last));
      return {
        entity: described,
        reason: `The description of '${name}' names this entity.`,
        isDoubtful,
        isSpecific: true,
      };
    }
    if (people) {
      const isDoubtful = !people.isSure || this.#polymorphicRoles.has(stem);
      return { entity: people.entity, reason: `'${name}' names a role that a person holds.`, isDoubtful };
    }
    if (!own || !isSameKind) return undefined;
    const [container] = stem === "parent" ? CONTAINERS.flatMap((noun) => catalog.named(noun)) : [];
    const isDoubtful = container !== undefined && container !== own;
    return { entity: own, reason: `'${name}' points at another of the same kind.`, isDoubtful };
  }
}

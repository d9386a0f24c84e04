// The entities that a likely place may point at, and what is known of them.

import { groupBy } from "../../collections/group-by.js";
import { byText } from "../../model/names.js";
import type { Schema } from "../../normalize/schema.js";
import { type Entity, selectorNouns } from "../entities.js";
import type { EntityIndex } from "../entity-index.js";
import type { View, Views } from "../views.js";
import { GENERIC_NOUNS, ROLES } from "../vocabulary.js";
import { isRelatedNoun, keyOf } from "../words.js";
import { PEOPLE } from "./vocabulary.js";

/** An entity that a place may belong to, and why. */
export interface Guess {
  readonly entity: Entity;
  readonly reason: string;
  /** The place stays plain, and `brands` offers the guess. */
  readonly isDoubtful?: boolean;
  /** The guess rests on what is said at this very place, and not on its name alone. */
  readonly isSpecific?: boolean;
}

export function isSelected({ collections }: Entity): boolean {
  return collections.some(({ uses }) => uses.length > 0);
}

export class Catalog {
  readonly views: Views;
  readonly #entityIndex: EntityIndex;
  readonly #bySchema: ReadonlyMap<string, readonly Entity[]>;
  readonly #byPath: ReadonlyMap<string, readonly Entity[]>;
  readonly #endings: ReadonlySet<string>;
  readonly #fields = new Map<Entity, ReadonlySet<string>>();
  readonly #nouns = new Map<Entity, ReadonlySet<string>>();
  /** The entities whose ID some path, operation or foreign key takes. The others get no brand of their own. */
  readonly #wanted: Set<Entity>;
  readonly #named = new Map<string, readonly Entity[]>();

  constructor(found: readonly Entity[], views: Views, entityIndex: EntityIndex) {
    // The first of several candidates is offered as a guess, so their order must not depend on the spec's.
    const withNouns = found.filter((it) => it.collections.length > 0 || it.views.some(({ noun }) => noun));
    const places = new Map(withNouns.map((entity) => [entity, entity.views.map(({ at }) => at).sort()[0] ?? ""]));
    const entities = withNouns.toSorted((a, b) => byText(places.get(a) ?? "", places.get(b) ?? ""));
    const keys = (nouns: readonly string[]): string[] => [...new Set(nouns.filter(Boolean).map(keyOf))];
    this.views = views;
    this.#entityIndex = entityIndex;
    this.#bySchema = groupBy(entities, (entity) => keys(entity.views.map(({ noun }) => noun)));
    this.#byPath = groupBy(entities, ({ collections }) =>
      keys(collections.flatMap((collection) => [collection.noun, ...selectorNouns(collection)])),
    );
    const nouns = entities.flatMap((it) => [...it.views, ...it.collections].map(({ noun }) => noun));
    this.#endings = new Set(nouns.map((noun) => noun.slice(noun.indexOf(" ") + 1)));
    this.#wanted = new Set(entities.filter(isSelected));
  }

  want(entity: Entity): void {
    this.#wanted.add(entity);
    this.#named.clear();
  }

  isWanted(entity: Entity | undefined): entity is Entity {
    return entity !== undefined && this.#wanted.has(entity);
  }

  /** Every entity that goes by a noun, in its schemas or else in its paths. */
  all(noun: string): readonly Entity[] {
    return this.#bySchema.get(keyOf(noun)) ?? this.#byPath.get(keyOf(noun)) ?? [];
  }

  /** The entities with this noun that are to get a brand. */
  named(noun: string): readonly Entity[] {
    const known = this.#named.get(noun);
    if (known) return known;
    const key = keyOf(noun);
    const wantedOf = (entities: readonly Entity[] = []): Entity[] => entities.filter((it) => this.isWanted(it));
    const bySchema = wantedOf(this.#bySchema.get(key));
    const found = bySchema.length > 0 || ROLES.has(key) ? bySchema : wantedOf(this.#byPath.get(key));
    this.#named.set(noun, found);
    return found;
  }

  /** The one entity that the longest ending of the words names. */
  endingOf(words: readonly string[]): Entity | undefined {
    for (let start = 0; start < words.length; start++) {
      const noun = words.slice(start).join(" ");
      const found = GENERIC_NOUNS.has(noun) ? [] : this.named(noun);
      if (found.length > 0) return found.length === 1 ? found[0] : undefined;
    }
    return undefined;
  }

  /** The entity of the API's people, and whether it is called "user", which leaves no doubt. */
  get people(): { readonly entity: Entity; readonly isSure: boolean } | undefined {
    const noun = PEOPLE.find((it) => this.all(it).length > 0);
    const all = noun ? this.named(noun) : [];
    return all[0] && { entity: all[0], isSure: all.length === 1 && noun !== "account" };
  }

  /** Whether some entity's noun is this one with a word before it. */
  isEnding(noun: string): boolean {
    return this.#endings.has(noun);
  }

  /** Whether one of an entity's nouns ends in a word. */
  isCalled({ views, collections }: Entity, word: string): boolean {
    return [...views, ...collections].some(({ noun }) => isRelatedNoun(noun, word));
  }

  ofView(view: View | undefined): Entity | undefined {
    return this.#entityIndex.ofView(view);
  }

  ofSchema(schema: Schema | undefined): Entity | undefined {
    const entity = schema && this.ofView(this.views.of(schema));
    return this.isWanted(entity) ? entity : undefined;
  }

  fieldsOf(entity: Entity): ReadonlySet<string> {
    const fields = this.#fields.get(entity) ?? new Set(entity.views.flatMap((view) => view.fields));
    this.#fields.set(entity, fields);
    return fields;
  }

  /** The nouns in the names of an entity's schemas. */
  nounsOf(entity: Entity): ReadonlySet<string> {
    const nouns = this.#nouns.get(entity) ?? new Set(entity.views.map(({ noun }) => noun).filter(Boolean));
    this.#nouns.set(entity, nouns);
    return nouns;
  }

  /** The share of a view's properties that an entity has too. A view with nothing but an ID fits any. */
  likeness({ fields, idName }: View, entity: Entity): number {
    const known = this.fieldsOf(entity);
    const shared = fields.filter(known.has, known).length - Number(known.has(idName));
    return fields.length === 1 ? 1 : shared / (fields.length - 1);
  }

  /** Whether "uuid" or the like means the entity's ID, and not a second identifier that it has beside it. */
  isIdWord(word: string, entity: Entity): boolean {
    return !this.fieldsOf(entity).has(word) || word === "id" || entity.views.some(({ idName }) => idName === word);
  }
}

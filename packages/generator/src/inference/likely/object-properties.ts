// Many APIs return an object where they accept its ID: a response has `group: Group`, and a request has `group: 7` or
// `group_id: 7`. So the objects under a property name show which entity the keys of that name refer to.

import { groupBy } from "../../collections/group-by.js";
import { flatten } from "../../model/schemas/all-of.js";
import { NONE } from "../../model/shape.js";
import { append } from "../../model/walk.js";
import { membersOf } from "../../normalize/schema.js";
import type { Entity } from "../entities.js";
import type { Field } from "../schema-index.js";
import type { Catalog } from "./catalog.js";
import { stemOf } from "./polymorphic-keys.js";
import type { Site } from "./sites.js";

interface ObjectProperty {
  readonly stem: string;
  readonly holder: Entity | undefined;
  readonly entity: Entity;
}

export function mayHoldEntity({ schema }: Field): boolean {
  const { ref, allOf, choices } = schema.items ?? schema;
  return Boolean(ref || allOf || choices);
}

function entitiesByStem(properties: readonly ObjectProperty[]): Map<string, Entity[]> {
  const byStem = new Map<string, Entity[]>();
  for (const { stem, entity } of properties) if (!byStem.get(stem)?.includes(entity)) append(byStem, stem, entity);
  return byStem;
}

export class ObjectProperties {
  readonly #catalog: Catalog;
  readonly #byStem: ReadonlyMap<string, readonly Entity[]>;
  readonly #byHolder: ReadonlyMap<Entity, ReadonlyMap<string, readonly Entity[]>>;

  constructor(sites: readonly Site[], catalog: Catalog) {
    const candidates = sites.filter((site) => mayHoldEntity(site) && !site.slot);
    const all = candidates.flatMap(({ name, schema, holder }): ObjectProperty[] => {
      const value = schema.items ?? schema;
      const entities = [value]
        .concat(membersOf(flatten([value]).atoms))
        .map((it) => catalog.ofSchema(it))
        .filter((entity) => entity !== undefined);
      return entities.map((entity) => ({ stem: stemOf(name), holder: catalog.ofSchema(holder), entity }));
    });
    this.#catalog = catalog;
    this.#byHolder = new Map(
      [...groupBy(all, ({ holder }) => (holder ? [holder] : []))].map(([holder, own]) => [holder, entitiesByStem(own)]),
    );
    this.#byStem = entitiesByStem(all);
  }

  /** The entities under this property name anywhere in the spec. */
  anywhere(stem: string): readonly Entity[] {
    return this.#byStem.get(stem) ?? NONE;
  }

  /** The entities under this property name in any view of the entity that holds the key. */
  beside(stem: string, { holder }: Site): readonly Entity[] {
    const own = this.#byStem.has(stem) ? this.#catalog.ofSchema(holder) : undefined;
    return (own && this.#byHolder.get(own)?.get(stem)) ?? NONE;
  }
}

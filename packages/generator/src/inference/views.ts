// A view is an object schema with an ID: one of the shapes in which an entity is sent or received.
import type { Place } from "../diagnostics/findings.js";
import { definitionOf, flatten, flattenInPlace, schemasOfProperty } from "../model/schemas/all-of.js";
import type { Definition, Schema } from "../normalize/schema.js";
import { idNameOf, keyNameOf } from "./id-names.js";
import { isNamed } from "./schema-index.js";
import { descriptionOf, isLeaf, type Slot, type Spot, slotAt, slotOf, spotOf } from "./slots.js";
import type { Stemmer } from "./stems.js";
import { IS_URL_OR_PATH } from "./vocabulary.js";
import { idStemOf, isRelatedNoun } from "./words.js";

export interface View {
  readonly at: Place;
  /** The schema's name and the noun in it. Both are empty for a schema without a name. */
  readonly name: string;
  readonly noun: string;
  readonly idName: string;
  readonly fields: readonly string[];
  /** Nothing when the ID cannot take a brand. */
  readonly slot: Slot | undefined;
  /** The views that it extends, at any depth, and so shares its `id` with. */
  readonly bases: View[];
}

/** Finds views, and keeps one for each place. */
export class Views {
  readonly #stem: Stemmer;
  readonly #soft: boolean;
  readonly #names: ReadonlyMap<Spot, Definition>;
  readonly #known = new Map<Spot, View | undefined>();
  readonly #bySchema = new Map<Schema, View>();

  constructor(definitions: readonly Definition[], stem: Stemmer, soft = false) {
    this.#soft = soft;
    this.#stem = stem;
    this.#names = new Map(definitions.filter(isNamed).map((definition) => [spotOf(definition.schema), definition]));
    for (const { schema } of definitions) this.of(schema);
  }

  get all(): View[] {
    return [...this.#known.values()].filter((view) => view !== undefined);
  }

  of(written: Schema): View | undefined {
    if (isLeaf(written)) return undefined;
    const known = this.#bySchema.get(written);
    if (known) return known;
    const schema = behindAliases(written);
    if (!schema.ref && !schema.allOf && !schema.properties) return undefined;
    const found = this.#find(schema);
    if (found) this.#bySchema.set(written, found);
    return found;
  }

  #find(schema: Schema): View | undefined {
    const spot = spotOf(schema);
    if (this.#known.has(spot)) return this.#known.get(spot);
    this.#known.set(spot, undefined);
    const { atoms, definitions } = flatten([schema]);
    const properties = propertiesOf(atoms);
    const fields = [...properties.keys()];
    if (!properties.has("id")) {
      if (!fields.some(keyNameOf)) return undefined;
      // The first of several names for an ID is taken, so their order must not be the spec's.
      fields.sort();
    }
    const name = this.#names.get(spot)?.key ?? "";
    const noun = name && this.#stem(name);
    const idName = idNameOf(fields, noun, this.#soft);
    if (!idName) return undefined;
    const view: View = { at: schema.at, name, noun, idName, fields, slot: idSlot(schema, atoms, idName), bases: [] };
    this.#known.set(spot, view);
    for (const definition of definitions) link(view, this.of(definition.schema));
    for (const { members } of schema.choices ?? []) for (const member of members) link(this.of(member), view);
    return view;
  }
}

/** The properties of an object's atoms. Most objects have one atom, whose own map then serves. */
export function propertiesOf(atoms: readonly Schema[]): ReadonlyMap<string, Schema> {
  const only = atoms.length === 1 && atoms[0]?.properties;
  return only || new Map(atoms.flatMap(({ properties = [] }) => [...properties]));
}

function link(view: View | undefined, base: View | undefined): void {
  if (view && base && view !== base && view.idName === base.idName) view.bases.push(base);
}

function behindAliases(written: Schema): Schema {
  if (!written.ref && !written.allOf) return written;
  const target = definitionOf(written)?.schema;
  if (target && !target.ref && !target.allOf) return target;
  const seen = new Set<Schema>();
  let schema = written;
  while (!seen.has(schema)) {
    seen.add(schema);
    const only = !schema.properties && !schema.ref && !schema.choices && schema.allOf?.length === 1 && schema.allOf[0];
    schema = definitionOf(schema)?.schema ?? (only && schema.nullable === "here" ? only : schema);
  }
  return schema;
}

/**
 * An inherited ID is branded by declaring the property again, so that the base and its other subtypes stay as they are.
 */
function idSlot(schema: Schema, atoms: readonly Schema[], property: string): Slot | undefined {
  const alone = atoms.length === 1 ? schema.properties?.get(property) : undefined;
  if (alone) return IS_URL_OR_PATH.test(descriptionOf(alone)) ? undefined : slotOf(alone);
  const all = schemasOfProperty(atoms, property);
  if (all.some((id) => IS_URL_OR_PATH.test(descriptionOf(id)))) return undefined;
  const ownAtoms = flattenInPlace([schema]).atoms;
  const own = schemasOfProperty(ownAtoms, property).at(-1);
  if (own) return all.length === 1 ? slotOf(own) : slotAt(own, all);
  const owner = ownAtoms.findLast(({ properties }) => properties) ?? schema;
  const slot = owner.choices ? undefined : slotAt(owner, all);
  return slot && { ...slot, property };
}

/** Whether a view points at `noun` by a field other than its own ID, and so is something else. */
export function refersTo(view: View, noun: string): boolean {
  if (noun === "" || isRelatedNoun(view.noun, noun)) return false;
  return view.fields.some((field) => field !== view.idName && (idStemOf(field) ?? field) === noun);
}

// A site is a property or a parameter, with the context from which its entity is guessed.
import { flatten, flattenInPlace } from "../../model/schemas/all-of.js";
import type { Api, Operation, Parameter } from "../../normalize/api.js";
import type { Schema } from "../../normalize/schema.js";
import { isNamed, schemasOf } from "../schema-index.js";
import { descriptionOf, inPlace, isDeadEnd, isLeaf, itemSlotOf, parameterSlotOf, type Slot, slotOf } from "../slots.js";
import { propertiesOf } from "../views.js";
import { IS_DELIMITED_LIST, IS_URL_OR_PATH } from "../vocabulary.js";

export interface Site {
  readonly name: string;
  readonly schema: Schema;
  readonly description: string;
  /** The place of the value, or of the items if it is a list. Nothing unless they can take a brand. */
  readonly slot: Slot | undefined;
  readonly isList: boolean;
  /** The properties or parameters beside it. */
  readonly siblings: ReadonlyMap<string, Schema>;
  /** For a property: the whole object. */
  readonly holder: Schema | undefined;
  /** The name of the holder, or of the property that the holder is under. */
  readonly label: string;
  /** Given for a parameter, and for what is written in place in a body. */
  readonly operation: Operation | undefined;
  readonly parameter: Parameter | undefined;
}

type Surroundings = Pick<Site, "label" | "operation">;

const NO_PLACE: Pick<Site, "slot" | "isList"> = { slot: undefined, isList: false };

/** Looks past `null` and fixed values, as in "a list, or an empty string to clear it". */
function placeOf(schema: Schema): Pick<Site, "slot" | "isList"> {
  const items = itemSlotOf(schema);
  const slot = items ?? slotOf(schema);
  if (slot || isLeaf(schema)) return { slot, isList: items !== undefined };
  const members = inPlace(schema, "choices")?.[0]?.members;
  if (!members) return NO_PLACE;
  const [only, another] = members.filter(({ values, types }) => !values && types?.join() !== "null");
  return only && !another ? placeOf(only) : NO_PLACE;
}

/** A large spec has tens of thousands of properties, and few of them matter. So all but the name is worked out on demand. */
class PropertySite implements Site {
  readonly name: string;
  readonly schema: Schema;
  readonly holder: Schema;
  readonly label: string;
  readonly operation: Operation | undefined;
  readonly parameter: undefined = undefined;
  #place: Pick<Site, "slot" | "isList"> | undefined;

  constructor(name: string, schema: Schema, holder: Schema, { label, operation }: Surroundings) {
    this.name = name;
    this.schema = schema;
    this.holder = holder;
    this.label = label;
    this.operation = operation;
  }

  get description(): string {
    return descriptionOf(this.schema);
  }

  get slot(): Slot | undefined {
    this.#place ??= placeOf(this.schema);
    return this.#place.slot;
  }

  get isList(): boolean {
    this.#place ??= placeOf(this.schema);
    return this.#place.isList;
  }

  get siblings(): ReadonlyMap<string, Schema> {
    const { holder } = this;
    return (!holder.ref && !holder.allOf && holder.properties) || propertiesOf(flatten([holder]).atoms);
  }
}

/** Says by its name and its description whether a plain value is worth a site. */
type Filter = (name: string, description: string) => boolean;

function parameterSites(operation: Operation, isWanted: Filter): Site[] {
  const siblings = new Map<string, Schema>();
  const sites: Site[] = [];
  for (const parameter of operation.parameters) {
    const { name, schema, doc, usedAt, media } = parameter;
    siblings.set(name, schema);
    if (media || parameter.at === operation.at || (parameter.in !== "path" && parameter.in !== "query")) continue;
    if (isLeaf(schema) && !isWanted(name, doc?.text ?? "")) continue;
    // The items of a shared list serve other operations too.
    const items = usedAt ? undefined : itemSlotOf(schema);
    sites.push({
      name,
      schema,
      description: doc?.text ?? "",
      slot: items ?? parameterSlotOf(parameter),
      isList: items !== undefined,
      siblings,
      holder: undefined,
      label: "",
      operation,
      parameter,
    });
  }
  return sites;
}

export function sitesOf({ definitions, operations }: Api, isWanted: Filter = () => true): Site[] {
  const sites = operations.flatMap((operation) => parameterSites(operation, isWanted));
  const seen = new Set<Schema>();
  const pending: { readonly holder: Schema; readonly around: Surroundings }[] = [];
  const add = (schema: Schema, around: Surroundings): void => {
    if (schema.properties || schema.items || schema.allOf || schema.choices || schema.additionalProperties)
      pending.push({ holder: schema, around });
  };
  for (const it of definitions) add(it.schema, { label: isNamed(it) ? it.key : "", operation: undefined });
  for (const operation of operations) {
    const around = { label: "", operation };
    for (const schema of schemasOf(operation.body?.content ?? [])) add(schema, around);
    for (const { content } of operation.responses) for (const schema of schemasOf(content)) add(schema, around);
  }
  for (const { holder, around } of pending) {
    if (seen.has(holder)) continue;
    seen.add(holder);
    for (const atom of holder.allOf ? flattenInPlace([holder]).atoms : [holder]) {
      if (atom.items) add(atom.items, around);
      if (atom.additionalProperties) add(atom.additionalProperties, around);
      if (atom.choices) for (const { members } of atom.choices) for (const member of members) add(member, around);
      atom.properties?.forEach((schema, name) => {
        const isPlain = isLeaf(schema);
        if (!isPlain || (isWanted(name, schema.doc?.text ?? "") && !isDeadEnd(schema)))
          sites.push(new PropertySite(name, schema, holder, around));
        if (!isPlain || schema.additionalProperties) add(schema, { label: name, operation: around.operation });
      });
    }
  }
  return sites;
}

/** Whether a place holds one ID, or a real list of them, rather than several in one string or an address. */
export function holdsIds({ description, isList }: Site, isPlural: boolean): boolean {
  if (IS_URL_OR_PATH.test(description)) return false;
  return isList || !(isPlural || IS_DELIMITED_LIST.test(description) || /^(?:an? |the )?list of\b/i.test(description));
}

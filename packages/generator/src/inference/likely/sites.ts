// A site is a property or a parameter, with the context from which its entity is guessed.
import { flatten, flattenInPlace } from "../../model/schemas/all-of.js";
import type { Api, Media, Operation, Parameter } from "../../normalize/api.js";
import { membersOf, type Schema } from "../../normalize/schema.js";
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

/** An object and its surroundings, which all its properties share. */
class Holder {
  readonly schema: Schema;
  readonly label: string;
  readonly operation: Operation | undefined;
  #properties: ReadonlyMap<string, Schema> | undefined;

  constructor(schema: Schema, label: string, operation: Operation | undefined) {
    this.schema = schema;
    this.label = label;
    this.operation = operation;
  }

  get properties(): ReadonlyMap<string, Schema> {
    this.#properties ??= propertiesOf(flatten([this.schema]).atoms);
    return this.#properties;
  }
}

/** A large spec has tens of thousands of properties, and few of them matter. So all but the name is worked out on demand. */
class PropertySite implements Site {
  readonly name: string;
  readonly schema: Schema;
  readonly #holder: Holder;
  #place: Pick<Site, "slot" | "isList"> | undefined;

  constructor(name: string, schema: Schema, holder: Holder) {
    this.name = name;
    this.schema = schema;
    this.#holder = holder;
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
    return this.#holder.properties;
  }

  get holder(): Schema {
    return this.#holder.schema;
  }

  get label(): string {
    return this.#holder.label;
  }

  get operation(): Operation | undefined {
    return this.#holder.operation;
  }

  get parameter(): undefined {
    return undefined;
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
  const holders: Holder[] = [];
  const add = (schema: Schema, label: string, operation: Operation | undefined): void => {
    const holdsAny = schema.properties || schema.items || schema.allOf || schema.choices || schema.additionalProperties;
    if (!holdsAny || seen.has(schema)) return;
    seen.add(schema);
    holders.push(new Holder(schema, label, operation));
  };
  const enter = (atom: Schema, holder: Holder): void => {
    const { label, operation } = holder;
    if (atom.items) add(atom.items, label, operation);
    if (atom.additionalProperties) add(atom.additionalProperties, label, operation);
    if (atom.choices) for (const member of membersOf([atom])) add(member, label, operation);
    atom.properties?.forEach((schema, name) => {
      const isPlain = isLeaf(schema);
      if (!isPlain || (!isDeadEnd(schema) && isWanted(name, schema.doc?.text ?? "")))
        sites.push(new PropertySite(name, schema, holder));
      if (!isPlain || schema.additionalProperties) add(schema, name, operation);
    });
  };
  for (const it of definitions) add(it.schema, isNamed(it) ? it.key : "", undefined);
  for (const operation of operations) {
    const addAll = ({ content }: { readonly content: readonly Media[] }): void => {
      if (content.length > 0) for (const schema of schemasOf(content)) add(schema, "", operation);
    };
    if (operation.body) addAll(operation.body);
    operation.responses.forEach(addAll);
  }
  // Entering a holder adds to the list that this loop is going through.
  for (const holder of holders) {
    if (!holder.schema.allOf) enter(holder.schema, holder);
    else for (const atom of flattenInPlace([holder.schema]).atoms) enter(atom, holder);
  }
  return sites;
}

/** Whether a place holds one ID, or a real list of them, rather than several in one string or an address. */
export function holdsIds({ description, isList }: Site, isPlural: boolean): boolean {
  if (description === "") return isList || !isPlural;
  if (IS_URL_OR_PATH.test(description)) return false;
  return isList || !(isPlural || IS_DELIMITED_LIST.test(description) || /^(?:an? |the )?list of\b/i.test(description));
}

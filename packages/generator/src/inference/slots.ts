// A slot is a string or number in the spec that can take `x-brand` without a warning.
import { memoizedByText } from "../collections/memoized.js";
import type { Place } from "../diagnostics/findings.js";
import { declaredTypes, flatten, flattenInPlace } from "../model/schemas/all-of.js";
import type { Parameter } from "../normalize/api.js";
import { type JsonType, type Schema, schemaWith } from "../normalize/schema.js";
import { narrowNumberOrText } from "../normalize/x-brand.js";

/** A place is a long text, and slow to look up. So where the object at the place is known, that stands for it. */
export type Spot = object | Place;

type Located = Pick<Schema, "at" | "source">;

export function spotOf({ at, source }: Located): Spot {
  return source ?? at;
}

export interface Slot {
  /** The object that gets `x-brand`, or with `property`, the schema that gets such a property. */
  readonly at: Place;
  /** Stands for `at` in sets and maps. */
  readonly spot: Spot;
  readonly property?: string;
  readonly base: "string" | "number";
  /** All the schemas that the value has to match. */
  readonly atoms: readonly Schema[];
  readonly isParameter?: boolean;
}

/** Whether a schema neither holds another nor refers to one. */
export function isLeaf(schema: Schema): boolean {
  return schema.isSlim || !(schema.ref || schema.allOf || schema.choices || schema.items || schema.properties);
}

/** A slot at `place` for the value that meets the schemas, if that is a free string or number. */
export function slotAt(place: Located, schemas: readonly Schema[]): Slot | undefined {
  const only = schemas.length === 1 ? schemas[0] : undefined;
  if (only && hasOneType(only)) {
    const base = freeBaseOf(only);
    return base && { at: place.at, spot: spotOf(place), base, atoms: schemas };
  }
  return mergedSlotAt(place, schemas);
}

/** Nearly every value has one type of its own, and needs no merging. */
function hasOneType({ types, ref, allOf }: Schema): boolean {
  return types?.length === 1 && !ref && !allOf;
}

function freeBaseOf(schema: Schema): Slot["base"] | undefined {
  const base = baseOf(schema.types?.[0]);
  return base && isFree(schema, schema.brand !== undefined) ? base : undefined;
}

/** Whether a schema is plainly neither a slot nor the way to one, as a boolean, a date or an enum is. */
export function isDeadEnd(schema: Schema): boolean {
  return isLeaf(schema) && hasOneType(schema) && !freeBaseOf(schema);
}

function mergedSlotAt(place: Located, schemas: readonly Schema[]): Slot | undefined {
  const { at } = place;
  // A reference to an object or a list is the next commonest case.
  const target = schemas.length === 1 ? schemas[0]?.ref?.schema : undefined;
  if (target && hasOneType(target) && !target.typesAreHint && !baseOf(target.types?.[0])) return undefined;
  const { atoms } = flatten(schemas);
  const isBranded = atoms.some(({ brand }) => brand !== undefined);
  if (!atoms.every((atom) => isFree(atom, isBranded))) return undefined;
  const types = declaredTypes(
    atoms.map((atom) => (atom.at === at ? asBranded(atom) : atom)),
    false,
  )?.filter((type) => type !== "null");
  const base = types?.length === 1 ? baseOf(types[0]) : undefined;
  return base && { at, spot: spotOf(place), base, atoms };
}

function isFree({ choices, conditions, contentSchema, values, format }: Schema, isBranded: boolean): boolean {
  if (choices || conditions || contentSchema || (values && !isBranded)) return false;
  return !format || !isOtherFormat(format);
}

const isOtherFormat = memoizedByText((format) => /^(?:binary|date|ur[il])/.test(format));

function baseOf(type: JsonType | undefined): Slot["base"] | undefined {
  return type === "string" ? type : type === "integer" || type === "number" ? "number" : undefined;
}

function asBranded(atom: Schema): Schema {
  if ((atom.types?.length ?? 0) < 2) return atom;
  const copy = schemaWith(atom.at, atom);
  narrowNumberOrText(copy);
  return copy;
}

/** The slot of a value that is written in place. Inside "this, or null", that is the "this". */
export function slotOf(schema: Schema): Slot | undefined {
  const inner = schema.nullable === "here" && !schema.types && schema.allOf?.length === 1 && schema.allOf[0];
  const slot = slotAt(schema, [schema]);
  return slot ?? (inner && schema.brand === undefined ? slotOf(inner) : undefined);
}

/** The slot of a list's items. Those of a named list serve its other users too, and are left alone. */
export function itemSlotOf(schema: Schema): Slot | undefined {
  const items = inPlace(schema, "items");
  return items && slotOf(items);
}

/** A keyword of a schema, or else of what its `allOf` has in place. */
export function inPlace<Keyword extends "items" | "choices" | "properties">(
  schema: Schema,
  keyword: Keyword,
): Schema[Keyword] | undefined {
  if (!schema.allOf && schema.ref?.origin !== "inline") return schema[keyword];
  return flattenInPlace([schema]).atoms.find((atom) => atom[keyword])?.[keyword];
}

/** A shared parameter is branded where it is used, since another use may be another entity's. */
export function parameterSlotOf({ schema, usedAt, media }: Parameter): Slot | undefined {
  const slot = media ? undefined : usedAt ? slotAt({ at: usedAt, source: undefined }, [schema]) : slotOf(schema);
  return slot && { at: slot.at, spot: slot.spot, base: slot.base, atoms: slot.atoms, isParameter: true };
}

export function isDeclared(slot: Slot): boolean {
  return slot.atoms.some(({ brand }) => brand !== undefined);
}

export function descriptionOf(schema: Schema): string {
  if (isLeaf(schema)) return schema.doc?.text ?? "";
  return schema.doc?.text ?? flatten([schema]).atoms.findLast(({ doc }) => doc?.text)?.doc?.text ?? "";
}

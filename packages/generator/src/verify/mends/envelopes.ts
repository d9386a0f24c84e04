// A spec often promises a `Pet` where a list of them comes, or a list where an envelope comes. The schema that is added
// then refers to `Pet`, which keeps its name and brands, where a copy made from what was seen would lose them.
import { isObject, type JsonObject } from "../../load/documents.js";
import { flatten, possibleTypes } from "../../model/schemas/all-of.js";
import type { JsonType, Schema } from "../../normalize/schema.js";
import type { Slot } from "../departures/slots.js";
import type { Structure } from "../departures/structure.js";
import { valueAt } from "./copy.js";
import type { ActionWriter } from "./writer.js";

function takes(schema: Schema, type: JsonType): boolean {
  const possible = possibleTypes(schema);
  return !possible || possible.includes(type) || (type === "integer" && possible.includes("number"));
}

/** The objects seen have all that `declared` requires, mostly its names, and its types. A `null` is mended later. */
export function resembles({ types, properties }: Structure, declared: Schema): boolean {
  if (types.size > 1 || !properties?.size) return false;
  const { atoms } = flatten([declared]);
  const schemasOf = (name: string): Schema[] => atoms.flatMap((atom) => atom.properties?.get(name) ?? []);
  const known = [...properties].filter(([name]) => schemasOf(name).length > 0);
  return (
    known.length * 2 > properties.size &&
    atoms.every(({ required = [] }) => required.every((name) => properties.get(name)?.always)) &&
    known.every(([name, { structure }]) =>
      [...structure.types].every((type) => type === "null" || schemasOf(name).every((it) => takes(it, type))),
    )
  );
}

/** Puts a reference in the place of each part of `alternatives` that resembles what the slot, or its list, declares. */
export function referToDeclared(
  alternatives: JsonObject[],
  seen: Structure,
  { schemas: [schema, ...more] }: Slot,
  writer: ActionWriter,
): JsonObject[] {
  const declared = schema?.ref ?? schema?.items?.ref;
  if (!schema || !declared || more.length > 0 || possibleTypes(declared.schema)?.join() !== "object")
    return alternatives;
  // The reference is copied as the spec wrote it, since it will stand in the same file.
  const $ref = valueAt(`${(schema.ref ? schema : schema.items)?.at}/$ref`, writer.documents);
  if (typeof $ref !== "string") return alternatives;

  const replaced = (inferred: unknown, structure: Structure | undefined): unknown => {
    if (!structure || !isObject(inferred)) return inferred;
    if (resembles(structure, declared.schema)) return { $ref };
    const { items, properties } = inferred;
    if (items) return { ...inferred, items: replaced(items, structure.items) };
    if (!isObject(properties)) return inferred;
    const members = Object.entries(properties).map(([name, member]) => [
      name,
      replaced(member, structure.properties?.get(name)?.structure),
    ]);
    return { ...inferred, properties: Object.fromEntries(members) };
  };
  return alternatives.map((alternative) => {
    // An empty list says nothing of its items, and `items: {}` would admit anything from then on.
    const isEmptyList = alternative["type"] === "array" && !seen.items?.types.size;
    return isEmptyList ? { ...alternative, items: { $ref } } : (replaced(alternative, seen) as JsonObject);
  });
}

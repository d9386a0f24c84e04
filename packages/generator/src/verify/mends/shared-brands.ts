// A variant that is added to a union keeps the brands that all the others have, so `pet.id` stays a `PetId`.
import type { Place } from "../../diagnostics/findings.js";
import { flatten, possibleTypes } from "../../model/schemas/all-of.js";
import type { Schema } from "../../normalize/schema.js";
import type { Structure } from "../departures/structure.js";

function brandedProperty(member: Schema, name: string): { schema: Schema; brand: string | Place } | undefined {
  for (const schema of flatten([member]).atoms.flatMap((atom) => atom.properties?.get(name) ?? [])) {
    const atom = flatten([schema]).atoms.findLast(({ brand }) => brand !== undefined);
    // `x-brand: true` is named after the schema that has it.
    if (atom) return { schema, brand: typeof atom.brand === "string" ? atom.brand : atom.at };
  }
  return undefined;
}

/** For each property seen that has one brand in every member and is of that brand's type: a schema that says so. */
export function sharedBrands(members: readonly Schema[], { properties }: Structure): Map<string, Schema> {
  const shared = new Map<string, Schema>();
  for (const [name, { structure }] of properties ?? []) {
    const [first, ...others] = members.map((member) => brandedProperty(member, name));
    if (!first || others.some((other) => other?.brand !== first.brand)) continue;
    const possible = possibleTypes(first.schema) ?? [];
    if ([...structure.types].every((type) => possible.includes(type))) shared.set(name, first.schema);
  }
  return shared;
}

// What a schema says about a union, beyond its members: the discriminator, and null as one of two choices.
import { inside, type Place } from "../diagnostics/findings.js";
import { isObject } from "../load/documents.js";
import { textOf } from "./reader.js";
import type { Definition, Discriminator, Schema } from "./schema.js";
import type { SchemaScope } from "./schema-scope.js";

export function readDiscriminator(value: unknown, at: Place, scope: SchemaScope): Discriminator | undefined {
  const source = isObject(value) ? value : { propertyName: value };
  const property = source["propertyName"];
  if (typeof property !== "string" || property === "") {
    scope.reader.ignore(value, at, "a discriminator with a propertyName");
    return undefined;
  }
  const mapping = new Map<string, Definition>();
  for (const [tag, entry] of Object.entries(isObject(source["mapping"]) ? source["mapping"] : {})) {
    // Pydantic may map a value to a whole nested union. That entry is skipped, because the members' `const` values say
    // the same.
    if (isObject(entry) && !("$ref" in entry)) continue;
    const target = scope.mapped(String(isObject(entry) ? entry["$ref"] : entry), inside(`${at}/mapping`, tag));
    if (target) mapping.set(tag, target);
  }
  const other = textOf(source["defaultMapping"]);
  return { at, property, mapping, fallback: other ? scope.mapped(other, `${at}/defaultMapping`) : undefined };
}

/** `anyOf: [X, null]` is how 3.1 spells a nullable X. As an `allOf` it keeps X's name and takes a brand. */
export function foldNullMember(schema: Schema): void {
  const [choice, another] = schema.choices ?? [];
  if (choice?.members.length !== 2 || another || schema.discriminator || schema.conditions) return;
  if (schema.types || schema.values || schema.allOf || schema.ref) return;
  const others = choice.members.filter((member) => !isOnlyNull(member));
  if (others.length !== 1) return;
  schema.allOf = others;
  schema.choices = undefined;
  schema.nullable ??= "here";
}

function isOnlyNull({ types, values, ref, allOf, choices, conditions }: Schema): boolean {
  if (ref || allOf || choices || conditions || types?.includes("null") === false) return false;
  return values ? values.length === 1 && values[0] === null : types?.length === 1;
}

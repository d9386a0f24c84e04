// Finds the tags of a union's members: the values of the discriminator property that select each one.

import { hasType, spelledAs } from "../../normalize/json-values.js";
import type { Choice, Definition, Discriminator, Schema } from "../../normalize/schema.js";
import { isTag, type Tag } from "../shape.js";
import {
  declaredTypes,
  definitionOf,
  flatten,
  flattenInPlace,
  listedValues,
  requires,
  schemasOfProperty,
} from "./all-of.js";

/** Text from a mapping or a name, as a value of the property's declared type; nothing if it cannot be one. */
export function typedTag(text: string, atoms: readonly Schema[], property: string): Tag | undefined {
  const types = declaredTypes(flatten(schemasOfProperty(atoms, property)).atoms, true);
  return types?.some((type) => type !== "null") ? spelledAs(text, types) : text;
}

/** The values that the last schema to list any allows for a property. */
export function listedTags(atoms: readonly Schema[], property: string): Tag[] | undefined {
  for (const schema of schemasOfProperty(atoms, property).reverse()) {
    const own = flatten([schema]).atoms;
    const types = declaredTypes(own, false);
    const values = listedValues(own)?.filter((value) => value !== null && (!types || hasType(value, types)));
    if (values) return values.length > 0 && values.every(isTag) ? values : undefined;
  }
  return undefined;
}

/** The tag from `x-discriminator-value` or the schema's name, spelled as the property's enum has it. */
export function namedTag(name: string, atoms: readonly Schema[], property: string): Tag | undefined {
  const listed = listedTags(atoms, property);
  if (!listed) return typedTag(name, atoms, property);
  const loosely = (text: Tag): string =>
    String(text)
      .toLowerCase()
      .replace(/[\s_-]/g, "");
  return listed.find((tag) => String(tag) === name) ?? listed.find((tag) => loosely(tag) === loosely(name));
}

/** Follows aliases, which are schemas that only `$ref` another, to the definition at the end. */
export function resolveAlias(definition: Definition): Definition {
  const seen = new Set([definition]);
  let last = definition;
  for (const current of seen) {
    last = current;
    if (current.schema.ref && definitionOf(current.schema)) seen.add(current.schema.ref);
  }
  return last;
}

const keysByTarget = new WeakMap<Discriminator, Map<Definition, string[]>>();

export function mappedKeys(discriminator: Discriminator, definition: Definition): readonly string[] {
  let index = keysByTarget.get(discriminator);
  if (!index) {
    index = new Map();
    for (const [key, target] of discriminator.mapping)
      index.set(resolveAlias(target), [...(index.get(resolveAlias(target)) ?? []), key]);
    keysByTarget.set(discriminator, index);
  }
  return index.get(resolveAlias(definition)) ?? [];
}

/** The tags that inheritance gives a definition and its descendants. */
export type InheritedTags = (definition: Definition, property: string) => readonly Tag[] | undefined;

/** The `oneOf` or `anyOf` inside a schema. One that lists the schema itself comes from its parent, and does not count. */
function nestedChoice(schema: Schema): [Choice, Schema] | undefined {
  const { atoms, definitions } = flatten([schema]);
  const holder = atoms.findLast((atom) => atom.choices);
  const choice = holder?.choices?.[0];
  const isMember = choice?.members.some((member) => member.ref && definitions.includes(member.ref));
  return holder && choice && !isMember ? [choice, holder] : undefined;
}

/** The tags of each member under a discriminator, from the first source that has any. */
export function declaredTags(
  members: readonly Schema[],
  discriminator: Discriminator,
  shared: readonly Schema[],
  inheritedTags: InheritedTags,
  open: readonly Choice[] = [],
): (readonly Tag[])[] {
  const { property } = discriminator;
  const atomsOf = members.map((member) => flatten([member]).atoms);
  const listed = atomsOf.map((atoms) => listedTags(atoms, property));
  const uses = new Map<string, number>();
  for (const tags of listed) uses.set(String(tags), (uses.get(String(tags)) ?? 0) + 1);

  return members.map((member, index) => {
    const atoms = [...shared, ...(atomsOf[index] ?? [])];
    const tagsOf = (definition: Definition | undefined): readonly Tag[] | undefined => {
      const keys = definition ? mappedKeys(discriminator, definition) : [];
      if (keys.length > 0) return keys.flatMap((key) => typedTag(key, atoms, property) ?? []);
      return definition && inheritedTags(definition, property);
    };
    const definition = definitionOf(member);
    const known = tagsOf(definition);
    if (known) return known;
    // An enum that several members repeat lists the whole union's tags, not their own.
    const own = listed[index];
    if (own && (own.length === 1 || uses.get(String(own)) === 1)) return own;
    const [choice, holder] = nestedChoice(member) ?? [];
    if (
      choice &&
      !open.includes(choice) &&
      open.length < 8 &&
      (!isOtherUnion(holder, property) || choice.members.every((inner) => listedTags(flatten([inner]).atoms, property)))
    ) {
      const inner = (!isOtherUnion(holder, property) && holder?.discriminator) || discriminator;
      const nested = declaredTags(choice.members, inner, atoms, inheritedTags, [...open, choice]);
      if (nested.every((tags) => tags.length > 0)) return [...new Set(nested.flat())];
    }
    const inPlace = flattenInPlace([definition?.schema ?? member]);
    const written = inPlace.atoms.findLast((atom) => atom.tag !== undefined)?.tag;
    if (written !== undefined) return [typedTag(written, atoms, property) ?? []].flat();
    const named = definition ?? (inPlace.definitions.length === 1 ? inPlace.definitions[0] : undefined);
    return tagsOf(named) ?? [(named && namedTag((named.generic ?? named).key, atoms, property)) ?? own ?? []].flat();
  });
}

function isOtherUnion(holder: Schema | undefined, property: string): boolean {
  return holder?.discriminator !== undefined && holder.discriminator.property !== property;
}

const USUAL_DISCRIMINATORS = ["type", "kind", "object", "event", "status"];

/** A required property that tells every member from every other, when there is no discriminator to name it. */
export function implicitDiscriminator(
  members: readonly Schema[],
  shared: readonly Schema[],
  inheritedTags: InheritedTags,
): [property: string, tags: (readonly Tag[])[]] | undefined {
  const constantsOf = (
    member: Schema,
    property: string,
    outer: readonly Schema[],
    depth: number,
  ): readonly Tag[] | undefined => {
    const definition = definitionOf(member);
    const inherited = definition && inheritedTags(definition, property);
    if (inherited) return inherited;
    const atoms = [...outer, ...flatten([member]).atoms];
    const choice = depth < 3 ? nestedChoice(member)?.[0] : undefined;
    const nested = choice?.members.map((inner) => constantsOf(inner, property, atoms, depth + 1));
    if (nested?.every((tags) => tags !== undefined)) return [...new Set(nested.flat())];
    const schemas = flatten(schemasOfProperty(atoms, property)).atoms;
    const isFixed = schemas.every((atom) => !atom.nullable && !atom.openValues && !atom.values?.includes(null));
    const values = requires(atoms, property) && isFixed ? listedValues(schemas) : undefined;
    return values?.length && values.every(isTag) && listedTags(atoms, property)?.some((tag) => values.includes(tag))
      ? values
      : undefined;
  };
  const namesIn = (member: Schema, depth: number): string[] => {
    const inner = depth < 3 ? nestedChoice(member)?.[0].members[0] : undefined;
    const names = flatten([member]).atoms.flatMap((atom) => [
      ...(atom.required ?? []),
      ...(atom.discriminator ? [atom.discriminator.property] : []),
    ]);
    return inner ? [...names, ...namesIn(inner, depth + 1)] : names;
  };
  const rank = (name: string): number =>
    USUAL_DISCRIMINATORS.includes(name) ? USUAL_DISCRIMINATORS.indexOf(name) : USUAL_DISCRIMINATORS.length;
  const candidates = new Set([...shared.flatMap((atom) => atom.required ?? []), ...namesIn(members[0] as Schema, 0)]);
  for (const property of [...candidates].sort().sort((a, b) => rank(a) - rank(b))) {
    const seen = new Set<Tag>();
    const all: (readonly Tag[])[] = [];
    for (const member of members) {
      const tags = constantsOf(member, property, shared, 0);
      if (!tags || tags.some((tag) => seen.has(tag))) break;
      for (const tag of tags) seen.add(tag);
      all.push(tags);
    }
    if (all.length === members.length) return [property, all];
  }
  return undefined;
}

// Finds the schemas that a shape was made from. A shape keeps the places of its properties, and little else.

import { declaredTypes, type Flat, flatten, listedValues, schemasUnder } from "../../model/schemas/all-of.js";
import { isSatisfied } from "../../model/schemas/one-of-any-of.js";
import type { ObjectShape, Shape } from "../../model/shape.js";
import type { Api } from "../../normalize/api.js";
import type { Choice, Schema } from "../../normalize/schema.js";
import type { Spec } from "../judge/spec.js";

/** Nested `oneOf` and `anyOf` multiply the alternatives. The model stops merging them well below this limit. */
const MAX_ALTERNATIVES = 2000;

/** Each way to take one member from every `oneOf` and `anyOf`. */
function alternativesOf(schemas: readonly Schema[]): Flat[] {
  const found: Flat[] = [];
  const expand = (flat: Flat, settled: readonly Choice[]): void => {
    if (found.length >= MAX_ALTERNATIVES) return;
    const [choice] = flat.atoms.flatMap((holder) =>
      (holder.choices ?? []).filter((it) => !settled.includes(it) && !isSatisfied(it, holder, flat)),
    );
    if (!choice) found.push(flat);
    else for (const member of choice.members) expand(flatten([member], flat), [...settled, choice]);
  };
  expand(flatten(schemas), []);
  return found;
}

function objectFit({ properties }: ObjectShape, atoms: readonly Schema[]): number {
  const places = new Set(atoms.flatMap((atom) => [...(atom.properties?.values() ?? [])].map(({ at }) => at)));
  const required = new Set(atoms.flatMap((atom) => atom.required ?? []));
  let score = -(places.size + required.size) / 1000;
  for (const it of properties) score += Number(places.has(it.at)) + Number(required.has(it.name) === it.required) / 10;
  return score;
}

/** Scores how likely it is that these schemas produced the shape. */
function fit(shape: Shape, atoms: readonly Schema[], spec: Spec): number {
  const types = declaredTypes(atoms, true);
  const inner = (member: Shape | undefined, keyword: "items" | "additionalProperties"): number => {
    const schemas = schemasUnder(atoms, keyword);
    if (!member || schemas.length === 0) return 0;
    return Math.max(0, ...alternativesOf(schemas).map((flat) => fit(member, flat.atoms, spec))) + 0.01;
  };
  switch (shape.kind) {
    case "object":
      return types?.includes("object") === false
        ? -Infinity
        : objectFit(shape, atoms) + inner(shape.rest, "additionalProperties");
    case "array":
      return types?.includes("array") === false ? -Infinity : inner(shape.items, "items");
    case "enum":
      return listedValues(atoms)?.filter((value) => shape.values.includes(value)).length ?? -1;
    case "ref":
      return Number(atoms.some(({ at }) => at === spec.types.get(shape.name)?.at));
    case "nullable":
    case "refined":
      return fit(shape.base, atoms, spec);
    case "union":
      return Math.max(...shape.members.map((member) => fit(member, atoms, spec)));
    case "number":
      return Number(types?.includes(shape.type === "number" ? "number" : "integer") ?? 0);
    default:
      return Number(types?.some((type) => type === shape.kind) ?? 0);
  }
}

export function sourceSchemasOf(shape: Shape, schemas: readonly Schema[], spec: Spec): readonly Schema[] {
  const all = alternativesOf(schemas);
  const scores = all.length > 1 ? all.map(({ atoms }) => fit(shape, atoms, spec)) : [0];
  let best = all[scores.indexOf(Math.max(...scores))] ?? flatten(schemas);
  // A variant that only a discriminator names is merged in without being referred to.
  for (const { name, at } of shape.kind === "object" ? shape.properties : []) {
    if (best.atoms.some((atom) => atom.properties?.get(name)?.at === at)) continue;
    let outer = at;
    while (outer.includes("/") && !spec.definitions.has(outer)) outer = outer.slice(0, outer.lastIndexOf("/"));
    const definition = spec.definitions.get(outer);
    const wider = definition && flatten([definition.schema], best);
    if (wider?.atoms.some((atom) => atom.properties?.get(name)?.at === at)) best = wider;
  }
  // A copy, since slots are remembered by the identity of this list.
  return [...best.atoms];
}

/** The schemas that speak of the same value in any alternative, the outermost first. */
export function schemasForSameValue(schemas: readonly Schema[]): Schema[] {
  const parts = new Set(schemas);
  for (const { ref, allOf = [], choices = [] } of parts) {
    for (const part of [...(ref ? [ref.schema] : []), ...allOf, ...choices.flatMap((it) => it.members)])
      parts.add(part);
  }
  return [...parts];
}

/** All that a response may be checked against. */
export function everySchema({ operations }: Api): Set<Schema> {
  const media = operations.flatMap(({ responses }) => responses.flatMap(({ content }) => content));
  const all = new Set(media.flatMap(({ schema }) => schema ?? []));
  for (const { ref, allOf = [], choices = [], properties, items, additionalProperties } of all) {
    const members = [...allOf, ...choices.flatMap((it) => it.members), ...(properties?.values() ?? [])];
    for (const inner of [ref?.schema, items, additionalProperties, ...members]) if (inner) all.add(inner);
  }
  return all;
}

/** `items` with no `type` is read as a list, but some generators write it around an object. */
export function isTypelessList({ items, types, ref, allOf, choices, properties }: Schema): boolean {
  return Boolean(items) && !types && !ref && !allOf && !choices && !properties;
}

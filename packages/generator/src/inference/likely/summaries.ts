// Objects that show an entity in part, and that no collection hands out: summaries, webhook payloads and `/users/me`.
import type { Operation } from "../../normalize/api.js";
import type { Entity } from "../entities.js";
import { schemasOf } from "../schema-index.js";
import { inPlace } from "../slots.js";
import type { View } from "../views.js";
import { idStemOf, nounOf, nounOfName, wordsOf } from "../words.js";
import type { Catalog, Guess } from "./catalog.js";
import type { ForeignKeys } from "./foreign-keys.js";
import { readStem } from "./nouns.js";
import { isOneOfSeveral } from "./polymorphic-keys.js";
import type { Site } from "./sites.js";
import { isPersonRole } from "./vocabulary.js";

/** The share of its properties that a summary has in common with its entity, at the least. */
const MIN_LIKENESS = 0.6;

export type Summary = readonly [View, Guess];

function isFree(view: View | undefined, catalog: Catalog): view is View {
  const isWanted = (it: View): boolean => catalog.isWanted(catalog.ofView(it));
  return view?.slot !== undefined && !isWanted(view) && !view.bases.some(isWanted);
}

/** A membership has a user's name and email too, but also a key that points at the user. */
function pointsAt(view: View, entity: Entity, catalog: Catalog): boolean {
  const known = catalog.fieldsOf(entity);
  const nouns = catalog.nounsOf(entity);
  return view.fields.some((field) => !known.has(field) && field !== view.idName && nouns.has(idStemOf(field) ?? field));
}

/** Of the entities with one noun, the one that a view clearly resembles most. */
function closest(view: View, candidates: readonly Entity[], catalog: Catalog): Entity | undefined {
  const [best, next] = candidates
    .map((entity) => ({ entity, likeness: catalog.likeness(view, entity) }))
    .sort((a, b) => b.likeness - a.likeness);
  return best && best.likeness >= MIN_LIKENESS && best.likeness - (next?.likeness ?? 0) > 0.1 ? best.entity : undefined;
}

/** `InviteGuild`, if it looks like a guild. */
export function namedSummary(view: View, catalog: Catalog): Summary[] {
  if (!view.name || view.fields.length < 3 || !isFree(view, catalog)) return [];
  const { endings, isExternal } = readStem(view.noun);
  if (isExternal) return [];
  const candidates = endings.map((noun) => catalog.named(noun)).find((it) => it.length > 0);
  const entity = closest(view, candidates ?? [], catalog);
  if (!entity || pointsAt(view, entity, catalog)) return [];
  // Nearly everything has a name and a date, so a short view has to match in full.
  const isDoubtful = catalog.likeness(view, entity) < (view.fields.length < 6 ? 1 : 0.8);
  return [[view, { entity, reason: `${view.name} has this entity's name and properties.`, isDoubtful }]];
}

/** An object without a name of its own, under a property that names an entity or a role. */
export function nestedSummary(site: Site, keys: ForeignKeys, catalog: Catalog): Summary | undefined {
  const value = site.schema.items ?? site.schema;
  if (site.slot || !(value.properties || value.allOf || value.choices)) return undefined;
  const members = value.choices?.[0]?.members.filter(({ types }) => types?.join() !== "null") ?? [value];
  const object = members.length === 1 ? members[0] : undefined;
  if (!object || !inPlace(object, "properties")) return undefined;
  const view = catalog.views.of(object);
  if (!isFree(view, catalog) || view.name) return undefined;
  const stem = nounOfName(site.name);
  const sameNamed = catalog.named(stem);
  const bestMatch = sameNamed.length > 1 ? closest(view, sameNamed, catalog) : undefined;
  const guess = bestMatch ? { entity: bestMatch, isDoubtful: false } : keys.ofStem(stem, site);
  if (!guess || pointsAt(view, guess.entity, catalog)) return undefined;
  // An author or an assignee is a person, whatever else the schema that they share with owners allows.
  const isPolymorphic = (stem === "owner" || !isPersonRole(stem)) && isOneOfSeveral(object, catalog);
  const isDoubtful = guess.isDoubtful || isPolymorphic || catalog.likeness(view, guess.entity) < MIN_LIKENESS;
  return [view, { entity: guess.entity, reason: `The ID of an object under '${site.name}'.`, isDoubtful }];
}

/** What `/users/@me` or `/me` answers with. */
export function currentSummary({ method, path, responses }: Operation, catalog: Catalog): Summary[] {
  const match = method === "GET" && /(?:^|\/([^/{}]*))\/(?:[@~]?me|self|current|myself|whoami)\/?$/.exec(path);
  if (!match) return [];
  const isPerson = /^(?:|v?[\d.]+|api|auth)$/.test(match[1] ?? "");
  const entity = isPerson ? catalog.people?.entity : catalog.endingOf(nounOf(wordsOf(match[1] ?? "")).split(" "));
  const schemas = schemasOf(responses.filter(({ status }) => status[0] === "2").flatMap(({ content }) => content));
  return schemas.flatMap((schema): Summary[] => {
    const view = catalog.views.of(schema) ?? catalog.views.of(schema.properties?.get("data") ?? schema);
    if (!entity || !isFree(view, catalog) || pointsAt(view, entity, catalog)) return [];
    return [[view, { entity, reason: `The ID of what ${path} answers with.` }]];
  });
}

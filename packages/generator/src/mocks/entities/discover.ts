// Finds the entities of an API, and the routes that list them or lead to one.
import { wordsOf } from "../../inference/words.js";
import type { Operation } from "../../model/model.js";
import type { Pagination } from "../../pagination/index.js";
import type { Recipe } from "../runtime.js";
import { type Bodies, type Part, responseOf } from "./bodies.js";
import { type Catalog, type Entity, idOf } from "./catalog.js";
import { pagingOf } from "./paging.js";
import { type Endpoint, endpointFor, type Route, stepsOf } from "./routes.js";

export interface Discovery {
  readonly bodies: Bodies;
  readonly catalog: Catalog;
  readonly routes: ReadonlyMap<string, Route>;
  readonly pagination: ReadonlyMap<Operation, Pagination>;
  /** By the key of a route such as `/pets/{}`. */
  readonly items: Map<string, { readonly entity: Entity; readonly by: string }>;
  readonly lists: Map<Endpoint, { readonly entity: Entity; readonly list: Part }>;
}

export function hasWord({ operation }: Endpoint, words: RegExp): boolean {
  return [...wordsOf(operation.id ?? ""), ...wordsOf(operation.url.replace(/.*\//, ""))].some((it) => words.test(it));
}

export function subjectIn({ description, route }: Endpoint, { bodies }: Discovery): Part | undefined {
  return bodies.subjectOf(responseOf(description), route.noun);
}

function listIn(endpoint: Endpoint, { bodies, pagination }: Discovery): Part | undefined {
  const { description, operation, route } = endpoint;
  const at = pagination.get(operation)?.items;
  const paged = at && bodies.itemsOf(bodies.partAt(responseOf(description), at) ?? { kind: "unknown" });
  if (paged) return { at, recipe: paged };
  const reads =
    operation.method === "GET" ||
    operation.asQuery ||
    (operation.method === "POST" && hasWord(endpoint, /^(?:list|search|query|find)$/));
  return reads ? bodies.listOf(responseOf(description), route.noun) : undefined;
}

function discoverItem(route: Route, found: Discovery): void {
  const { bodies, catalog, routes } = found;
  const [first] = route.endpoints as [Endpoint];
  const getter = endpointFor(route, "GET");
  if (getter && bodies.itemsOf(responseOf(getter.description) ?? { kind: "unknown" })) return;
  const parameter = stepsOf(getter ?? first).at(-1)?.[1];
  const collection = routes.get(route.parentKey);
  const lister = endpointFor(collection, "GET");
  const shown = [getter, endpointFor(route, "PUT"), endpointFor(route, "PATCH"), endpointFor(collection, "POST")];
  const parts = [
    ...shown.map((endpoint) => [endpoint, endpoint && subjectIn(endpoint, found), false] as const),
    [lister, lister && listIn(lister, found), true] as const,
  ];
  // An answer that is no more than an ID says little about the entity.
  const isThin = (part: Part | undefined): boolean => bodies.propertiesOf(part?.recipe).size < 2;
  // A union of the listed model with another, such as its deleted form, is not what is stored.
  const listed = parts.at(-1)?.[1]?.recipe;
  const isWider = ({ recipe }: Part): boolean =>
    recipe.kind === "union" &&
    listed?.kind === "ref" &&
    recipe.members.some((it) => it.kind === "ref" && it.name === listed.name);
  const rank = (part: Part | undefined): number => Number(isThin(part) || (part !== undefined && isWider(part)));
  for (const [endpoint, part, isItem] of parts.sort((a, b) => rank(a[1]) - rank(b[1]))) {
    const by = parameter && part && catalog.keyFor(parameter, part.recipe, route.noun);
    if (!parameter || !endpoint || !part || by === undefined) continue;
    const entity = catalog.add(part, endpoint, isItem, by);
    const declared = bodies.propertiesOf(part.recipe).get(by) as Recipe;
    const key = (entity.brand && declared.refers === entity.brand && idOf(entity)) || by;
    catalog.addKey(entity, key, parameter.recipe, declared);
    found.items.set(route.key, { entity, by: key });
    return;
  }
}

function discoverList(endpoint: Endpoint, found: Discovery): void {
  const { bodies, catalog, items, pagination } = found;
  const { route, description, operation } = endpoint;
  const list = listIn(endpoint, found);
  if (!list || items.has(route.key)) return;
  const below = items.get(`${route.key}/{}`)?.entity;
  const isObject = bodies.isObject(list.recipe);
  const { position, fields, linkHeader } = pagingOf(description, list.at, pagination.get(operation), bodies);
  const isStored = isObject && (bodies.idOf(list.recipe, route.noun) !== undefined || endpointFor(route, "POST"));
  const known = isObject ? (below ?? catalog.of(list.recipe, route.noun)) : undefined;
  const entity =
    known ?? (isStored || position || fields || linkHeader ? catalog.add(list, endpoint, true) : undefined);
  if (entity) found.lists.set(endpoint, { entity, list });
}

export function discover(found: Discovery): void {
  const { catalog, bodies, items } = found;
  const routes = [...found.routes.values()];
  const endpoints = routes.flatMap((route) => route.endpoints);
  for (const route of routes) if (route.endsInParameter) discoverItem(route, found);
  for (const endpoint of endpoints) discoverList(endpoint, found);
  // What no route leads to may still be asked for by its ID, as in `GET /pet?id=1`.
  for (const endpoint of endpoints) {
    const subject = found.lists.has(endpoint) ? undefined : subjectIn(endpoint, found);
    const id = subject && bodies.idOf(subject.recipe, endpoint.route.noun);
    if (subject && id && bodies.propertiesOf(subject.recipe).get(id)?.refers) catalog.add(subject, endpoint, false);
  }
  for (const route of routes.filter(({ endsInParameter, key }) => endsInParameter && !items.has(key))) {
    const entity = catalog.ofBrand(stepsOf(route.endpoints[0] as Endpoint).at(-1)?.[1].recipe.refers);
    if (entity) items.set(route.key, { entity, by: idOf(entity) as string });
  }
}

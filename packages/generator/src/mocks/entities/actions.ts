// Decides what each operation does to the store.
import { idStemOf, keyOf, nounOfName, wordsOf } from "../../inference/words.js";
import type { Action, ItemAction, ListAction, Lookup, Parent } from "../runtime.js";
import { OWN_ID, type Path, requestOf } from "./bodies.js";
import { type Entity, idOf, isNounOf, nounsOf } from "./catalog.js";
import { type Discovery, hasWord, subjectIn } from "./discover.js";
import { filtersOf } from "./filters.js";
import { linksTo } from "./links.js";
import { pagingOf } from "./paging.js";
import { type Endpoint, endpointFor, stepsOf } from "./routes.js";

const CREATES = /^(?:create|add|new|insert|register|place|signup)$/;
const UPDATES = /^(?:update|edit|modify|patch|put|set)$/;
const DELETES = /^(?:delete|remove|destroy)$/;
const READS = /^(?:get|info|retrieve|describe|show|fetch|read|find)$/;
const NO_CREATION = /^(?:search|query|list|find|delete|remove|update|validate|batch|bulk)$/;

/** Where the response shows the entity, if it does. */
function shownAt(entity: Entity, endpoint: Endpoint, found: Discovery): { at?: Path } {
  const { bodies, catalog } = found;
  const subject = subjectIn(endpoint, found);
  if (!subject) return {};
  const known = catalog.of(subject.recipe, endpoint.route.noun);
  const [names, own] = [[...bodies.propertiesOf(subject.recipe).keys()], bodies.propertiesOf(entity.recipe)];
  const isAlike =
    names.some((it) => entity.keys.has(it)) || names.filter((it) => own.has(it)).length * 2 >= names.length;
  return (known ? known === entity : isAlike) ? { at: subject.at } : {};
}

/** Where the request has the entity's properties. */
function sentAt(entity: Entity, { description, route }: Endpoint, { bodies }: Discovery): Path {
  const { at = [] } = bodies.subjectOf(requestOf(description), route.noun) ?? {};
  return at[0] !== undefined && bodies.propertiesOf(entity.recipe).has(at[0]) ? [] : at;
}

function onItem(
  kind: ItemAction["kind"],
  entity: Entity,
  lookup: Omit<Lookup, "entity">,
  endpoint: Endpoint,
  found: Discovery,
): ItemAction {
  const from = kind === "update" || kind === "upsert" ? sentAt(entity, endpoint, found) : [];
  return {
    kind,
    entity: entity.name,
    ...lookup,
    ...shownAt(entity, endpoint, found),
    ...(from.length > 0 && { from }),
  };
}

/** An operation on a route such as `/pets/{id}`. */
function itemAction(endpoint: Endpoint, found: Discovery): ItemAction | undefined {
  const { route, description } = endpoint;
  const [item, parameter] = [found.items.get(route.key), stepsOf(endpoint).at(-1)?.[1]];
  if (!item || !parameter || found.lists.has(endpoint)) return undefined;
  const { entity, by } = item;
  const source = entity.source.endpoint.route;
  // `/teams/{id}/members/{userId}` is about a membership, and does not own the user.
  const isHome =
    source === route ||
    (isNounOf(entity, route.noun) && (source.noun === route.noun || !route.parentKey.includes("{")));
  const isShown = shownAt(entity, endpoint, found).at !== undefined;
  const creates =
    description.responses.some(({ status }) => status === "201") ||
    !endpointFor(found.routes.get(route.parentKey), "POST");
  const kinds: Record<string, ItemAction["kind"] | undefined> = {
    GET: isShown ? "read" : undefined,
    HEAD: "read",
    DELETE: isHome ? "delete" : "unlink",
    PUT: !isHome ? "link" : creates && description.body ? "upsert" : "update",
    PATCH: isHome || isShown ? "update" : undefined,
    POST: isHome ? "update" : "link",
  };
  const kind = kinds[description.method];
  return kind && onItem(kind, entity, { argument: ["path", parameter.name], by }, endpoint, found);
}

function listAction(endpoint: Endpoint, { lists, bodies, pagination }: Discovery): ListAction | undefined {
  const { entity, list } = lists.get(endpoint) ?? {};
  if (!entity || !list) return undefined;
  const { description, operation } = endpoint;
  const paging = pagingOf(description, list.at, pagination.get(operation), bodies);
  const filters = filtersOf(description, entity, paging, bodies);
  return { kind: "list", entity: entity.name, at: list.at, ...(filters.length > 0 && { filters }), paging };
}

/** An operation that takes an entity's ID in its query or body, as in `PUT /pet` or `POST /pets.delete`. */
function argumentAction(endpoint: Endpoint, found: Discovery): ItemAction | undefined {
  const { bodies, catalog } = found;
  const { description, operation, route } = endpoint;
  const { method } = description;
  const isPost = method === "POST";
  const verb = (own: string, words: RegExp): boolean =>
    own.split(" ").includes(method) || (isPost && hasWord(endpoint, words));
  const kind = verb("DELETE", DELETES)
    ? "delete"
    : verb("PUT PATCH", UPDATES)
      ? "update"
      : verb("GET", READS)
        ? "read"
        : undefined;
  const isVerb = (word: string): boolean => [DELETES, UPDATES, READS, /^(?:by|id)$/].some((it) => it.test(word));
  const objects = [route.key.split("/").slice(-1), route.key.split("/").slice(-2), [operation.id ?? ""]].map((parts) =>
    keyOf(
      nounOfName(
        parts
          .flatMap(wordsOf)
          .filter((it) => !isVerb(it))
          .join(" "),
      ),
    ),
  );
  const query = (description.parameters ?? []).filter((it) => it.in === "query");
  const inputs = [
    ...query.map(({ name, recipe }) => [["query", name], recipe] as const),
    ...[...bodies.propertiesOf(requestOf(description))].map(([name, recipe]) => [["body", name], recipe] as const),
  ];
  for (const [argument, { refers }] of inputs) {
    const entity = catalog.ofBrand(refers);
    if (!kind || !entity || !nounsOf(entity).some((it) => it && objects.includes(keyOf(it)))) continue;
    if (!OWN_ID.test(argument[1]) && !isNounOf(entity, idStemOf(argument[1]) ?? nounOfName(argument[1]))) continue;
    const action = onItem(kind, entity, { argument, by: idOf(entity) as string }, endpoint, found);
    if (kind !== "read" || action.at) return action;
  }
  return undefined;
}

const isOwnId = (entity: Entity, name: string): boolean =>
  nounsOf(entity).some((noun) => noun !== "" && noun === idStemOf(name));

/** `POST /teams/{id}/members` names a user and makes none. `POST /pages.create` makes a page, though it names its parent. */
function addsExisting(entity: Entity, endpoint: Endpoint, { bodies }: Discovery): boolean {
  const { description, route } = endpoint;
  const inputs = [
    ...stepsOf(endpoint).map(([, it]) => it.recipe),
    ...bodies.propertiesOf(requestOf(description)).values(),
  ];
  if (entity.brand === undefined || !inputs.some(({ refers }) => refers === entity.brand)) return false;
  const words = route.key.split("/").flatMap(wordsOf);
  const object = nounOfName(words.filter((it) => !CREATES.test(it)).join(" "));
  const saysSo = words.slice(-2).some((it) => CREATES.test(it)) && isNounOf(entity, object);
  return !saysSo && !isNounOf(entity, route.noun);
}

function createAction(endpoint: Endpoint, found: Discovery): Action | undefined {
  const { bodies, catalog, items, lists } = found;
  const { description, route } = endpoint;
  const request = requestOf(description);
  const says = hasWord(endpoint, CREATES) || description.responses.some(({ status }) => status === "201");
  if (
    description.method !== "POST" ||
    (request && bodies.itemsOf(request)) ||
    (!says && hasWord(endpoint, NO_CREATION))
  )
    return undefined;
  const subject = subjectIn(endpoint, found);
  const listed = lists.get(endpointFor(route, "GET") as Endpoint)?.entity;
  const entity =
    items.get(`${route.key}/{}`)?.entity ??
    listed ??
    (says && subject ? catalog.of(subject.recipe, route.noun) : undefined);
  if (!entity || !bodies.isObject(entity.recipe)) return undefined;
  if (addsExisting(entity, endpoint, found)) return undefined;
  const id = description.parameters?.find((it) => it.in === "query" && isOwnId(entity, it.name));
  return {
    kind: "create",
    entity: entity.name,
    ...shownAt(entity, endpoint, found),
    from: sentAt(entity, endpoint, found),
    ...(id && { id: ["query", id.name] }),
  };
}

/** A route without an ID of its own: `/me`, `/settings` or `/pets/{id}/status`. */
function singletonAction(endpoint: Endpoint, found: Discovery): Action | undefined {
  const { bodies, catalog, items } = found;
  const { description, route } = endpoint;
  const [isRead, isWrite] = [description.method === "GET", /^(?:PUT|PATCH)$/.test(description.method)];
  const getter = endpointFor(route, "GET");
  const subject = subjectIn(getter ?? endpoint, found);
  const entity = subject && catalog.of(subject.recipe, route.noun);
  const by = entity && idOf(entity);
  const steps = stepsOf(endpoint);
  if (entity && by !== undefined && (isRead || isWrite)) {
    if (!route.key.includes("{")) return getter && onItem(isRead ? "read" : "update", entity, { by }, endpoint, found);
    const [key = "", parameter] = steps.at(-1) ?? [];
    const item = items.get(key);
    if (isWrite && parameter && item?.entity === entity)
      return onItem("update", entity, { argument: ["path", parameter.name], by: item.by }, endpoint, found);
  }
  const isSaved = ({ description: it }: Endpoint): boolean =>
    /^(?:PUT|PATCH)$/.test(it.method) && bodies.isObject(requestOf(it) ?? { kind: "unknown" });
  if (!getter || !subject || !route.endpoints.some(isSaved)) return undefined;
  const { at } = subjectIn(endpoint, found) ?? subject;
  const from = bodies.subjectOf(requestOf(description), route.noun)?.at ?? [];
  return isRead
    ? { kind: "load", at }
    : isSaved(endpoint)
      ? { kind: "save", at, from: subject.at.length > 0 ? from : [] }
      : undefined;
}

export function actionOf(endpoint: Endpoint, found: Discovery): Action | undefined {
  const deciders = [itemAction, listAction, argumentAction, createAction, singletonAction];
  return deciders.reduce((action: Action | undefined, decide) => action ?? decide(endpoint, found), undefined);
}

/** The entities that the path leads through, apart from the one that the action is on. */
export function parentsOf(
  endpoint: Endpoint,
  action: Action | undefined,
  { bodies, catalog, items }: Discovery,
): Parent[] {
  const hasChild = action && "entity" in action && action.kind !== "link" && action.kind !== "unlink";
  const child = hasChild ? catalog.all.find(({ name }) => name === action.entity) : undefined;
  return stepsOf(endpoint).flatMap(([key, { name, recipe }]): Parent[] => {
    const branded = catalog.ofBrand(recipe.refers);
    const { entity, by } = items.get(key) ?? { entity: branded, by: branded && idOf(branded) };
    if (!entity || by === undefined || (action && "by" in action && action.argument?.join() === `path,${name}`))
      return [];
    const [via] = child ? linksTo(entity, child, catalog, bodies) : [];
    return [{ argument: ["path", name], entity: entity.name, by, ...(via !== undefined && { via }) }];
  });
}

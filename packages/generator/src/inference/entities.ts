// Groups views and routes into entities. In doubt, two groups are merged: a wrong merge only lets a wrong ID through,
// while a wrong split rejects correct code.

import { DisjointSets } from "../collections/disjoint-sets.js";
import { groupBy } from "../collections/group-by.js";
import { NONE } from "../model/shape.js";
import type { Parameter } from "../normalize/api.js";
import type { Evidence } from "./route-schemas.js";
import type { Route } from "./routes.js";
import { refersTo, type View } from "./views.js";
import { GENERIC_NOUNS, VIEW_PREFIXES, VIEW_SUFFIXES } from "./vocabulary.js";
import { idStemOf, isRelatedNoun, keyOf } from "./words.js";

export interface Collection extends Route, Evidence {}

export interface Entity {
  readonly views: readonly View[];
  readonly collections: readonly Collection[];
}

type Member = View | Collection;

/** A base schema that more entities than this extend is a shared template, such as `Resource`, and not an entity. */
const MAX_KINDS = 3;

function isView(member: Member): member is View {
  return "idName" in member;
}

function isSelectable({ uses }: Collection): boolean {
  return uses.length > 0;
}

const knownNouns = new WeakMap<readonly Parameter[], readonly string[]>();

/** The nouns in the names of a route's parameters: "user" for `{user_id}`. */
export function selectorNouns({ uses }: Route): readonly string[] {
  if (uses.length === 0) return NONE;
  const nouns =
    knownNouns.get(uses) ?? [...new Set(uses.map(({ name }) => name))].flatMap((name) => idStemOf(name) || []);
  knownNouns.set(uses, nouns);
  return nouns;
}

/** Schemas such as `Created { id }`, which unrelated collections share. */
function genericViews(collections: readonly Collection[]): Set<View> {
  const generic = new Set<View>();
  for (const [view, users] of groupBy(collections, ({ views }) => views)) {
    const nouns = new Set(users.filter(isSelectable).flatMap(({ noun }) => noun || []));
    const isOwn = users.some((user) =>
      [user.noun, ...selectorNouns(user)].some((noun) => isRelatedNoun(noun, view.noun)),
    );
    const isNondescript =
      view.fields.length <= 3 || [GENERIC_NOUNS, VIEW_PREFIXES, VIEW_SUFFIXES].some((it) => it.has(view.noun));
    if (!isOwn && nouns.size > (isNondescript ? 1 : MAX_KINDS)) generic.add(view);
  }
  return generic;
}

/** In `/teams/{id}/members/{user_id}`, a membership with a `user_id` is not selected by its own ID. */
function isSelectedByOther(collection: Collection): boolean {
  const nouns = selectorNouns(collection);
  const { noun: own, views, isListed } = collection;
  // In `/groups/default/{store_id}`, the parameter is not a group's ID either: no operation lists these groups, and no
  // name here contains "store".
  const words = new Set([own, ...views.map(({ noun }) => noun)].flatMap((noun) => noun.split(" ")));
  const isUnrelated = (noun: string): boolean =>
    !GENERIC_NOUNS.has(noun) && ![...words].some((word) => isRelatedNoun(word, noun) || noun.split(" ").includes(word));
  const isLookup = views.length > 0 && !isListed;
  if (isLookup && nouns.length > 0 && nouns.every(isUnrelated)) return true;
  return (nouns.length > 0 ? nouns : [collection.noun]).some((noun) =>
    collection.views.some(
      (view) => refersTo(view, noun) && (view.noun !== "" || !isRelatedNoun(noun, collection.noun)),
    ),
  );
}

/** `{event_exception_id}` only contains the noun of the events around it, and selects something else. */
function isOfOtherThing({ name }: Parameter, { noun, views }: Collection): boolean {
  const stem = idStemOf(name) ?? "";
  const last = stem.slice(stem.lastIndexOf(" ") + 1);
  // In `{user_resource_id}`, `{user_exposed_id}` and `{user_key_or_id}`, the last word is about the ID itself.
  if (last === stem || GENERIC_NOUNS.has(last) || VIEW_SUFFIXES.has(last) || /^or$|..ed$|^internal$/.test(last))
    return false;
  const nouns = [noun, ...views.map((view) => view.noun)].filter(Boolean);
  const isOwn = nouns.some((it) => isRelatedNoun(it, last)) || views.some(({ idName }) => idName === name);
  return !isOwn && views.some((view) => view.noun !== "" && ` ${stem}`.includes(` ${view.noun} `));
}

/** A collection of several entities that each have a path of their own, such as cards and accounts under `/sources`. */
function isPolymorphic({ views }: Collection, selectedNouns: ReadonlySet<string>): boolean {
  const nouns = [...new Set(views.map(({ noun }) => noun))].filter((noun) => noun && selectedNouns.has(keyOf(noun)));
  return nouns.some((a) => nouns.some((b) => !isRelatedNoun(a, b)));
}

export function entitiesOf(allViews: readonly View[], found: readonly Collection[]): Entity[] {
  const generic = genericViews(found);
  const views = allViews.filter((view) => !generic.has(view));
  const selectedNouns = new Set(found.filter(isSelectable).map(({ noun }) => keyOf(noun)));
  const collections = found.map((collection) => ({
    ...collection,
    views: collection.views.filter((view) => !generic.has(view)),
    hasPlainIds: collection.hasPlainIds || collection.views.some((view) => generic.has(view)),
    uses:
      isSelectedByOther(collection) || isPolymorphic(collection, selectedNouns)
        ? []
        : collection.uses.filter((use) => !isOfOtherThing(use, collection)),
  }));
  const selectable = collections.filter(isSelectable);
  const sets = new DisjointSets<Member>();
  const viewsByNoun = groupBy(views, ({ noun }) => (noun ? [keyOf(noun)] : []));
  for (const group of viewsByNoun.values()) sets.join(group);
  for (const collection of selectable) sets.join([collection, ...collection.views]);
  joinByNoun(selectable, viewsByNoun, sets);
  joinSubtypes(views, selectable, sets);
  joinLists(collections, viewsByNoun, sets);

  const groups = groupBy<Member, Member>([...views, ...collections], (member) => [sets.find(member)]);
  return [...groups.values()]
    .map((group) => ({
      views: group.filter(isView),
      collections: group.filter((member) => !isView(member)) as Collection[],
    }))
    .filter((entity) => entity.views.length > 0);
}

/** Routes with one noun are one entity, unless their schemas' names tell them apart. */
function joinByNoun(
  all: readonly Collection[],
  viewsByNoun: ReadonlyMap<string, View[]>,
  sets: DisjointSets<Member>,
): void {
  const joins: Member[][] = [];
  const unqualified = all.filter((collection) => {
    const { section, parent, noun, views } = collection;
    const [qualified] = (parent && noun && viewsByNoun.get(keyOf(parent + noun))) || [];
    if (!qualified || views.some((view) => view.name && sets.find(view) !== sets.find(qualified))) return true;
    joins.push([collection, qualified]);
    // `/projects/{id}/users` may hold users under another schema's name, so it can still be merged with `/users`.
    // `/billing/sessions` is not merged with `/sessions`.
    return !section && (views.length > 0 || !viewsByNoun.has(keyOf(noun)));
  });
  const nounsOf = (collection: Collection): string[] => {
    const named = selectorNouns(collection).filter((noun) => !GENERIC_NOUNS.has(noun));
    // When the route has no schemas, the parameter's name decides: `/orders/{user_id}` takes a user's ID.
    const isByOther = collection.views.length === 0 && named.some((noun) => !isRelatedNoun(noun, collection.noun));
    if (isByOther) return new Set(named).size === 1 ? named : [];
    return [collection.noun, ...named].filter(Boolean);
  };
  for (const [key, group] of groupBy(unqualified, (collection) => nounsOf(collection).map(keyOf))) {
    const [sameNamed] = viewsByNoun.get(key) ?? [];
    const named = group.filter(({ views }) => views.some(({ name }) => name));
    const inline = group.filter(({ views }) => views.length > 0 && !views.some(({ name }) => name));
    if (GENERIC_NOUNS.has(key) && group.length > 1) continue;
    if (sameNamed) joins.push([sameNamed, ...group]);
    else joins.push(sets.roots(named).size <= 1 ? group : inline);
  }
  for (const members of joins) sets.join(members);
}

/** A `Dog` is a `Pet` when a path selects pets. */
function joinSubtypes(views: readonly View[], selectable: readonly Collection[], sets: DisjointSets<Member>): void {
  const selected = sets.roots(selectable);
  const hierarchies = [...groupBy(views, ({ bases }) => bases)].filter(([base, subtypes]) => {
    const kinds = [...sets.roots([base, ...subtypes])].filter((root) => selected.has(root));
    return selected.has(sets.find(base)) && kinds.length <= MAX_KINDS;
  });
  for (const [base, subtypes] of hierarchies) sets.join([base, ...subtypes]);
  const extensions = views.filter((view) => !view.name && !selected.has(sets.find(view)));
  for (const view of extensions) sets.join([view, ...view.bases.slice(0, 1)]);
}

/**
 * A list without an item path, such as `/users/{id}/orders`, shows that its items are orders. They join that entity
 * unless a path already selects them.
 */
function joinLists(
  all: readonly Collection[],
  viewsByNoun: ReadonlyMap<string, View[]>,
  sets: DisjointSets<Member>,
): void {
  const selectable = all.filter(isSelectable);
  const selected = sets.roots(selectable);
  const byNoun = groupBy(selectable, ({ noun, views }) => (views.length > 0 ? [keyOf(noun)] : []));
  const owners = new Map([...byNoun].map(([key, group]) => [key, sets.roots(group)]));
  const claims = all
    .filter((list) => !isSelectable(list) && list.noun !== "" && !GENERIC_NOUNS.has(list.noun))
    .flatMap((list) => {
      const key = keyOf(list.noun);
      const candidates = owners.get(key) ?? sets.roots(viewsByNoun.get(key) ?? []);
      const unattached = list.views.filter((view) => !selected.has(sets.find(view)) && !refersTo(view, list.noun));
      return unattached.flatMap((view) => [...candidates].map((owner) => ({ view: sets.find(view), owner })));
    });
  for (const [view, group] of groupBy(claims, (claim) => [claim.view])) {
    const [owner, second] = new Set(group.map((claim) => claim.owner));
    if (owner && !second) sets.join([owner, view]);
  }
}

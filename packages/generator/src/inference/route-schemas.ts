// Finds the schemas that a route's operations send and return, inside envelopes such as `{ data }`.

import { flatten } from "../model/schemas/all-of.js";
import type { Operation } from "../normalize/api.js";
import { membersOf, type Schema } from "../normalize/schema.js";
import type { Route } from "./routes.js";
import { schemasOf } from "./schema-index.js";
import { isLeaf, slotOf } from "./slots.js";
import type { View, Views } from "./views.js";
import { ENVELOPES, METADATA_PROPERTIES } from "./vocabulary.js";
import { isRelatedNoun, nounOfName } from "./words.js";

const MAX_DEPTH = 4;

interface Subject {
  /** Nothing for an ID that cannot be followed: a bare value, or one of several equal candidates. */
  readonly view: View | undefined;
  readonly isListed: boolean;
}

export interface Evidence {
  readonly views: readonly View[];
  /** The collection itself answers with a list. */
  readonly isListed: boolean;
  /** The route hands out IDs that will have no brand. */
  readonly hasPlainIds: boolean;
}

function subjectsOf(schema: Schema, noun: string, wantsList: boolean, views: Views, depth = 0): Subject[] {
  if (depth > MAX_DEPTH) return [];
  const inner = (member: Schema): Subject[] => subjectsOf(member, noun, wantsList, views, depth + 1);
  const { atoms } = flatten([schema]);
  const items = atoms.findLast((atom) => atom.items)?.items;
  if (items) {
    if (slotOf(items)) return [{ view: undefined, isListed: true }];
    // The lists inside an item are its parts, as the pages of a document are.
    return subjectsOf(items, noun, false, views, depth + 1)
      .filter(({ view, isListed }) => !isListed || isRelatedNoun(view?.noun ?? "", noun))
      .map(({ view }) => ({ view, isListed: true }));
  }
  const view = views.of(schema);
  const own = view ? [{ view, isListed: false }] : [];
  if (view && (!wantsList || (view.noun !== "" && view.noun === noun))) return own;
  const members = view ? [] : membersOf(atoms);

  // Only a list or an object can be a subject.
  const fields: { readonly label: string; readonly member: Schema }[] = [];
  for (const { properties } of atoms)
    properties?.forEach((member, name) => {
      if (!isLeaf(member)) fields.push({ label: nounOfName(name), member });
    });
  const follow = (wanted: (label: string) => boolean): Subject[][] =>
    fields
      .filter(({ label }) => wanted(label))
      .map(({ member }) => inner(member).filter(({ isListed }) => isListed || !view))
      .filter((found) => found.length > 0);
  let found = follow((label) => isRelatedNoun(label, noun));
  if (found.length === 0) found = follow((label) => ENVELOPES.has(label));
  if (found.length === 0 && wantsList)
    found = follow((label) => label.startsWith(`${noun} `) && !label.endsWith(" id"));
  if (found.length === 0 && !view && members.length === 0 && depth < 2) {
    found = follow((label) => !METADATA_PROPERTIES.has(label))
      .map((some) => some.filter((subject) => subject.view && subject.isListed === wantsList))
      .filter((some) => some.length > 0);
    const related = found.filter((some) => some.some((subject) => isRelatedNoun(subject.view?.noun ?? "", noun)));
    // A list's only array is what it lists. The only object inside an item may well be its owner.
    if (related.length > 0 || !wantsList) found = related;
    else if (found.length > 1) return [{ view: undefined, isListed: true }];
  }
  return found.length > 0 || members.length > 0 ? [...found.flat(), ...members.flatMap(inner)] : own;
}

function received({ responses }: Operation): Schema[] {
  return [...new Set(schemasOf(responses.filter(({ status }) => status[0] === "2").flatMap(({ content }) => content)))];
}

export function evidenceOf({ noun, onCollection, onItem, uses }: Route, views: Views): Evidence {
  const about = (schemas: readonly Schema[], wantsList: boolean): Subject[] =>
    schemas.flatMap((schema) => subjectsOf(schema, noun, wantsList, views));
  const isOwn = ({ view }: Subject): boolean => view?.noun === "" || isRelatedNoun(view?.noun ?? "", noun);
  const subjects = onCollection.flatMap((operation) => {
    if (operation.method === "GET") {
      // Without an item path, `/orders/{id}/status` is as likely an action as a collection.
      return about(received(operation), true).filter(({ isListed }) => isListed || uses.length > 0);
    }
    return operation.method === "POST" && uses.length > 0 ? about(received(operation), false) : [];
  });
  const isListed = subjects.some((subject) => subject.isListed);
  for (const operation of onItem) {
    const found = about(received(operation), false);
    // A list under `/orders/{id}` may be what the ID filters, and a deletion may answer with a job.
    subjects.push(
      ...found.filter((it) => (operation.method === "GET" && !it.isListed) || (it.view?.name && isOwn(it))),
    );
    if (operation.method !== "PUT" && operation.method !== "PATCH") continue;
    const sent = about(schemasOf(operation.body?.content ?? []), false);
    subjects.push(...[...found, ...sent].filter((subject) => !subject.isListed && isOwn(subject)));
  }
  return {
    views: [...new Set(subjects.flatMap(({ view }) => view ?? []))],
    isListed,
    hasPlainIds: subjects.some(({ view }) => !view),
  };
}

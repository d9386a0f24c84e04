// The values that point at an entity from elsewhere: foreign keys, filters, and IDs that stand in for an object.

import { flattenInPlace } from "../model/schemas/all-of.js";
import type { Parameter } from "../normalize/api.js";
import type { Schema } from "../normalize/schema.js";
import type { Directory } from "./directory.js";
import type { Entity } from "./entities.js";
import { descriptionOf, isLeaf, itemSlotOf, parameterSlotOf, type Slot, slotOf } from "./slots.js";
import type { Field } from "./survey.js";
import { refersTo, type Views } from "./views.js";
import { ADMITS_MORE, IS_ADDRESS, IS_FOREIGN, IS_JOINED, SAYS_ID, SAYS_OTHER_KEY } from "./vocabulary.js";
import { idStemOf, nounOfName } from "./words.js";

/** Evidence that a slot holds an entity's ID. */
export interface Claim {
  readonly entity: Entity;
  readonly slot: Slot;
  readonly kind: "id" | "selector" | "key" | "expandable" | "nested";
  readonly reason: string;
  /** Only a soft brand may go there. */
  readonly isLikely?: boolean;
}

export function isOneId(description: string): boolean {
  return ![ADMITS_MORE, IS_ADDRESS, IS_JOINED].some((pattern) => pattern.test(description));
}

/** A key may also be another system's, under the same name as ours. */
function isOwnId(description: string): boolean {
  return isOneId(description) && !IS_FOREIGN.test(description);
}

function keyClaim(
  name: string,
  entity: Entity,
  schema: Schema,
  single: Slot | undefined,
  description: string,
): Claim[] {
  if (!isOwnId(description)) return [];
  // One string called `user_ids` is a list in some spelling of its own.
  const slot =
    itemSlotOf(schema) ?? (/ids\W*$/i.test(name) || /^(?:an? |the )?list of\b/i.test(description) ? undefined : single);
  return slot ? [{ entity, slot, kind: "key", reason: `Foreign key: '${name}' names this entity.` }] : [];
}

export function parameterClaims(parameter: Parameter, directory: Directory): Claim[] {
  const { name, schema, doc, media } = parameter;
  const stem = idStemOf(name);
  const entity = stem && !media ? directory.ofNoun(stem) : undefined;
  return entity ? keyClaim(name, entity, schema, parameterSlotOf(parameter), doc?.text ?? "") : [];
}

export function fieldClaims({ name, schema }: Field, views: Views, directory: Directory): Claim[] {
  const stem = idStemOf(name);
  if (stem !== undefined) {
    const entity = directory.ofNoun(stem);
    return entity ? keyClaim(name, entity, schema, slotOf(schema), descriptionOf(schema)) : [];
  }
  // Most properties are plain values that nothing calls an ID.
  if (isLeaf(schema) && !/id/i.test(schema.doc?.text ?? "")) return [];
  const value = flattenInPlace([schema]).atoms.find(({ items }) => items)?.items ?? schema;
  const description = schema.doc?.text ?? "";
  const members = flattenInPlace([value]).atoms.find(({ choices }) => choices)?.choices?.[0]?.members;
  if (members) {
    const isByOtherKey = SAYS_OTHER_KEY.test(description) && !SAYS_ID.test(description);
    return isByOtherKey ? [] : expandableClaims(name, members, views, directory);
  }
  const isSaidId = /^(?:the |an? )?(?:unique )?(?:id|identifier)s? (?:of|for)\b/i.test(description);
  const isInline = flattenInPlace([value]).atoms.some(({ properties }) => properties);
  const noun = isSaidId || isInline ? nounOfName(name) : "";
  const entity = noun ? directory.ofNoun(noun) : undefined;
  if (!entity) return [];
  if (!isInline) return keyClaim(name, entity, schema, slotOf(schema), description);
  const view = views.of(value);
  const owner = directory.ofView(view);
  const isStray = !owner || (owner.collections.length === 0 && owner.views.length === 1);
  if (!view?.slot || view.bases.length > 0 || !isStray || refersTo(view, noun)) return [];
  return [{ entity, slot: view.slot, kind: "nested", reason: `The ID of an object under '${name}'.` }];
}

function expandableClaims(name: string, members: readonly Schema[], views: Views, directory: Directory): Claim[] {
  const [slot, another] = members.flatMap((member) => slotOf(member) ?? []);
  if (!slot || another) return [];
  const objects = members.filter((member) => !slotOf(member) && member.types?.join() !== "null");
  const [entity, rival] = new Set(objects.map((member) => directory.ofView(views.of(member))));
  if (!entity || rival || objects.some((member) => !views.of(member))) return [];
  return [{ entity, slot, kind: "expandable", reason: `'${name}' is either this entity or its ID.` }];
}

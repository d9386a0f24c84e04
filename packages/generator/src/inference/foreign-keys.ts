// The values that point at an entity from elsewhere: foreign keys, filters, and IDs that stand in for an object.

import { memoizedByText } from "../collections/memoized.js";
import type { Parameter } from "../normalize/api.js";
import type { Schema } from "../normalize/schema.js";
import type { Entity } from "./entities.js";
import type { EntityIndex } from "./entity-index.js";
import type { Field } from "./schema-index.js";
import { descriptionOf, inPlace, itemSlotOf, parameterSlotOf, type Slot, slotOf } from "./slots.js";
import { refersTo, type Views } from "./views.js";
import {
  ALLOWS_NON_ID,
  IS_DELIMITED_LIST,
  IS_EXTERNAL_ID,
  IS_URL_OR_PATH,
  SAYS_ID,
  SAYS_OTHER_KEY,
} from "./vocabulary.js";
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

export const isOneId: (description: string) => boolean = memoizedByText(
  (description) => ![ALLOWS_NON_ID, IS_URL_OR_PATH, IS_DELIMITED_LIST].some((pattern) => pattern.test(description)),
);

/** Whether the description allows exactly one ID of this API. A key with the same name may hold another system's ID. */
function isOwnId(description: string): boolean {
  return isOneId(description) && !IS_EXTERNAL_ID.test(description);
}

function keyClaim(
  name: string,
  entity: Entity,
  schema: Schema,
  single: Slot | undefined,
  description: string,
): Claim[] {
  if (!isOwnId(description)) return [];
  // A single string called `user_ids` holds several IDs, perhaps separated by commas, so it stays plain.
  const slot =
    itemSlotOf(schema) ?? (/ids\W*$/i.test(name) || /^(?:an? |the )?list of\b/i.test(description) ? undefined : single);
  return slot ? [{ entity, slot, kind: "key", reason: `Foreign key: '${name}' names this entity.` }] : [];
}

export function parameterClaims(parameter: Parameter, entityIndex: EntityIndex): Claim[] {
  const { name, schema, doc, media } = parameter;
  const stem = idStemOf(name);
  const entity = stem && !media ? entityIndex.ofNoun(stem) : undefined;
  return entity ? keyClaim(name, entity, schema, parameterSlotOf(parameter), doc?.text ?? "") : [];
}

export function fieldClaims({ name, schema }: Field, views: Views, entityIndex: EntityIndex): Claim[] {
  const stem = idStemOf(name);
  if (stem !== undefined) {
    const entity = stem ? entityIndex.ofNoun(stem) : undefined;
    return entity ? keyClaim(name, entity, schema, slotOf(schema), descriptionOf(schema)) : [];
  }
  const value = inPlace(schema, "items") ?? schema;
  const description = schema.doc?.text ?? "";
  const members = inPlace(value, "choices")?.[0]?.members;
  if (members) {
    const isByOtherKey = SAYS_OTHER_KEY.test(description) && !SAYS_ID.test(description);
    return isByOtherKey ? [] : expandableClaims(name, members, views, entityIndex);
  }
  const isSaidId = /^(?:the |an? )?(?:unique )?(?:id|identifier)s? (?:of|for)\b/i.test(description);
  const isInline = inPlace(value, "properties") !== undefined;
  const noun = isSaidId || isInline ? nounOfName(name) : "";
  const entity = noun ? entityIndex.ofNoun(noun) : undefined;
  if (!entity) return [];
  if (!isInline) return keyClaim(name, entity, schema, slotOf(schema), description);
  const view = views.of(value);
  const owner = entityIndex.ofView(view);
  const isUnattached = !owner || (owner.collections.length === 0 && owner.views.length === 1);
  if (!view?.slot || view.bases.length > 0 || !isUnattached || refersTo(view, noun)) return [];
  return [{ entity, slot: view.slot, kind: "nested", reason: `The ID of an object under '${name}'.` }];
}

function expandableClaims(name: string, members: readonly Schema[], views: Views, entityIndex: EntityIndex): Claim[] {
  const [slot, another] = members.flatMap((member) => slotOf(member) ?? []);
  if (!slot || another) return [];
  const objects = members.filter((member) => !slotOf(member) && member.types?.join() !== "null");
  const [entity, second] = new Set(objects.map((member) => entityIndex.ofView(views.of(member))));
  if (!entity || second || objects.some((member) => !views.of(member))) return [];
  return [{ entity, slot, kind: "expandable", reason: `'${name}' is either this entity or its ID.` }];
}

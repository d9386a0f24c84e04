// Decides whether a plain schema with a brand's name, such as `UserId`, becomes that brand. It does only if it holds
// the entity's IDs, and it then keeps its checks.
import { FORMAT_TESTS } from "../model/schemas/type-and-enum.js";
import { canonicalJson } from "../normalize/json-values.js";
import type { Plan } from "./plan.js";
import type { Field } from "./schema-index.js";
import type { Slot } from "./slots.js";
import { OTHER_KEYS } from "./vocabulary.js";
import { wordsOf } from "./words.js";

/** A format that nothing tests, or that only gives the width of a number, is no check. */
function checksOf({ atoms }: Slot): string[] {
  return atoms
    .flatMap(({ format, constraints = [] }) => [FORMAT_TESTS.has(format ?? "") && format, ...constraints])
    .filter(Boolean)
    .map(canonicalJson);
}

export function hasChecks(idSchema: Slot): boolean {
  return checksOf(idSchema).length > 0;
}

/** Whether a place can take the schema's brand without giving a response a new way to fail. */
export function meetsChecks(slot: Slot, idSchema: Slot): boolean {
  const own = checksOf(slot);
  return slot.isParameter === true || checksOf(idSchema).every((check) => own.includes(check));
}

/** `users` are the properties that refer to the schema. */
export function holdsIdsOf({ claims }: Plan, idSchema: Slot, users: readonly Field[]): boolean {
  const ids = claims.filter(({ kind }) => kind === "id").map(({ slot }) => slot);
  if (!ids.every((slot) => meetsChecks(slot, idSchema))) return false;
  if (ids.some(({ atoms }) => atoms.some(({ at }) => at === idSchema.at))) return true;
  // If only properties such as `username` refer to `UserId`, that schema does not hold the user's `id`.
  const isOtherKey = ({ name }: Field): boolean => wordsOf(name).some((it) => it === "email" || OTHER_KEYS.has(it));
  return users.length === 0 || !users.every(isOtherKey);
}

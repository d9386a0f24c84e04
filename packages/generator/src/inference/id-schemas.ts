// A plain schema that bears a brand's name, such as `UserId`. It becomes the brand only if it holds the entity's IDs,
// and it keeps its checks when it does.
import { FORMAT_TESTS } from "../model/schemas/type-and-enum.js";
import { canonicalJson } from "../normalize/json-values.js";
import type { Plan } from "./plan.js";
import type { Slot } from "./slots.js";
import type { Field } from "./survey.js";
import { OTHER_KEYS } from "./vocabulary.js";
import { wordsOf } from "./words.js";

/** A format that nothing tests, or that only gives the width of a number, is no check. */
function checksOf({ atoms }: Slot): string[] {
  return atoms
    .flatMap(({ format, constraints = [] }) => [FORMAT_TESTS.has(format ?? "") && format, ...constraints])
    .filter(Boolean)
    .map(canonicalJson);
}

export function hasChecks(home: Slot): boolean {
  return checksOf(home).length > 0;
}

/** Whether a place can take the schema's brand without giving a response a new way to fail. */
export function meetsChecks(slot: Slot, home: Slot): boolean {
  const own = checksOf(slot);
  return slot.isParameter === true || checksOf(home).every((check) => own.includes(check));
}

/** `users` are the properties that refer to the schema. */
export function holdsIdsOf({ claims }: Plan, home: Slot, users: readonly Field[]): boolean {
  const ids = claims.filter(({ kind }) => kind === "id").map(({ slot }) => slot);
  if (!ids.every((slot) => meetsChecks(slot, home))) return false;
  if (ids.some(({ atoms }) => atoms.some(({ at }) => at === home.at))) return true;
  // A `username` that refers to `UserId` shows what that schema is for.
  const isOtherKey = ({ name }: Field): boolean => wordsOf(name).some((it) => it === "email" || OTHER_KEYS.has(it));
  return users.length === 0 || !users.every(isOtherKey);
}

// IDs and other branded values, which do not repeat while their schema has unused values.
import type { NumberRecipe, Recipe, StringRecipe } from "../recipe.js";
import { accept } from "./accept.js";
import { boundsOf, makeNumber } from "./numbers.js";
import { HEX, LOWER_AND_DIGITS, spaced } from "./plausible.js";
import { derive, type Random, randomFrom } from "./random.js";
import { type Maker, retried, type Slot } from "./slot.js";
import { makeString } from "./strings.js";

const TRIES = 200;

function isIdName(name: string): boolean {
  return /\b(?:[ug]u?|s)?ids?$|identifier$/.test(spaced(name));
}

/** The name under which a value has to be new: its brand, or the owner of a plain `id`. */
export function idSpaceOf({ brand, name, owner }: Slot): string | undefined {
  return brand ?? (/^_?(?:id|uuid|guid|uid)$/i.test(name) ? `${owner}.id` : undefined);
}

/** Another text of the same build. A prefix such as `cus_` stays. */
function resembling(example: string, random: Random): string {
  const [, prefix = "", rest = ""] = /^((?:\D*[^A-Za-z\d])?)([\s\S]*)$/.exec(example) ?? [];
  const letters = /^[\da-f-]*$/i.test(rest) ? "abcdef" : "abcdefghijklmnopqrstuvwxyz";
  const other = (character: string, index: number): string => {
    if (/\d/.test(character)) return random.pick(index ? "0123456789" : "123456789");
    return /[a-z]/.test(character) ? random.pick(letters) : random.pick(letters).toUpperCase();
  };
  return prefix + rest.replace(/[A-Za-z\d]/g, other);
}

function textCandidate(recipe: StringRecipe, slot: Slot, space: string, round: number): unknown {
  const random = randomFrom(derive(slot.seed, "id"));
  const { example } = slot;
  if (recipe.format || recipe.resembles) return makeString(recipe, slot);
  if (typeof example === "string" && /\d/.test(example) && round < 8) {
    const similar = accept(recipe, resembling(example, random));
    if (similar !== undefined) return similar;
  }
  if (!isIdName(space)) return makeString(recipe, { ...slot, name: slot.brand ?? slot.name });
  const noun = spaced(space).split(" ").slice(-2, -1).join("");
  const isShort = (recipe.maxLength ?? Infinity) < noun.length + 9 || !noun;
  const text = isShort ? random.text(HEX, 12) : `${noun}_${random.text(LOWER_AND_DIGITS, 8)}`;
  return makeString(recipe, slot, text);
}

function numberCandidate(recipe: NumberRecipe, slot: Slot, space: string): unknown {
  return makeNumber(recipe, slot, isIdName(space) ? [1, 999999] : undefined);
}

/** Random draws miss the last few values of a small range. */
function unusedIn(recipe: Recipe, used: ReadonlySet<string>): unknown {
  if (recipe.kind === "enum") return recipe.values.find((value) => !used.has(`${value}`));
  if (recipe.kind !== "integer" && recipe.kind !== "bigint") return undefined;
  const [low, high] = boundsOf(recipe);
  const start = Number.isFinite(low) ? Math.ceil(low) : 0;
  for (let value = start; value <= Math.min(high, start + used.size + 1); value++) {
    if (!used.has(`${value}`) && accept(recipe, value) !== undefined) return accept(recipe, value);
  }
  return undefined;
}

/** `undefined` if the recipe is of no kind that can be an ID, or has no value. */
export function makeId(recipe: Recipe, slot: Slot, space: string, { ids }: Maker): unknown {
  const used = ids.get(space) ?? new Set();
  ids.set(space, used);
  const candidate = (round: number): unknown => {
    const at = retried(slot, round);
    if (recipe.kind === "string") return textCandidate(recipe, at, space, round);
    if (recipe.kind === "enum") return recipe.values[(slot.turn + round) % recipe.values.length];
    const isNumber = recipe.kind === "number" || recipe.kind === "integer" || recipe.kind === "bigint";
    if (!isNumber) return undefined;
    return numberCandidate(
      isIdName(space) && recipe.kind === "number" && round < 9 ? { multipleOf: [1], ...recipe } : recipe,
      at,
      space,
    );
  };
  const example = accept(recipe, slot.example);
  // Only an entity's own first value takes the example, so that no other factory can use it up.
  let value = slot.depth <= 1 && !slot.isExampleSpent && slot.attempt === 0 ? example : undefined;
  for (let round = 0; round < TRIES && (value === undefined || used.has(`${value}`)); round++) {
    const next = candidate(round);
    if (next === undefined && round > 9) break;
    value = next ?? value;
  }
  value ??= example;
  if (used.has(`${value}`)) value = unusedIn(recipe, used) ?? value;
  if (value !== undefined) used.add(`${value}`);
  return value;
}

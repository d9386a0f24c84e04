import { uniqueItems } from "../../checks/constraints.js";
import { inspect } from "../../checks/context.js";
import { datesAsText } from "../../checks/dates.js";
import { isArray } from "../../checks/objects-and-arrays.js";
import type { ArrayRecipe } from "../recipe.js";
import { holdsContainers } from "./objects.js";
import { randomFrom } from "./random.js";
import { type Maker, retried, type Slot, slotInside } from "./slot.js";

function lengthFor(recipe: ArrayRecipe, slot: Slot, maker: Maker): number {
  const { prefix = [], items, minItems = 0, maxItems = Infinity } = recipe;
  const isLean = slot.budget < 1 && holdsContainers(items, maker);
  const usual = isArray(slot.example) ? slot.example.length : prefix.length || (slot.budget < 4 ? 1 : 2);
  const wanted = slot.attempt > 1 ? randomFrom(slot.seed).between(0, prefix.length + 3) : usual;
  return Math.min(maxItems, Math.max(minItems, isLean ? 0 : wanted));
}

function repeats(list: readonly unknown[]): boolean {
  return inspect(uniqueItems, datesAsText(list)).length > 0;
}

export function makeArray(recipe: ArrayRecipe, slot: Slot, maker: Maker): unknown[] | undefined {
  const { prefix = [], items, minItems = 0, maxItems = Infinity } = recipe;
  const given = isArray(slot.given) ? slot.given : undefined;
  const isOverride = given !== undefined && maker.givenIs === "override";
  const allowed = given && Math.min(maxItems, Math.max(minItems, given.length));
  const length = isOverride ? given.length : (allowed ?? lengthFor(recipe, slot, maker));
  const example = isArray(slot.example) ? slot.example : [];
  const list: unknown[] = [];
  const seen = new Set<unknown>();
  const isRepeat = (item: unknown): boolean => (typeof item === "object" ? repeats([...list, item]) : seen.has(item));
  for (let index = 0; index < length; index++) {
    const inner = slotInside(slot, index, {
      turn: slot.turn + index,
      budget: slot.budget / (given ? 1 : Math.max(length, 1)),
      given: given?.[index],
      example: example[index],
    });
    const rounds = recipe.uniqueItems && !(isOverride && typeof given[index] !== "object") ? 20 + 4 * length : 0;
    let item = maker.make(prefix[index] ?? items, inner);
    for (let round = 2; round < rounds && item !== undefined && isRepeat(item); round++) {
      item = maker.make(prefix[index] ?? items, retried(isOverride ? inner : { ...inner, given: undefined }, round));
    }
    if (item === undefined || (rounds > 0 && isRepeat(item)))
      return index >= minItems && !isOverride ? list : undefined;
    list.push(item);
    seen.add(item);
  }
  return list;
}

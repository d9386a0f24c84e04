import type { NumberRecipe } from "../recipe.js";
import { accept } from "./accept.js";
import { rangeByName } from "./plausible.js";
import { randomFrom } from "./random.js";
import type { Slot } from "./slot.js";

type Range = readonly [least: number, most: number];

/** Takes away the error of binary arithmetic, by which 3 times 0.1 is not 0.3. */
function tidy(value: number): number {
  return Number.isInteger(value) ? value : Number(value.toPrecision(15));
}

export function boundsOf(recipe: NumberRecipe): Range {
  const { minimum = -Infinity, exclusiveMinimum = -Infinity, maximum = Infinity, exclusiveMaximum = Infinity } = recipe;
  return [Math.max(minimum, exclusiveMinimum), Math.min(maximum, exclusiveMaximum)];
}

/** The part of the allowed range that is nearest to the preferred one. */
function nearest([low, high]: Range, [least, most]: Range): Range {
  if (low >= most) return [low, Math.min(high, low + Math.max(most - least, Math.abs(low) / 1000))];
  if (high <= least) return [Math.max(low, high - Math.max(most - least, Math.abs(high) / 1000)), high];
  return [Math.max(low, least), Math.min(high, most)];
}

export function makeNumber(recipe: NumberRecipe, slot: Slot, preferred?: Range): unknown {
  const random = randomFrom(slot.seed);
  const bounds = boundsOf(recipe);
  const { multipleOf = [] } = recipe;
  const finest = recipe.kind === "number" ? 0.01 : 1;
  // Retries reach further, since `not` or `uniqueItems` may rule the usual values out.
  const reach = 10 ** Math.min(slot.attempt, 6);
  const usual: Range = slot.attempt > 1 ? [slot.attempt % 3 ? 0 : -reach, reach] : [1, 100];
  const wanted = preferred ?? (slot.attempt > 1 ? undefined : rangeByName(slot.name || slot.owner)) ?? usual;
  for (let round = 0; round < 100; round++) {
    const steps = round % 2 ? [...multipleOf, finest] : multipleOf;
    const step = round % 4 === 3 ? tidy(steps.reduce((product, it) => product * it)) : (random.pick(steps) ?? finest);
    const [least, most] = nearest(bounds, round < 8 ? wanted : [-step * 1000, step * 1000]);
    const multiple = tidy(step * random.between(Math.ceil(least / step - 1e-9), Math.floor(most / step + 1e-9)));
    // Many validators divide in binary, where 0.07 is no multiple of 0.01.
    if (round < 8 && multipleOf.some((it) => !Number.isInteger(multiple / it))) continue;
    // A range may be too narrow for a step that the schema did not ask for.
    const candidates = multipleOf.length > 0 || round < 4 ? [multiple] : [multiple, (least + most) / 2];
    for (const candidate of candidates) {
      const value = accept(recipe, candidate + 0);
      if (value !== undefined) return value;
    }
  }
  return undefined;
}

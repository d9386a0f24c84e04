// Makes a value from a recipe.
import { isArray } from "../../checks/objects-and-arrays.js";
import type { Recipe } from "../recipe.js";
import { fitOf, MISFIT } from "./accept.js";
import { makeArray } from "./arrays.js";
import { holdsContainers, makeObject } from "./objects.js";
import { makeScalar } from "./scalars.js";
import { type Maker, membersOf, type Settings, type Slot } from "./slot.js";
import { makeUnion } from "./unions.js";

/** These end the search in a schema that has no value. */
const MAX_RETRIES = 4000;
const MAX_STEPS = 200000;
/** Unions and references count too, since each takes room on the stack. */
const MAX_NESTING = 300;

/** An example from an enclosing schema comes first, since its members go together. */
function withExample(recipe: Recipe, slot: Slot, maker: Maker): Slot {
  if (!recipe.examples && !("default" in recipe)) return slot;
  const suits = (value: unknown): boolean => value !== undefined && fitOf(recipe, value, maker) !== MISFIT;
  if (suits(slot.example)) return slot;
  const examples = (recipe.examples ?? []).filter(suits);
  if (examples.length === 0 && suits(recipe.default)) examples.push(recipe.default);
  if (examples.length === 0) return slot;
  return { ...slot, example: examples[slot.turn % examples.length], isExampleSpent: slot.turn >= examples.length };
}

function makeNullable(base: Recipe, slot: Slot, maker: Maker): unknown {
  if (slot.given === null) return null;
  if (slot.given === undefined) {
    const isLean = slot.budget < 1 && holdsContainers(base, maker);
    const isShown = slot.example === null && !slot.attempt && !(maker.link && slot.isExampleSpent);
    if (isLean || isShown || (slot.attempt > 2 && slot.seed % 4 === 0)) return null;
  }
  const value = maker.make(base, { ...slot, mayLack: true });
  return value === undefined && (slot.given === undefined || maker.givenIs === "stored") ? null : value;
}

function makeByKind(recipe: Recipe, slot: Slot, maker: Maker): unknown {
  const isOverride = maker.givenIs === "override" && slot.given !== undefined;
  switch (recipe.kind) {
    case "ref": {
      const { name } = recipe;
      const target = maker.recipes[name] as Recipe;
      const budget = slot.lineage.includes(name) ? 0 : slot.budget;
      // A scalar is still described best by the property that it is for.
      const owner = holdsContainers(target, maker) || !slot.name ? name : slot.owner;
      return maker.make(target, { ...slot, owner, budget, lineage: [...slot.lineage, name] });
    }
    case "nullable":
      return makeNullable(recipe.base, slot, maker);
    case "union":
      return makeUnion(recipe, slot, maker);
    case "array":
      return isOverride && !isArray(slot.given) ? slot.given : makeArray(recipe, slot, maker);
    case "object":
      return isOverride && !membersOf(slot.given) ? slot.given : makeObject(recipe, slot, maker);
    default:
      return makeScalar(recipe, slot, maker);
  }
}

/** `undefined` if no value is found. */
export function makeValue(root: Recipe, start: Slot, settings: Settings): unknown {
  let [steps, retries, nesting] = [0, 0, 0];
  const make = (recipe: Recipe, outer: Slot): unknown => {
    if (outer.attempt > 0 && ++retries > MAX_RETRIES) return undefined;
    if (outer.given === undefined && (++steps > MAX_STEPS || nesting > MAX_NESTING)) return undefined;
    const branded = recipe.brand === undefined || outer.brand ? outer : { ...outer, brand: recipe.brand };
    const slot = maker.link && (recipe.refers || recipe.entity) ? maker.link(recipe, branded) : branded;
    nesting++;
    const value = slot && makeByKind(recipe, withExample(recipe, slot, maker), maker);
    nesting--;
    return value;
  };
  const maker: Maker = { ...settings, make, hasGivenUp: () => retries > MAX_RETRIES };
  return make(root, start);
}

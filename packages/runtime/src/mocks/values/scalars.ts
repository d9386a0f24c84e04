import { isArray } from "../../checks/objects-and-arrays.js";
import type { Recipe } from "../recipe.js";
import { accept } from "./accept.js";
import { makeFile } from "./files.js";
import { idSpaceOf, makeId } from "./ids.js";
import { makeNumber } from "./numbers.js";
import { byName, moment, rangeByName, words } from "./plausible.js";
import { type Random, randomFrom } from "./random.js";
import { type Maker, membersOf, type Slot } from "./slot.js";
import { makeString, plausibleText } from "./strings.js";

/** A deep copy, so that a test that changes its data changes nothing else. */
export function copyOf(value: unknown): unknown {
  if (isArray(value)) return value.map(copyOf);
  const members = membersOf(value);
  return members ? Object.fromEntries(Object.entries(members).map(([name, it]) => [name, copyOf(it)])) : value;
}

/** Whether a value that is made up is as good as the example. In a list, it then takes the example's place. */
function canVary(recipe: Recipe, slot: Slot): boolean {
  if (recipe.kind === "string") return !recipe.patterns && plausibleText(recipe, slot, randomFrom(0)) !== undefined;
  const isNumber = recipe.kind === "number" || recipe.kind === "integer";
  return isNumber ? rangeByName(slot.name) !== undefined : recipe.kind !== "unknown";
}

function anyValue(slot: Slot, random: Random): unknown {
  if (slot.attempt > 1) return random.pick([words(random), random.between(1, 1000), true, null, [], {}]);
  return slot.name ? (byName(slot.owner, slot.name, random) ?? words(random)) : {};
}

function madeUp(recipe: Recipe, slot: Slot): unknown {
  const random = randomFrom(slot.seed);
  switch (recipe.kind) {
    case "string":
      return makeString(recipe, slot);
    case "number":
    case "integer":
    case "bigint":
      return makeNumber(recipe, slot);
    case "enum":
      return copyOf(slot.attempt ? random.pick(recipe.values) : recipe.values[slot.turn % recipe.values.length]);
    case "boolean":
      return random.fraction() < 0.5;
    case "date":
      return moment(random, slot.name);
    case "binary":
      return makeFile("application/octet-stream", words(random));
    case "null":
      return null;
    case "unknown":
      return anyValue(slot, random);
    default:
      return undefined;
  }
}

/** One schema may have as text what another has as a number. */
function acceptStored(recipe: Recipe, value: unknown): unknown {
  const accepted = accept(recipe, value);
  if (accepted !== undefined) return accepted;
  if (typeof value === "number" || typeof value === "bigint") return accept(recipe, `${value}`);
  return typeof value === "string" && `${Number(value)}` === value ? accept(recipe, Number(value)) : undefined;
}

/** Takes the given value, else a new ID, else the example, and else makes a value up. */
export function makeScalar(recipe: Recipe, slot: Slot, maker: Maker): unknown {
  const space = idSpaceOf(slot);
  if (slot.given !== undefined) {
    const given = maker.givenIs === "override" ? slot.given : copyOf(acceptStored(recipe, slot.given));
    // A test's own ID must not be given out again.
    if (space && given !== undefined) maker.ids.set(space, (maker.ids.get(space) ?? new Set<string>()).add(`${given}`));
    if (given !== undefined) return given;
  }
  const id = space && makeId(recipe, slot, space, maker);
  if (id !== undefined) return id;
  const example = slot.example === undefined ? undefined : copyOf(accept(recipe, slot.example));
  const varies = slot.attempt > 1 || (maker.link && slot.isExampleSpent && canVary(recipe, slot));
  if (example !== undefined && !varies) return example;
  const value = madeUp(recipe, slot);
  return value === undefined ? example : value;
}

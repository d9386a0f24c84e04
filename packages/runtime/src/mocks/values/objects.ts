import type { Members } from "../../checks/objects-and-arrays.js";
import { own } from "../../client/values.js";
import type { Schemas } from "../description.js";
import type { ObjectRecipe, Recipe } from "../recipe.js";
import { alternativesOf, coreOf, fitOf, MISFIT, propertyOf } from "./accept.js";
import { derive, randomFrom } from "./random.js";
import { type Maker, membersOf, retried, Sketch, type Slot, slotInside } from "./slot.js";

type Made = Map<string, unknown>;

/** Whether a value may be or hold an object. Only those make a value grow without bounds. */
export function holdsContainers(recipe: Recipe, schemas: Schemas, depth = 0): boolean {
  const holds = (it: Recipe): boolean =>
    it.kind === "object" || (it.kind === "array" && (depth > 1 || holdsContainers(it.items, schemas, depth + 1)));
  const core = coreOf(recipe, schemas);
  return core.kind === "union" ? alternativesOf(core, schemas).some(holds) : holds(core);
}

/** Whether to make an optional property that is not given. */
function isWanted(name: string, recipe: Recipe, slot: Slot, maker: Maker): boolean {
  if (maker.givenIs === "stored" && membersOf(slot.given) && !(slot.given instanceof Sketch)) return false;
  if (slot.budget < 1 && holdsContainers(recipe, maker)) return false;
  // The first retry leaves out all that it can, and later ones try other selections.
  if (slot.attempt) return slot.attempt > 1 && randomFrom(derive(slot.seed, `${name}?`)).fraction() < 0.5;
  const example = maker.link ? undefined : membersOf(slot.example);
  return !example || own(example, name) !== undefined || recipe.examples !== undefined || "default" in recipe;
}

function addDeclared(made: Made, recipe: ObjectRecipe, slot: Slot, maker: Maker): boolean {
  const properties = Object.entries(recipe.properties ?? {});
  const required = new Set(recipe.required);
  const [given, example] = [membersOf(slot.given) ?? {}, membersOf(slot.example)];
  const budget = slot.budget / Math.max(3, properties.filter(([, it]) => holdsContainers(it, maker)).length);
  const add = (name: string, property: Recipe, isNeeded: boolean): boolean => {
    const inner = { name, budget, mayLack: !isNeeded, given: own(given, name), example: own(example, name) };
    const value = maker.make(property, slotInside(slot, name, inner));
    if (value !== undefined) made.set(name, value);
    return value !== undefined;
  };
  for (const [name, property] of properties) {
    const value = own(given, name);
    if (required.has(name) || (value !== undefined && maker.givenIs === "override")) {
      if (!add(name, property, true)) return false;
    } else if (value === undefined) {
      if (!Object.hasOwn(given, name) && isWanted(name, property, slot, maker)) add(name, property, false);
    } else if (value !== null || fitOf(property, null, maker) !== MISFIT) add(name, property, false);
  }
  for (const [name, property] of properties) {
    if (made.size < (recipe.minProperties ?? 0) && !made.has(name)) add(name, property, true);
  }
  return true;
}

/** Adds the members of a given object or of an example that the schema does not name. */
function addOthers(made: Made, members: Members, recipe: ObjectRecipe, slot: Slot, maker: Maker): void {
  const isGiven = members === membersOf(slot.given);
  for (const [name, member] of Object.entries(members)) {
    if (member === undefined || propertyOf(recipe, name)) continue;
    const isKey = (key: Recipe): boolean => [name, Number(name)].some((it) => fitOf(key, it, maker) !== MISFIT);
    const other = recipe.hidden?.includes(name) ? undefined : recipe.others?.find(([key]) => isKey(key))?.[1];
    const inner = slotInside(slot, name, { budget: slot.budget / 3, [isGiven ? "given" : "example"]: member });
    const value = other ? maker.make(other, inner) : isGiven && maker.givenIs === "override" ? member : undefined;
    if (value !== undefined) made.set(name, value);
  }
}

function fillUp(made: Made, size: number, recipe: ObjectRecipe, slot: Slot, maker: Maker): void {
  const { others = [] } = recipe;
  for (let index = 0; others.length > 0 && made.size < size && index < size * 4 + 20; index++) {
    const [keys, values] = others[index % others.length] as readonly [Recipe, Recipe];
    const inner = slotInside(slot, index, { turn: slot.turn + index, budget: slot.budget / 3 / size });
    const key = maker.make(keys, retried({ ...inner, name: "key" }, index < size ? 0 : index));
    if (key === undefined || made.has(`${key}`) || propertyOf(recipe, `${key}`)) continue;
    const value = maker.make(values, inner);
    if (value !== undefined) made.set(`${key}`, value);
  }
}

export function makeObject(recipe: ObjectRecipe, slot: Slot, maker: Maker): Members | undefined {
  const { minProperties = 0, maxProperties = Infinity, others = [], required = [] } = recipe;
  const made: Made = new Map();
  if (!addDeclared(made, recipe, slot, maker)) return undefined;
  const given = slot.given instanceof Sketch && slot.given.isGuess ? undefined : membersOf(slot.given);
  const listed = given ?? (slot.attempt ? undefined : membersOf(slot.example));
  if (listed) addOthers(made, listed, recipe, slot, maker);
  const isTypedMap = !recipe.properties && others.some(([, value]) => value.kind !== "unknown");
  const usual = isTypedMap && !listed && slot.budget >= 1 && slot.attempt !== 1 ? 2 : 0;
  fillUp(made, Math.min(maxProperties, Math.max(minProperties, usual)), recipe, slot, maker);
  // What is given goes last.
  for (const spares of [
    (name: string): boolean => own(given, name) !== undefined,
    (): boolean => maker.givenIs === "override",
  ]) {
    for (const name of Array.from(made.keys()).reverse()) {
      if (made.size > maxProperties && !required.includes(name) && !spares(name)) made.delete(name);
    }
  }
  const isSized = made.size >= minProperties && made.size <= maxProperties;
  return isSized || (given && maker.givenIs === "override") ? Object.fromEntries(made) : undefined;
}

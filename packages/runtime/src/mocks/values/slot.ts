import { isBinary } from "../../blobs.js";
import { isDateObject } from "../../checks/date-time.js";
import { isObject, type Members } from "../../checks/objects-and-arrays.js";
import type { Schemas } from "../description.js";
import type { Recipe } from "../recipe.js";
import { derive } from "./random.js";

/** The place for which a value is made. */
export interface Slot {
  readonly seed: number;
  /** The nearest property's name, and the name of what has that property. */
  readonly name: string;
  readonly owner: string;
  /** How many such values came before. Examples, enum values and variants take turns. */
  readonly turn: number;
  /** Roughly how many objects the value may hold. Below 1, it holds only those that it must. */
  readonly budget: number;
  /** Above 0, an earlier value was refused, so this one departs from the examples and the usual choices. */
  readonly attempt: number;
  readonly depth: number;
  /** The models that the value is inside. */
  readonly lineage: readonly string[];
  /** An override, or what the mock API has stored. */
  readonly given?: unknown;
  readonly example?: unknown;
  /** An earlier turn has shown the example. */
  readonly isExampleSpent?: boolean;
  readonly brand?: string | undefined;
  /** The value may be absent or `null`. */
  readonly mayLack?: boolean;
}

/** The state of making one value. */
export interface Maker extends Schemas {
  /** Gives `undefined` if it finds no value. */
  make(recipe: Recipe, slot: Slot): unknown;
  /** Whether the search has gone on for so long that no more retries are made. */
  hasGivenUp(): boolean;
  /** Overrides are used as they are. Stored data is used only where it is valid. */
  readonly givenIs: "override" | "stored";
  /** The IDs that have been used, by brand. */
  readonly ids: Map<string, Set<string>>;
  /** Lets the mock API supply IDs and entities. It gives `undefined` to leave the place empty. */
  readonly link?: (recipe: Recipe, slot: Slot) => Slot | undefined;
}

export type Settings = Omit<Maker, "make" | "hasGivenUp">;

/** Some of an object's properties. The others are made, whereas a stored object is complete as it is. */
export class Sketch {
  readonly members: Members;
  /** Members that the schema does not name are dropped, even if it allows them. */
  readonly isGuess: boolean;

  constructor(members: Members, isGuess = false) {
    this.members = members;
    this.isGuess = isGuess;
  }
}

export function membersOf(value: unknown): Members | undefined {
  if (value instanceof Sketch) return value.members;
  return isObject(value) && !isDateObject(value) && !isBinary(value) ? value : undefined;
}

const BUDGET = 240;

export function rootSlot(seed: number, owner: string, turn: number, given?: unknown): Slot {
  return { seed, name: "", owner, turn, budget: BUDGET, attempt: 0, depth: 0, lineage: [], given };
}

/** The slot of a property or an item. */
export function slotInside(slot: Slot, key: string | number, changes: Partial<Slot>): Slot {
  const { name, owner, turn, budget, attempt, depth, lineage, isExampleSpent = false } = slot;
  const seed = derive(slot.seed, key);
  return { seed, name, owner, turn, budget, attempt, depth: depth + 1, lineage, isExampleSpent, ...changes };
}

/** The same slot for another try. */
export function retried(slot: Slot, round: number): Slot {
  return round === 0 ? slot : { ...slot, seed: derive(slot.seed, round), attempt: slot.attempt + round };
}

// The types and helpers that the functions which look for faults share.
import type { JsonObject } from "../../load/documents.js";
import type { Shape } from "../../model/shape.js";
import type { Fault } from "./fault.js";
import type { Slot, Slots } from "./slots.js";

/** A value in its slot. `owner` is the named type that the walk has entered there. */
export interface Position {
  readonly slot: Slot;
  readonly value: unknown;
  readonly owner: string | undefined;
}

/** `distance` says how ill the value fits, to choose the nearest member of a union. */
export interface Found {
  readonly faults: readonly Fault[];
  readonly distance: number;
}

export const CLEAN: Found = { faults: [], distance: 0 };

/** A member of another type is never the nearest while there is one of the right type. */
export const OTHER_TYPE = 1e6;

export function found(faults: readonly Fault[], each: number): Found {
  return faults.length > 0 ? { faults, distance: each } : CLEAN;
}

export function joined(parts: readonly Found[], extra = 0): Found {
  if (parts.every(({ faults }) => faults.length === 0)) return CLEAN;
  const distance = parts.reduce((sum, part) => sum + part.distance, extra);
  return { faults: parts.flatMap(({ faults }) => faults), distance };
}

export function own(value: JsonObject, name: string): unknown {
  return Object.hasOwn(value, name) ? value[name] : undefined;
}

/** Lets the check of an object or an array check the values inside it. */
export interface Walker {
  readonly slots: Slots;
  walk(shape: Shape, position: Position): Found;
  inSlot(slot: Slot, value: unknown): Found;
  nearest(members: readonly (readonly [Shape, Position])[]): Found;
  /** The shape that a name stands for. */
  named(name: string): Shape;
  note(text: string): void;
}

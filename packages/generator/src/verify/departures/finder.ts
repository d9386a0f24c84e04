// Walks a refused value beside the shape that its check was printed from, and finds every fault in it.
import { isObject } from "../../load/documents.js";
import type { Shape } from "../../model/shape.js";
import type { Client } from "../judge/client.js";
import type { Spec } from "../judge/spec.js";
import { arrayFaults } from "./arrays.js";
import { discriminatorFaults } from "./discriminator.js";
import type { Fault } from "./fault.js";
import { objectFaults } from "./objects.js";
import { isOtherThanRepeated } from "./repeated-reference.js";
import { brandFaults, enumFaults, isOfKind, mismatch } from "./scalars.js";
import type { Slot, Slots } from "./slots.js";
import { CLEAN, type Found, found, joined, OTHER_TYPE, type Position, type Walker } from "./walker.js";

export class FaultFinder implements Walker {
  readonly #spec: Spec;
  readonly slots: Slots;
  readonly #client: Client;
  #notes = new Set<string>();
  /** Nested unions would otherwise try the same members exponentially often. */
  #tried = new Map<unknown, Map<Slot, Found>>();
  #trials = 0;

  constructor(spec: Spec, slots: Slots, client: Client) {
    this.#spec = spec;
    this.slots = slots;
    this.#client = client;
  }

  faultsOf(slot: Slot, value: unknown, notes: Set<string>): Fault[] {
    [this.#notes, this.#trials] = [notes, 0];
    try {
      return [...this.inSlot(slot, value).faults];
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      const reason = "The client cannot check a value so deep.";
      return [{ cause: "unmendable", at: slot.at, seen: "a value that is nested too deeply", reason }];
    } finally {
      this.#tried = new Map();
    }
  }

  named(name: string): Shape {
    return this.#spec.types.get(name)?.shape as Shape;
  }

  note(text: string): void {
    this.#notes.add(text);
  }

  inSlot(slot: Slot, value: unknown): Found {
    const isRemembered = this.#trials > 0 && typeof value === "object" && value !== null;
    const known = isRemembered ? this.#tried.get(value)?.get(slot) : undefined;
    if (known) return known;
    let result = this.walk(slot.shape, { slot, value, owner: undefined });
    // Inside a container, another type is one fault among others.
    if (result.distance >= OTHER_TYPE) result = { ...result, distance: value === null ? 1 : 3 };
    if (isRemembered) this.#tried.set(value, (this.#tried.get(value) ?? new Map()).set(slot, result));
    return result;
  }

  walk(shape: Shape, position: Position): Found {
    const { value } = position;
    const other = (): Found => found([mismatch(position)], OTHER_TYPE);
    switch (shape.kind) {
      case "ref": {
        const result = this.walk(this.named(shape.name), { ...position, owner: shape.name });
        const isOther = result !== CLEAN && isOtherThanRepeated(shape.name, position, this.#spec);
        return isOther ? found([mismatch(position)], 20) : result;
      }
      case "nullable":
        return value === null ? CLEAN : this.walk(shape.base, position);
      case "refined":
        return this.walk(shape.base, position);
      case "intersection":
        return joined(shape.members.map((member) => this.walk(member, position)));
      case "union":
        return this.nearest(shape.members.map((member) => [member, position]));
      case "tagged":
        return isObject(value) ? discriminatorFaults(this, shape, position, value) : other();
      case "object":
        return isObject(value) ? objectFaults(this, shape, position, value) : other();
      case "array":
        return arrayFaults(this, shape, position) ?? other();
      case "brand": {
        if (this.#client.passes(position.owner as string, value)) return CLEAN;
        const parents = shape.parents.map((name) => this.walk({ kind: "ref", name }, position));
        const plain = joined([this.walk(shape.base, position), ...parents]);
        return plain === CLEAN ? found(brandFaults(shape, position, this.slots), 2) : plain;
      }
      case "enum": {
        const faults = enumFaults(shape, position, this.slots);
        // A lone value is what tells members apart.
        return faults ? found(faults, shape.values.length === 1 ? 20 : 3) : other();
      }
      default:
        if (isOfKind(shape, value)) return CLEAN;
        if (shape.kind !== "number" || !Number.isInteger(value)) return other();
        return found([{ cause: "big-integer", at: position.slot.at, slot: position.slot }], 2);
    }
  }

  nearest(members: readonly (readonly [Shape, Position])[]): Found {
    let best: Found | undefined;
    this.#trials++;
    for (const [shape, position] of members) {
      const result = this.walk(shape, position);
      if (!best || result.distance < best.distance) best = result;
      if (result.faults.length === 0) break;
    }
    this.#trials--;
    return best ?? CLEAN;
  }
}

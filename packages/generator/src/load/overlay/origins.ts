import { inside, type Place } from "../../diagnostics/findings.js";
import type { JsonObject } from "../documents.js";

export type Key = string | number;

/** Remembers where the members are written that an overlay has added, replaced or shifted. */
export class Origins {
  // Records are keyed by container and not by pointer, so they stay correct when an earlier item is removed.
  readonly #moved = new WeakMap<object, Map<string, Place>>();

  record(container: object, key: Key, written: Place): void {
    this.#moved.set(container, (this.#moved.get(container) ?? new Map()).set(String(key), written));
  }

  forget(container: object): void {
    this.#moved.delete(container);
  }

  inherit(copy: object, original: object): void {
    const moved = this.#moved.get(original);
    if (moved) this.#moved.set(copy, new Map(moved));
  }

  /** Where a member is written, given where its container is. */
  ofMember(container: object, written: Place, key: Key): Place {
    return this.#moved.get(container)?.get(String(key)) ?? inside(written, key);
  }

  /** Where the value at `keys` is written. */
  trace(root: unknown, top: Place, keys: readonly Key[]): Place {
    let [value, written] = [root, top];
    for (const key of keys) {
      const container = typeof value === "object" && value !== null ? (value as JsonObject) : {};
      written = this.ofMember(container, written, key);
      value = Object.hasOwn(container, key) ? container[key] : undefined;
    }
    return written;
  }
}

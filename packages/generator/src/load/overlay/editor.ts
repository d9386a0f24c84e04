import { inside, type Place } from "../../diagnostics/findings.js";
import { isObject, type JsonObject, setMember } from "../documents.js";
import { MAX_DEPTH, MAX_OVERLAY_VALUES, tooDeep } from "../limits.js";
import { LoadError } from "../load-error.js";
import type { Target } from "../references/document-cache.js";
import { type Key, Origins } from "./origins.js";

export function kindOf(value: unknown): "an object" | "a list" | "a plain value" {
  if (Array.isArray(value)) return "a list";
  return isObject(value) ? "an object" : "a plain value";
}

/** Changes one document in place, and keeps track of where its parts are written. Throws a `LoadError`. */
export class Editor {
  readonly root: unknown;
  readonly #top: Place;
  readonly #origins = new Origins();
  readonly #replacesOtherKinds: boolean;
  #added = 0;

  constructor(root: unknown, top: Place, { replacesOtherKinds = false } = {}) {
    this.#replacesOtherKinds = replacesOtherKinds;
    this.root = root;
    this.#top = top;
  }

  writtenAt(keys: readonly Key[]): Place {
    return this.#origins.trace(this.root, this.#top, keys);
  }

  /** A copy that later changes leave alone, for a source that may overlap its targets. */
  snapshot(keys: readonly Key[]): Target {
    return { value: this.#clone(this.#valueAt(keys), 0), at: this.writtenAt(keys) };
  }

  /** Merges into an object, adds to a list, or replaces a plain value. */
  update(keys: readonly Key[], source: Target, asOneItem: boolean): void {
    const target = this.#valueAt(keys);
    if (Array.isArray(target) && (asOneItem || !Array.isArray(source.value))) {
      this.#put(target, [...keys, target.length], source);
    } else {
      this.#merge(keys.length > 0 ? this.#valueAt(keys.slice(0, -1)) : undefined, target, keys, source);
    }
  }

  remove(locations: readonly (readonly Key[])[]): void {
    // Every container is found before any index shifts.
    const doomed = new Map<unknown, { readonly written: Place; readonly keys: Set<Key | undefined> }>();
    for (const location of locations) {
      const outer = location.slice(0, -1);
      const container = this.#valueAt(outer);
      const entry = doomed.get(container) ?? { written: this.writtenAt(outer), keys: new Set() };
      entry.keys.add(location.at(-1));
      doomed.set(container, entry);
    }
    for (const [container, { written, keys }] of doomed) {
      if (isObject(container)) for (const key of keys) delete container[String(key)];
      if (!Array.isArray(container)) continue;
      const kept = container
        .map((value, index): Target => ({ value, at: this.#origins.ofMember(container, written, index) }))
        .filter((_, index) => !keys.has(index));
      container.length = 0;
      this.#origins.forget(container);
      for (const { value, at } of kept) this.#origins.record(container, container.push(value) - 1, at);
    }
  }

  #merge(parent: unknown, target: unknown, keys: readonly Key[], source: Target): void {
    const { value, at } = source;
    if (Array.isArray(target) && Array.isArray(value)) {
      for (const [index, item] of value.entries()) {
        this.#put(target, [...keys, target.length], { value: item, at: this.#origins.ofMember(value, at, index) });
      }
    } else if (isObject(target) && isObject(value)) {
      for (const key of Object.keys(value)) {
        const member = { value: value[key], at: this.#origins.ofMember(value, at, key) };
        if (Object.hasOwn(target, key)) this.#merge(target, target[key], [...keys, key], member);
        else this.#put(target, [...keys, key], member);
      }
    } else if (parent !== undefined && (this.#replacesOtherKinds || kindOf(target) === kindOf(value))) {
      this.#put(parent as object, keys, source);
    } else {
      const message = `Cannot merge ${kindOf(value)} into ${kindOf(target)} at ${keys.reduce<Place>(inside, this.#top)}.`;
      const mend = "To replace it, remove it in one action, and update its parent in the next.";
      throw new LoadError("overlay-conflict", message, mend, at);
    }
  }

  #put(container: object, keys: readonly Key[], { value, at }: Target): void {
    const key = String(keys.at(-1));
    setMember(container as JsonObject, key, this.#clone(value, keys.length));
    this.#origins.record(container, key, at);
  }

  #clone(value: unknown, depth: number): unknown {
    if (++this.#added > MAX_OVERLAY_VALUES) {
      const message = `Overlays add more than the limit of ${MAX_OVERLAY_VALUES.toLocaleString("en-US")} values.`;
      throw new LoadError("too-large", message, "Add a $ref in place of each copy.");
    }
    if (typeof value !== "object" || value === null) return value;
    if (depth >= MAX_DEPTH) throw tooDeep("#");
    const copy: object = Array.isArray(value) ? [] : {};
    for (const [key, member] of Object.entries(value))
      setMember(copy as JsonObject, key, this.#clone(member, depth + 1));
    this.#origins.inherit(copy, value);
    return copy;
  }

  #valueAt(keys: readonly Key[]): unknown {
    return keys.reduce((value: unknown, key) => (value as JsonObject)[key], this.root);
  }
}

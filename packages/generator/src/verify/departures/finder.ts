// Walks a refused value beside the shape that its check was printed from, and finds every fault in it.
import { isObject, type JsonObject } from "../../load/documents.js";
import { type ArrayShape, isTag, type ObjectShape, type Shape, type TaggedShape } from "../../model/shape.js";
import type { Schema } from "../../normalize/schema.js";
import type { Client } from "../judge/client.js";
import type { Spec } from "../judge/spec.js";
import type { Fault } from "./fault.js";
import { isTypelessList, partsAround } from "./origins.js";
import { brandFaults, enumFaults, isOfKind, matches, mismatch } from "./scalars.js";
import type { Slot, Slots } from "./slots.js";

/** A value in its slot. `owner` is the named type that the walk has entered there. */
export interface Position {
  readonly slot: Slot;
  readonly value: unknown;
  readonly owner: string | undefined;
}

/** `distance` says how ill the value fits, to choose the nearest member of a union. */
interface Found {
  readonly faults: readonly Fault[];
  readonly distance: number;
}

const CLEAN: Found = { faults: [], distance: 0 };

/** A member of another type is never the nearest while there is one of the right type. */
const OTHER_TYPE = 1e6;

function found(faults: readonly Fault[], each: number): Found {
  return faults.length > 0 ? { faults, distance: each } : CLEAN;
}

function joined(parts: readonly Found[], extra = 0): Found {
  if (parts.every(({ faults }) => faults.length === 0)) return CLEAN;
  const distance = parts.reduce((sum, part) => sum + part.distance, extra);
  return { faults: parts.flatMap(({ faults }) => faults), distance };
}

function own(value: JsonObject, name: string): unknown {
  return Object.hasOwn(value, name) ? value[name] : undefined;
}

export class FaultFinder {
  readonly #spec: Spec;
  readonly #slots: Slots;
  readonly #client: Client;
  #notes = new Set<string>();
  /** Nested unions would otherwise try the same members exponentially often. */
  #tried = new Map<unknown, Map<Slot, Found>>();
  #trials = 0;

  constructor(spec: Spec, slots: Slots, client: Client) {
    this.#spec = spec;
    this.#slots = slots;
    this.#client = client;
  }

  faultsOf(slot: Slot, value: unknown, notes: Set<string>): Fault[] {
    [this.#notes, this.#trials] = [notes, 0];
    try {
      return [...this.#inSlot(slot, value).faults];
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      const reason = "The client cannot check a value so deep.";
      return [{ cause: "unmendable", at: slot.at, seen: "a value that is nested too deeply", reason }];
    } finally {
      this.#tried = new Map();
    }
  }

  #inSlot(slot: Slot, value: unknown): Found {
    const isRemembered = this.#trials > 0 && typeof value === "object" && value !== null;
    const known = isRemembered ? this.#tried.get(value)?.get(slot) : undefined;
    if (known) return known;
    let result = this.#walk(slot.shape, { slot, value, owner: undefined });
    // Inside a container, another type is one fault among others.
    if (result.distance >= OTHER_TYPE) result = { ...result, distance: value === null ? 1 : 3 };
    if (isRemembered) this.#tried.set(value, (this.#tried.get(value) ?? new Map()).set(slot, result));
    return result;
  }

  #walk(shape: Shape, position: Position): Found {
    const { value } = position;
    const other = (): Found => found([mismatch(position)], OTHER_TYPE);
    switch (shape.kind) {
      case "ref": {
        const named = this.#spec.types.get(shape.name)?.shape as Shape;
        return this.#walk(named, { ...position, owner: shape.name });
      }
      case "nullable":
        return value === null ? CLEAN : this.#walk(shape.base, position);
      case "refined":
        return this.#walk(shape.base, position);
      case "intersection":
        return joined(shape.members.map((member) => this.#walk(member, position)));
      case "union":
        return this.#nearest(shape.members.map((member) => [member, position]));
      case "tagged":
        return isObject(value) ? this.#tagged(shape, position, value) : other();
      case "object":
        return isObject(value) ? this.#object(shape, position, value) : other();
      case "array":
        return this.#array(shape, position) ?? other();
      case "brand": {
        if (this.#client.passes(position.owner as string, value)) return CLEAN;
        const parents = shape.parents.map((name) => this.#walk({ kind: "ref", name }, position));
        const plain = joined([this.#walk(shape.base, position), ...parents]);
        return plain === CLEAN ? found(brandFaults(shape, position, this.#slots), 2) : plain;
      }
      case "enum": {
        const faults = enumFaults(shape, position, this.#slots);
        // A lone value is what tells members apart.
        return faults ? found(faults, shape.values.length === 1 ? 20 : 3) : other();
      }
      default:
        if (isOfKind(shape, value)) return CLEAN;
        if (shape.kind !== "number" || !Number.isInteger(value)) return other();
        return found([{ cause: "big-integer", at: position.slot.at, slot: position.slot }], 2);
    }
  }

  #nearest(members: readonly (readonly [Shape, Position])[]): Found {
    let best: Found | undefined;
    this.#trials++;
    for (const [shape, position] of members) {
      const result = this.#walk(shape, position);
      if (!best || result.distance < best.distance) best = result;
      if (result.faults.length === 0) break;
    }
    this.#trials--;
    return best ?? CLEAN;
  }

  #tagged({ property, variants, fallback, common, open }: TaggedShape, position: Position, value: JsonObject): Found {
    const { slot, owner } = position;
    const tag = own(value, property);
    const chosen = variants.find(({ tags }) => tags.some((it) => it === tag))?.shape ?? fallback;
    if (chosen) return this.#walk(chosen, position);
    if (open && isTag(tag)) return common ? this.#walk(common, position) : CLEAN;

    const parts = partsAround(this.#slots.sourcesOf(slot, owner));
    const marked = parts.find(({ discriminator }) => discriminator?.property === property);
    const isAround = (part: Schema): boolean => !marked || parts.indexOf(part) <= parts.indexOf(marked) + 2;
    const choice = marked?.choices ? marked : parts.find((part) => part.choices && isAround(part));
    const holder = choice ?? marked;
    if (isTag(tag) && holder)
      return found([{ cause: "unknown-tag", at: holder.at, slot, value, property, tag, holder }], 20);
    // Without its discriminator a base has no variants at all, so there the value is admitted at this use alone.
    if (!choice) return found([mismatch(position)], 20);
    if (!marked) {
      const nearest = this.#nearest(variants.map(({ shape }) => [shape, position]));
      return nearest.faults.length > 0 ? nearest : found([mismatch(position)], 20);
    }
    const rest = this.#nearest(
      variants.map(({ shape, tags }) => [shape, { ...position, value: { ...value, [property]: tags[0] } }]),
    );
    const faults = rest.faults.map((fault) => (fault.slot === slot ? { ...fault, value } : fault));
    const absent = found([{ cause: "absent-tag", at: marked.at, slot, value, property, choice }], 2);
    return joined([absent, { ...rest, faults }]);
  }

  #array(shape: ArrayShape, position: Position): Found | undefined {
    const { slot, value, owner } = position;
    if (value === null) return undefined;
    const atoms = this.#slots.atomsOf(shape, slot, owner);
    const items = this.#slots.member(atoms, "items", shape.items, (atom) => atom.items);
    const typeless = atoms.every((atom) => !atom.types) ? atoms.find(isTypelessList) : undefined;
    if (!Array.isArray(value)) {
      const inner = typeless && this.#walk(items.shape, { slot: items, value, owner: undefined });
      if (!typeless || !inner || inner.distance >= OTHER_TYPE) return undefined;
      return joined([found([{ cause: "typeless-items", at: typeless.at, slot, value }], 1), inner]);
    }
    if (typeless) this.#notes.add(`list ${typeless.at}`);
    const isTooLong = shape.items.kind === "never" && value.length > shape.prefix.length;
    if (value.length < shape.required || isTooLong) return found([mismatch(position)], 3);
    const parts: Found[] = [];
    for (const [index, item] of value.entries()) {
      const prefix = shape.prefix[index];
      const pick = (atom: Schema): Schema | undefined => atom.prefixItems?.[index] ?? atom.items;
      const part = this.#inSlot(prefix ? this.#slots.member(atoms, `${index}`, prefix, pick) : items, item);
      if (part !== CLEAN) parts.push(part);
    }
    return joined(parts);
  }

  #object(shape: ObjectShape, position: Position, value: JsonObject): Found {
    const { slot, owner } = position;
    const atoms = this.#slots.atomsOf(shape, slot, owner);
    const parts: Found[] = [];
    let [present, absent, isUnwritten] = [0, 0, false];
    const check = (member: Slot, inner: unknown): void => {
      const part = this.#inSlot(member, inner);
      if (part === CLEAN) return;
      isUnwritten ||= member.schemas.length === 0;
      parts.push(part);
    };
    for (const { name, shape: inner, required } of shape.properties) {
      const member = own(value, name);
      if (member !== undefined) {
        present++;
        const isDeclared = (atom: Schema): boolean => atom.properties?.has(name) === true;
        const pick = (atom: Schema): Schema | undefined =>
          atoms.some(isDeclared) ? atom.properties?.get(name) : atom.additionalProperties;
        check(this.#slots.member(atoms, `.${name}`, inner, pick, { name, required }), member);
      } else if (required) {
        absent++;
        const holders = atoms.filter((atom) => atom.required?.includes(name));
        isUnwritten ||= holders.length === 0;
        const faults = holders.map(({ at }): Fault => ({ cause: "missing", at, slot, value, name }));
        parts.push({ faults, distance: 1 });
      }
    }
    this.#others(shape, atoms, value, check, (fault) => parts.push(found([{ ...fault, slot, value }], 2)));
    if (parts.length === 0) return CLEAN;
    const unknown = Object.keys(value).length - present;
    // An object that has nothing in common with the schema is no reason to make all of that schema optional.
    if (present === 0 && unknown > 0 && absent > 1) return found([mismatch(position)], OTHER_TYPE / 2);
    // A tag that only a discriminator implies has no schema that could be changed.
    if (isUnwritten) return found([mismatch(position)], 20);
    return joined(parts, shape.rest ? 0 : unknown / 2);
  }

  /** The members of a map. */
  #others(
    { properties, tolerated, patterns, rest, keys }: ObjectShape,
    atoms: readonly Schema[],
    value: JsonObject,
    check: (slot: Slot, value: unknown) => void,
    report: (fault: { readonly cause: "key"; readonly at: string }) => void,
  ): void {
    const typedRest = rest?.kind === "unknown" ? undefined : rest;
    if (!typedRest && patterns.length === 0 && keys?.typed !== "brand") return;
    const named = new Set([...properties.filter((it) => !it.undeclared).map(({ name }) => name), ...tolerated]);
    for (const [key, member] of Object.entries(value)) {
      if (keys?.typed === "brand") {
        const slot = this.#slots.member(atoms, "keys", keys.shape, (atom) => atom.propertyNames);
        const spelled = keys.numeric && String(Number(key)) === key ? Number(key) : key;
        if (this.#inSlot(slot, spelled) !== CLEAN) report({ cause: "key", at: slot.at });
      }
      const matching = patterns.filter(({ source }) => matches(key, source));
      for (const { source, shape, prefix } of matching) {
        const pick = (atom: Schema): Schema | undefined => atom.patternProperties?.get(source);
        if (typedRest || prefix) check(this.#slots.member(atoms, `/${source}`, shape, pick), member);
      }
      if (!typedRest || matching.length > 0 || named.has(key)) continue;
      check(
        this.#slots.member(atoms, "rest", typedRest, (atom) => atom.additionalProperties),
        member,
      );
    }
  }
}

import { byText } from "../../model/names.js";
import type { Exchange } from "../exchange.js";
import { routeOf } from "../judge/spec.js";
import { type Fault, type Judgement, keyOf } from "./fault.js";
import { mismatch } from "./scalars.js";
import { emptyStructure, merge, type Structure, structureOf } from "./structure.js";

/** An enum or a union that lacks more values than this is treated as open-ended, so they are not added one by one. */
export const MAX_VALUES = 50;

/** Equal faults, counted. */
export interface Entry<F extends Fault = Fault> {
  readonly key: string;
  readonly fault: F;
  count: number;
  readonly routes: Set<string>;
  readonly source: string;
  /** Of the values, where a mend may have to describe them. */
  readonly structure: Structure;
  /** For an enum: the values that it lacks, up to one more than `MAX_VALUES`. */
  readonly values: Set<unknown>;
  /** Whether it was `null` in an optional property every time. */
  isNullableOptional: boolean;
}

export interface TallyResult {
  /** Whether the exchange has shown anything that no earlier one has. */
  readonly isNew: boolean;
  /** Equal for exchanges with the same departures, and empty for none. */
  readonly combination: string;
  readonly entries: ReadonlySet<Entry>;
}

const DESCRIBED: ReadonlySet<Fault["cause"]> = new Set([
  "type",
  "typeless-items",
  "enum",
  "unknown-tag",
  "brand",
  "status",
  "media-type",
]);

export class Tally {
  readonly notes = new Set<string>();
  readonly #entries = new Map<string, Entry>();
  readonly #numbers = new Map<Entry, number>();
  readonly #tags = new Map<string, number>();
  readonly #ineffective: ReadonlySet<string>;

  /** A fault whose key is `ineffective` could not be mended in its schema, and counts as one of the slot around it. */
  constructor(ineffective: ReadonlySet<string> = new Set()) {
    this.#ineffective = ineffective;
  }

  get entries(): Entry[] {
    return [...this.#entries.values()].sort((a, b) => byText(a.key, b.key));
  }

  add({ operation, source }: Exchange, { faults, notes, body }: Judgement): TallyResult {
    let isNew = [...notes].some((note) => !this.notes.has(note));
    for (const note of notes) this.notes.add(note);
    const counted = new Set<Entry>();
    for (const given of faults) {
      const [key, fault] = this.#filed(given, body);
      const entry = this.#entries.get(key) ?? this.#open(key, fault, source);
      const { routes, values, structure } = entry;
      const before = routes.size + values.size;
      if (!counted.has(entry)) entry.count++;
      counted.add(entry);
      routes.add(routeOf(operation));
      entry.isNullableOptional &&= fault.slot?.property?.required === false;
      if (fault.cause === "enum" && values.size <= MAX_VALUES) values.add(fault.value);
      const isDescribed = DESCRIBED.has(fault.cause) && fault.value !== undefined;
      if (isDescribed && merge(structure, structureOf(fault.value))) isNew = true;
      isNew ||= routes.size + values.size > before;
    }
    return { isNew, entries: counted, combination: Array.from(counted, (entry) => this.#numbers.get(entry)).join() };
  }

  #filed(fault: Fault, body: Judgement["body"]): [key: string, fault: Fault] {
    const key = keyOf(fault);
    const { slot, value, at } = fault;
    if (this.#ineffective.has(key) && slot && value !== undefined && fault.cause !== "media-type") {
      const around = [{ slot, value }, ...(body && !slot.response ? [body] : [])].map(mismatch);
      const wider = around.find((it) => !this.#ineffective.has(keyOf(it))) ?? fault;
      return [keyOf(wider), wider];
    }
    if (fault.cause !== "unknown-tag" || this.#entries.has(key)) return [key, fault];
    this.#tags.set(at, (this.#tags.get(at) ?? 0) + 1);
    if ((this.#tags.get(at) ?? 0) <= MAX_VALUES) return [key, fault];
    const reason = `More than ${MAX_VALUES} unknown tags were seen, so "${fault.property}" seems to be no tag.`;
    const surplus: Fault = { cause: "unmendable", at, seen: "many more unknown tags", reason };
    return [keyOf(surplus), surplus];
  }

  #open(key: string, fault: Fault, source: string): Entry {
    const entry: Entry = {
      key,
      fault: { ...fault, value: undefined },
      count: 0,
      routes: new Set(),
      source,
      structure: emptyStructure(),
      values: new Set(),
      isNullableOptional: fault.cause === "null",
    };
    this.#numbers.set(entry, this.#entries.size);
    this.#entries.set(key, entry);
    return entry;
  }
}

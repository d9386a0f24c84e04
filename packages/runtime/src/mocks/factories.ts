import type { Check, Issue } from "../checks/context.js";
import type { Schemas } from "./description.js";
import { issuesOf } from "./values/accept.js";
import { makeValue } from "./values/make.js";
import { derive } from "./values/random.js";
import { type Maker, retried, rootSlot } from "./values/slot.js";

type Whole = string | number | bigint | boolean | null | undefined | Date | Blob;

/** Any part of a `T`, at any depth. A list has the items that are given, and `undefined` leaves a property out. */
export type Overrides<T> = unknown extends T
  ? T
  : T extends Whole
    ? T
    : T extends readonly unknown[]
      ? number extends T["length"]
        ? T[number][] extends T
          ? OverridesList<T[number]>
          : { [Index in keyof T]: Overrides<T[Index]> }
        : { [Index in keyof T]: Overrides<T[Index]> }
      : OverridesObject<T>;

/** Without a name, a declaration file would have `any` where a type refers to itself. */
export type OverridesObject<T> = { [Key in keyof T]?: Overrides<T[Key]> | undefined };

/** An alias makes the compiler wait, so that a type can be a list of itself. */
export type OverridesList<Item> = readonly Overrides<Item>[];

/** Makes a valid `T`. It throws if the overrides break the schema. */
export type Factory<T> = (overrides?: Overrides<T>) => T;

/** The variants of `T` that may have the tag `V` in the property `K`. */
export type Variant<T, K extends string, V> = T extends { [Key in K]?: infer Tag }
  ? V extends Tag
    ? T
    : never
  : never;

/** A factory for a discriminated union. A tag in the overrides chooses the variant, and narrows the result. */
export interface UnionFactory<T, K extends string, Tag> {
  <V extends Tag>(overrides: { [Key in K]: V } & Overrides<Variant<T, K, V>>): Variant<T, K, V>;
  (overrides?: Overrides<T>): T;
}

export function describeIssues(issues: readonly Issue[]): string {
  return issues
    .slice(0, 3)
    .map(({ path, message }) => (path.length > 0 ? `${path.join(".")}: ${message}` : message))
    .join("; ");
}

/** The factories of one API, and the sequence that they share. */
export interface Factories {
  seed(seed?: number): void;
  /** The generated annotation gives the factory its type. */
  of<F>(model: string): F;
}

/** `load` is first called when a value is asked for. */
export function factories(load: () => Schemas): Factories {
  let seed = derive(0, 1);
  const turns = new Map<string, number>();
  const ids: Maker["ids"] = new Map();
  let schemas: Schemas | undefined;

  const make = (name: string, overrides: unknown): unknown => {
    schemas ??= load();
    const turn = turns.get(name) ?? 0;
    turns.set(name, turn + 1);
    const slot = rootSlot(derive(derive(seed, name), turn), name, turn, overrides);
    let issues: Issue[] | undefined;
    for (let round = 0; round < 3; round++) {
      const value = makeValue({ kind: "ref", name }, retried(slot, round), { ...schemas, givenIs: "override", ids });
      if (value === undefined) continue;
      const found = issuesOf(schemas.checks[name] as Check, value);
      if (found.length === 0) return value;
      issues ??= found;
    }
    const cause = issues ? ` (${describeIssues(issues)})` : "";
    throw new TypeError(
      overrides === undefined
        ? `mock${name} finds no value that meets its schema${cause}. Mend the schema, or give it a valid example.`
        : `mock${name} finds no valid value with these overrides${cause}. For invalid data, change what mock${name}() returns.`,
    );
  };

  return {
    seed(next = 1): void {
      seed = derive(0, next);
      turns.clear();
      ids.clear();
    },
    of: <F>(model: string): F => ((overrides?: unknown) => make(model, overrides)) as F,
  };
}

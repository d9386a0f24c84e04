import { type Base, bigintBase, integerBase, numberBase, stringBase } from "./brand-from-string.js";
import type { Keywords } from "./checks/context.js";
import { type Check, describe, type Issue, report } from "./checks/context.js";
import { bigint, integer, number, string } from "./checks/values.js";
import { type EnumValue, matchEnum } from "./match.js";
import { type Matches, type Model, model, type Values } from "./model.js";
import { err, type Result } from "./result.js";

// The key is text, not a symbol, so that one name is one brand across clients and copies of this runtime.
type Mark<Name extends string> = { readonly [Key in `~brand:${Name}`]: true };

// A soft brand's mark is under an optional key, so a plain value passes. Hard brands have the key too, or they would
// pass as plain. An optional key normally adds `undefined` to its type, which all brands would then share, and `===`
// would compare any two. TypeScript leaves it out when a mapped type inherits the `?` and the type mentions `void`.
// biome-ignore lint/suspicious/noConfusingVoidType: see above
type SoftMark<Name extends string> = { readonly [Key in keyof { "~soft"?: unknown }]: void & Mark<Name> };

/** A `T` that no other `T` can stand in for. At run time it is the plain value. Brands stack. */
export type Brand<T, Name extends string> = T & Mark<Name> & SoftMark<Name>;

/** A `T` that takes a plain `T`, and refuses one with another brand. */
export type SoftBrand<T, Name extends string> = T & SoftMark<Name>;

/** The value that goes with a brand's type. */
export interface BrandModel<T, Plain> extends Model<T, Plain> {
  /** Checks the value, then brands it. Throws a `TypeError` whose `cause` is the issues. */
  (value: Plain): NonNullable<T>;
  /** Reads a route parameter or a form field: `"42"` is a number, `""` and `"4x"` are not. */
  readonly fromString: (text: string) => Result<NonNullable<T>, Issue[]>;
}

export interface BrandedEnum<T, V extends EnumValue[], Open extends boolean = false, Plain = V[number]>
  extends BrandModel<T, Plain>,
    Values<{ [I in keyof V]: V[I] & T }>,
    Matches<NonNullable<T>, V[number], Open> {}

interface Bases {
  string: string;
  integer: number;
  number: number;
  bigint: bigint;
}

export function brand<B>(name: string, base: Base, check: Check, keywords?: Partial<Keywords>): B {
  const members = model(check, keywords);
  const construct = (value: unknown): unknown => {
    const result = members.parse(value);
    if (result.success === true) return value;
    const reasons = result.error.map((issue) => issue.message).join("; ");
    throw new TypeError(`Invalid ${name}: ${reasons}`, { cause: result.error });
  };
  const fromString = (text: string): Result<unknown, Issue[]> => {
    const value = typeof text === "string" ? base.read(text) : undefined;
    if (value !== undefined) return members.parse(value);
    return err([
      {
        path: [],
        message: `expected ${base.noun}, got ${describe(text)}`,
        expected: { keyword: "type", value: base.type },
      },
    ]);
  };
  return Object.assign(construct, members, { fromString }) as B;
}

export function brandedEnum<B>(
  name: string,
  base: Base,
  check: Check,
  values: readonly EnumValue[],
  keywords?: Partial<Keywords>,
): B {
  return Object.assign(brand<object>(name, base, check, keywords), {
    values: Object.freeze(values),
    match: matchEnum,
  }) as B;
}

/**
 * Makes the constructor of a hand-written brand, with the members that a generated one has.
 * `test` returns `true` for a good value, and `false` or a message for a bad one.
 *
 * @example
 * type Slug = Brand<string, "Slug">;
 * const Slug = defineBrand("Slug", "string", (text) => /^[a-z-]+$/.test(text) || "must be lower case");
 */
export function defineBrand<Name extends string, Kind extends keyof Bases>(
  name: Name,
  base: Kind,
  test?: (value: Bases[Kind]) => boolean | string,
): BrandModel<Brand<Bases[Kind], Name>, Bases[Kind]> {
  const checkBase: Check = { string, integer, number, bigint }[base];
  const reading = { string: stringBase, integer: integerBase, number: numberBase, bigint: bigintBase }[base];
  return brand(name, reading, (value, key, c) => {
    checkBase(value, key, c);
    const verdict = c.faults > 0 || !test || test(value as Bases[Kind]);
    if (verdict !== true) report(key, c, verdict || `is not a valid ${name}`);
  });
}

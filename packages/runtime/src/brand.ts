import { type Check, describe, type Issue, report } from "./checks/context.js";
import { bigint, integer, number, string } from "./checks/values.js";
import { matchEnum, type Tag } from "./match.js";
import { type Matches, type Model, model, type Values } from "./model.js";
import { err, type Result } from "./result.js";

// The key is text, not a symbol, so that one name is one brand across clients and copies of this runtime.
type Mark<Name extends string> = { readonly [Key in `~brand:${Name}`]: true };

/** A `T` that no other `T` can stand in for. At run time it is the plain value. Brands stack. */
export type Brand<T, Name extends string> = T & Mark<Name>;

/** The value that goes with a brand's type. */
export interface BrandModel<T, Plain> extends Model<T, Plain> {
  /** Checks the value, then brands it. Throws a `TypeError` whose `cause` is the issues. */
  (value: Plain): NonNullable<T>;
  /** Reads a route parameter or a form field: `"42"` is a number, `""` and `"4x"` are not. */
  readonly fromString: (text: string) => Result<NonNullable<T>, Issue[]>;
}

export interface BrandedEnum<T, V extends Tag[], Open extends boolean = false, Plain = V[number]>
  extends BrandModel<T, Plain>,
    Values<{ [I in keyof V]: V[I] & T }>,
    Matches<NonNullable<T>, V[number], Open> {}

interface Bases {
  string: string;
  integer: number;
  number: number;
  bigint: bigint;
}

/** Only decimal notation counts: `Number` alone would also take `""`, `" "` and `"0x10"`. */
function fromText(text: string, base: keyof Bases): unknown {
  if (base === "string") return text;
  if (!(base === "number" ? /^-?\d+(?:\.\d+)?(?:e[+-]?\d+)?$/i : /^-?\d+$/).test(text)) return undefined;
  // Adding 0 turns -0 into 0.
  return base === "bigint" ? BigInt(text) : Number(text) + 0;
}

export function brand<B>(name: string, base: keyof Bases, check: Check, values?: readonly Tag[]): B {
  const members = model(check);
  const construct = (value: unknown): unknown => {
    const result = members.parse(value);
    if (result.success) return value;
    const reasons = result.error.map((issue) => issue.message).join("; ");
    throw new TypeError(`Invalid ${name}: ${reasons}`, { cause: result.error });
  };
  const fromString = (text: string): Result<unknown, Issue[]> => {
    const value = typeof text === "string" ? fromText(text, base) : undefined;
    if (value !== undefined) return members.parse(value);
    const wanted = base === "string" || base === "number" ? `a ${base}` : "an integer";
    return err([{ path: [], message: `expected ${wanted}, got ${describe(text)}` }]);
  };
  const listed = values && { values: Object.freeze(values), match: matchEnum };
  return Object.assign(construct, members, { fromString }, listed) as B;
}

/**
 * Makes the constructor of a hand-written brand, with the members that a generated one has.
 * `test` returns `true` for a good value, and `false` or a message for a bad one.
 *
 * @example
 * type Slug = Brand<string, "Slug">;
 * const Slug = defineBrand("Slug", "string", (text) => /^[a-z-]+$/.test(text) || "must be lower case");
 */
export function defineBrand<Name extends string, Base extends keyof Bases>(
  name: Name,
  base: Base,
  test?: (value: Bases[Base]) => boolean | string,
): BrandModel<Brand<Bases[Base], Name>, Bases[Base]> {
  const checkBase: Check = { string, integer, number, bigint }[base];
  return brand(name, base, (value, key, c) => {
    checkBase(value, key, c);
    const verdict = c.faults > 0 || !test || test(value as Bases[Base]);
    if (verdict !== true) report(key, c, verdict || `is not a valid ${name}`);
  });
}

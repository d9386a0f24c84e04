import type { Keywords } from "./checks/context.js";
import { type Check, type Issue, inspect } from "./checks/context.js";
import { type EnumMatch, type EnumValue, matchEnum, matchUnion, type Tag, type UnionMatch } from "./match.js";
import { err, ok, type Result } from "./result.js";

/** The value that goes with a schema's type. Its members need no `this`: `list.filter(Pet.is)` works. */
export interface Model<T, Input = T> {
  /** Whether the value meets the whole schema, known formats included. */
  readonly is: (value: unknown) => value is T;
  /** The same value with its type, or what is wrong with it. */
  readonly parse: (value: unknown) => Result<T, Issue[]>;
  /** Standard Schema v1, for form and router libraries. */
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (
      value: unknown,
    ) => { readonly value: T; readonly issues?: undefined } | { readonly issues: readonly Issue[] };
    readonly types?: { readonly input: Input; readonly output: T } | undefined;
  };
}

export interface Values<V> {
  /** The values that the spec lists, in its order. */
  readonly values: Readonly<V>;
}

export interface Matches<T, V extends EnumValue, Open extends boolean> {
  /** Calls the handler for the value. Every value needs one, unless `_` takes the rest. */
  readonly match: EnumMatch<T, V, Open>;
}

export interface Enum<T, V extends EnumValue[], Open extends boolean = false>
  extends Model<T>,
    Values<V>,
    Matches<NonNullable<T>, V[number], Open> {}

export interface Union<T, K extends string, V extends Tag, Open extends boolean = false> extends Model<T> {
  /** Calls the handler for the value's tag. Every tag needs one, unless `_` takes the rest. */
  readonly match: UnionMatch<NonNullable<T>, K, V, Open>;
}

/** `keywords` has to hold all that the check asks its context for. */
export function model<T, Input = T>(check: Check, keywords: Partial<Keywords> = {}): Model<T, Input> {
  const issuesOf = (value: unknown): Issue[] => inspect(check, value, keywords as Keywords);
  const parse = (value: unknown): Result<T, Issue[]> => {
    const issues = issuesOf(value);
    return issues.length === 0 ? ok(value as T) : err(distinct(issues));
  };
  return {
    is: (value): value is T => issuesOf(value).length === 0,
    parse,
    "~standard": {
      version: 1,
      vendor: "brandwright",
      validate: (value) => {
        const result = parse(value);
        return result.success === true ? { value: result.data } : { issues: result.error };
      },
    },
  };
}

/** Two schemas that apply to one value may find the same fault. */
function distinct(issues: Issue[]): Issue[] {
  return [...new Map(issues.map((issue) => [JSON.stringify(issue), issue])).values()];
}

// The generated annotation is what types a companion; inferring it as well would only slow the compiler.
export function enumeration<E>(check: Check, values: readonly EnumValue[], keywords?: Partial<Keywords>): E {
  return { ...model(check, keywords), values: Object.freeze(values), match: matchEnum } as E;
}

/** Adds the names of an enum's values. */
export function withNamed<E>(members: object, named: Readonly<Record<string, EnumValue>>): E {
  return Object.assign(members, { named: Object.freeze(named) }) as E;
}

export function union<U>(check: Check, property: string, keywords?: Partial<Keywords>): U {
  return {
    ...model(check, keywords),
    match: (value: object, handlers: object) => matchUnion(value, property, handlers),
  } as U;
}

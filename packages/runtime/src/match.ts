export type Tag = string | number | boolean;

export type EnumValue = Tag | bigint;

/** A value that the server added to an open enum. It compares like any `T`, but cannot be written by mistake. */
export type Unlisted<T> = T & { readonly "~unlisted": true };

/**
 * The tag of a variant that the server added to an open union; `String(tag)` is its text.
 * Typed as a string, it would keep the known tags from narrowing.
 */
export interface UnknownTag {
  readonly "~unknownTag": true;
  toString(): string;
}

type VariantOf<T, K extends PropertyKey, V> = T extends { readonly [P in K]: infer Own }
  ? string extends Own
    ? never
    : [Exclude<Own, UnknownTag> & V] extends [never]
      ? never
      : T
  : never;

type Returned<H> = H[keyof H] extends infer Handler ? (Handler extends (value: never) => infer R ? R : never) : never;

type Strays<H, V extends EnumValue> = {
  [P in keyof H]-?: P extends string | number ? (`${P}` extends `${V}` | "_" ? never : P) : never;
}[keyof H];

/** Demands the handlers that `H` lacks, and refuses those that it has for no tag. */
type Exactly<H, V extends EnumValue, Open extends boolean> = [Strays<H, V>] extends [never]
  ? "_" extends keyof H
    ? unknown
    : { [P in Open extends true ? "_" : `${V}`]: unknown }
  : { [P in Strays<H, V>]: never };

/** As wide as `unknown`, but its literals keep a handler that returns `"red"` from being read as returning `string`. */
// biome-ignore lint/suspicious/noConfusingVoidType: a handler need not return anything
type Anything = "" | 0 | NonNullable<unknown> | null | undefined | void;

type Handler<T> = (value: T) => Anything;

export type UnionMatch<T, K extends PropertyKey, V extends Tag, Open extends boolean> = <
  H extends { [P in V as `${P}`]?: Handler<VariantOf<T, K, P>> } & { _?: Handler<T> },
>(
  value: T,
  handlers: H & Exactly<H, V, Open>,
) => Returned<H>;

export type EnumMatch<T, V extends EnumValue, Open extends boolean> = <
  H extends { [P in V as `${P}`]?: Handler<P extends T ? P : T & P> } & { _?: Handler<T> },
>(
  value: T,
  handlers: H & Exactly<H, V, Open>,
) => Returned<H>;

/** Marks a branch that the types rule out. It stops compiling when a case is added, and throws if it is reached. */
export function assertNever(value: never): never {
  throw new Error(`Unhandled case${Object(value) === value ? "" : `: ${String(value)}`}`, { cause: value });
}

function dispatch(tag: unknown, value: unknown, handlers: object): unknown {
  const table = handlers as { readonly [tag: string]: Handler<unknown> | undefined };
  const isListed = Object(tag) !== tag && Object.hasOwn(table, String(tag));
  const handler = (isListed && table[String(tag)]) || table["_"];
  return handler ? handler(value) : assertNever(tag as never);
}

export function matchEnum(value: unknown, handlers: object): unknown {
  return dispatch(value, value, handlers);
}

export function matchUnion(value: object, property: PropertyKey, handlers: object): unknown {
  return dispatch(Reflect.get(value, property), value, handlers);
}

/** Calls the handler for a literal value. Every value needs one, unless `_` takes the rest. */
export function match<T extends Tag, H extends { [P in T as `${P}`]?: Handler<P> } & { _?: Handler<T> }>(
  value: T,
  handlers: H & Exactly<H, T, string extends T ? true : number extends T ? true : false>,
): Returned<H>;
/** Calls the handler for the tag in `property`. Every tag needs one, unless `_` takes the rest. */
export function match<
  T extends { readonly [P in K]: Tag },
  K extends keyof T,
  H extends { [P in T[K] as `${P}`]?: Handler<VariantOf<T, K, P>> } & { _?: Handler<T> },
>(
  value: T,
  property: K,
  handlers: H & Exactly<H, T[K], string extends T[K] ? true : number extends T[K] ? true : false>,
): Returned<H>;
export function match(value: unknown, second: PropertyKey | object, handlers: object = {}): unknown {
  return typeof second === "object" ? matchEnum(value, second) : matchUnion(value as object, second, handlers);
}

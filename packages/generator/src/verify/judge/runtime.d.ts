// The part of the runtime that `verify` calls by hand.
export interface Issue {
  readonly path: readonly (string | number)[];
  readonly message: string;
}

export interface Reading {
  readonly data?: unknown;
  readonly issues?: readonly Issue[];
  readonly unreadable?: boolean;
}

export type Check = (value: unknown, key: unknown, context: unknown) => void;

export type Reader = (response: Response, call: unknown) => Promise<Reading>;

export type Result =
  | { readonly success: true; readonly data: unknown }
  | {
      readonly success: false;
      readonly error: { readonly kind: string; readonly body?: unknown; readonly issues?: readonly Issue[] };
    };

export function inspect(check: Check, value: unknown, full?: undefined, bigints?: unknown[]): Issue[];
export function choose<T>(choices: Readonly<Record<string, T>>, type: string): T | undefined;
export function respond(call: unknown, response: Response): Promise<Result>;

/** What generated code imports as `$`. */
export const generated: {
  header(kind: string, check: Check, list?: string, decoder?: unknown): (text: string) => Reading;
  readonly [name: string]: unknown;
};

// What only `X.is` and `X.parse` apply is reached through the context, so a bundle that only makes calls holds none.
import type { Context, Key } from "./context.js";

export type Format =
  | "byte"
  | "date"
  | "date-time"
  | "duration"
  | "email"
  | "hostname"
  | "ipv4"
  | "ipv6"
  | "json-pointer"
  | "regex"
  | "time"
  | "uri"
  | "uri-reference"
  | "uuid";

type Limit =
  | "minimum"
  | "maximum"
  | `${"min" | "max"}${"Length" | "Items" | "Properties"}`
  | "exclusiveMinimum"
  | "exclusiveMaximum"
  | "multipleOf";

type Constraint<Setting extends unknown[]> = (value: unknown, key: Key, c: Context, ...setting: Setting) => void;

/** Constraints and formats by name. A client's table holds just those that its checks ask for. */
export interface Keywords extends Record<Format, (text: string) => boolean>, Record<Limit, Constraint<[number]>> {
  pattern: Constraint<[string]>;
  linear: (source: string) => string;
  uniqueItems: Constraint<[]>;
}

/** Runs the rules of a brand with the whole schema in force, in the client too. */
export function fully(c: Context, keywords: Partial<Keywords>, run: () => void): void {
  const { full } = c;
  c.full = keywords as Keywords;
  run();
  c.full = full;
}

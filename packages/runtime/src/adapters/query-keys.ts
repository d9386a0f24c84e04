import { isBinary } from "../blobs.js";
import type { Client } from "../client/options.js";

/** The API's title, the base URL, the method and path, and the arguments. Each prefix is a filter. */
export type QueryKey = readonly [api: string, baseUrl: string, route: string, args: object];

/** Any part of an operation's arguments. */
export type SomeArgs<Args> = { [Group in keyof Args]?: Partial<Args[Group]> | undefined };

/** TanStack's `skipToken`, if `Given` may be one. It is told from arguments by being a symbol, and is handed on. */
export type SkipToken<Given> = Given extends symbol ? Given : never;

/** The same for a result, where arguments of type `any` must not count as a token. */
export type Skipped<Given> = unknown extends Given ? never : SkipToken<Given>;

interface Keyed {
  api: string;
  route: string;
  server?: (client: Client) => string;
  /** The parameters that carry a credential, by group. */
  secrets?: { readonly [group: string]: readonly string[] };
}

let identities: WeakMap<object, number> | undefined;
let count = 0;

/** Bytes cannot be read in time for a key, so the same object is the same argument. */
function identityOf(bytes: object): string {
  identities ??= new WeakMap();
  if (!identities.has(bytes)) identities.set(bytes, ++count);
  return `bytes ${identities.get(bytes)}`;
}

/** TanStack hashes with `JSON.stringify`, which throws on a bigint and writes every `Blob` as `{}`. */
export function hashable(value: unknown, omitted: readonly string[] = []): unknown {
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map((item) => hashable(item));
  if (value instanceof Date) return value.toJSON();
  if (isBinary(value)) return identityOf(value);
  const kept = Object.entries(value).filter(([name, member]) => member !== undefined && !omitted.includes(name));
  return Object.fromEntries(kept.map(([name, member]) => [name, hashable(member)]));
}

/** A base URL's query may be a tenant or a secret, so a digest stands in for it. A login is left out. */
function withoutSecrets(url: string): string {
  const [, address = "", query = ""] = /^([^?]*)([\s\S]*)/.exec(url) ?? [];
  let digest = 0x811c9dc5;
  for (let index = 0; index < query.length; index++) digest = Math.imul(digest ^ query.charCodeAt(index), 0x1000193);
  return address.replace(/\/\/[^/]*@/, "//").replace(/\/+$/, "") + (query && `?${(digest >>> 0).toString(36)}`);
}

export function baseUrlInKey(client: Client, server: Keyed["server"]): string {
  return withoutSecrets(server?.(client) ?? client.options.baseUrl ?? client.defaultServer);
}

export function queryKey<Key extends QueryKey>(client: Client, args: object | undefined, keyed: Keyed): Key {
  const { api, route, server, secrets } = keyed;
  const groups = Object.entries(args ?? {})
    .map(([group, values]) => [group, hashable(values, secrets?.[group])] as const)
    // No parameters and an empty group of them are the same request.
    .filter(([group, values]) => values !== undefined && (group === "body" || JSON.stringify(values) !== "{}"));
  // A skipped query must not share the data of the one that has no arguments.
  const keyArgs = typeof args === "symbol" ? { skipped: true } : Object.fromEntries(groups);
  return [api, baseUrlInKey(client, server), route, keyArgs] as QueryKey as Key;
}

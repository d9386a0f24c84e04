// Options for TanStack Query v5. They fit its types by structure, so that none of its packages is imported.
import { asyncIteratorKey } from "../client/async-iterator.js";
import type { Client, RequestOptions } from "../client/options.js";
import type { ApiError, Stream } from "../client/result-types.js";
import { type DataOf, type ErrorOf, type Result, unwrap } from "../result.js";
import type { QueryKey, Skipped } from "./query-keys.js";

export type AnyResult = Result<unknown, unknown>;
export type Perform<Args, R> = (client: Client, args: Args, options?: RequestOptions) => Promise<R>;

/** What a query or a mutation throws. Switch on `cause.kind`. */
export interface QueryError<E = ApiError> extends Error {
  cause: E;
}

/** A call's options, less the signal, which is TanStack's, and the base URL, which the key takes from the client. */
export type CallOptions = Omit<RequestOptions, "signal" | "baseUrl">;

/** TanStack infers the type of `error` only from callbacks. There are two, so that overriding one does not lose it. */
export interface Throws<E> {
  /** Never set: it only carries the error's type. */
  retry?: (failureCount: number, error: E) => boolean;
  /** Never set: it only carries the error's type. */
  throwOnError?: (error: E) => boolean;
}

/** A cache can hold neither `undefined` nor a stream, which is read only once. */
export type Cached<Data> = Data extends undefined ? null : Data extends Stream<infer Item> ? Item[] : Data;

export interface QueryOptions<R, Key = QueryKey, Skip = never> extends Throws<QueryError<ErrorOf<R>>> {
  queryKey: Key;
  queryFn: ((context: { signal: AbortSignal }) => Promise<Cached<DataOf<R>>>) | Skipped<Skip>;
}

export interface MutationOptions<Args, R> extends Throws<QueryError<ErrorOf<R>>> {
  mutationKey: QueryKey;
  mutationFn: (args: Args) => Promise<DataOf<R>>;
}

function isStream(data: unknown): data is Stream<unknown> {
  return typeof data === "object" && data !== null && asyncIteratorKey() in data;
}

async function cached(data: unknown): Promise<unknown> {
  if (!isStream(data)) return data ?? null;
  const items: unknown[] = [];
  for await (const item of data) items.push(unwrap(item));
  return items;
}

export function queryOptions<Args, R extends AnyResult, Key, Skip>(
  perform: Perform<Args, R>,
  queryKey: Key,
  client: Client,
  args: unknown,
  options: CallOptions | undefined,
): QueryOptions<R, Key, Skip> {
  const queryFn = async ({ signal }: { signal: AbortSignal }) =>
    cached(unwrap(await perform(client, args as Args, { ...options, signal })));
  return { queryKey, queryFn: (typeof args === "symbol" ? args : queryFn) as QueryOptions<R, Key, Skip>["queryFn"] };
}

/** `Variables` is `Args`, with `void` where `mutate()` may be called with nothing. */
export function mutationOptions<Variables, Args, R extends AnyResult>(
  perform: Perform<Args, R>,
  mutationKey: QueryKey,
  client: Client,
  options: CallOptions | undefined,
): MutationOptions<Variables, R> {
  return { mutationKey, mutationFn: async (args) => unwrap(await perform(client, args as unknown as Args, options)) };
}

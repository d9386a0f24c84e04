// Options for TanStack's infinite queries. The next page follows from the cached data, so a hydrated query goes on.
import type { Client } from "../client/options.js";
import type { PageParam, Pager } from "../pages/pager.js";
import { fetchPage, nextPage } from "../pages/steps.js";
import { type DataOf, type ErrorOf, err, unwrap } from "../result.js";
import type { QueryKey, Skipped } from "./query-keys.js";
import type { AnyResult, Cached, CallOptions, Perform, QueryError, Throws } from "./query-options.js";

/** What TanStack keeps beside each page. It is plain JSON. */
export interface InfiniteParam {
  readonly page: PageParam;
  /** The page's `Link` header. TanStack keeps nothing else of a response but its data, so the fetch notes it here. */
  readonly link?: string;
  /** Why `page` leads nowhere. `getNextPageParam` runs during rendering, so the next fetch has to fail in its place. */
  readonly problem?: string;
}

export interface InfiniteData<R> {
  pages: Cached<DataOf<R>>[];
  pageParams: InfiniteParam[];
}

export interface InfiniteOptions<R, Key = QueryKey, Skip = never> extends Throws<QueryError<ErrorOf<R>>> {
  queryKey: Key;
  queryFn: ((context: { signal: AbortSignal; pageParam: InfiniteParam }) => Promise<Cached<DataOf<R>>>) | Skipped<Skip>;
  initialPageParam: InfiniteParam;
  getNextPageParam: (
    last: Cached<DataOf<R>>,
    pages: unknown,
    lastParam: InfiniteParam,
    params: readonly InfiniteParam[],
  ) => InfiniteParam | undefined;
}

export function infiniteOptions<Args, R extends AnyResult, Key extends QueryKey, Skip>(
  perform: Perform<Args, R>,
  [api, baseUrl, route, keyArgs]: QueryKey,
  client: Client,
  args: unknown,
  options: CallOptions | undefined,
  pager: Pager,
): InfiniteOptions<R, Key, Skip> {
  const queryFn = async ({ signal, pageParam }: { signal: AbortSignal; pageParam: InfiniteParam }) => {
    const result = await fetchPage(pager, perform, client, args as Args, { ...options, signal }, pageParam.page);
    const data = unwrap(result);
    const { status, response } = result as unknown as { status: number; response: Response };
    const message = pageParam.problem;
    if (message !== undefined) {
      unwrap(err({ kind: "invalid-response", message, status, body: data, response, issues: [{ path: [], message }] }));
    }
    const link = response.headers.get("link") ?? undefined;
    if (link !== pageParam.link) Reflect.set(pageParam, "link", link);
    return data ?? null;
  };
  return {
    queryKey: [api, baseUrl, route, { ...keyArgs, infinite: true }] as QueryKey as Key,
    queryFn: (typeof args === "symbol" ? args : queryFn) as InfiniteOptions<R, Key, Skip>["queryFn"],
    initialPageParam: { page: null },
    getNextPageParam: (data, _pages, { page, link }, params) => {
      const response = { headers: new Headers(link ? { link } : {}) } as Response;
      const read = params.map((it) => it.page);
      const next = nextPage(pager, { status: 200, data, response }, args as object | undefined, read);
      if (next.success !== true) return { page, problem: next.error.message };
      return next.data && { page: next.data };
    },
  };
}

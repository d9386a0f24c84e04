import { asyncIteratorKey } from "../client/async-iterator.js";
import type { Client, RequestOptions } from "../client/options.js";
import { type ErrorOf, ok, type Result } from "../result.js";
import type { Page, PageParam, Pager } from "./pager.js";
import { fetchPage, nextPage, pageItems } from "./steps.js";

type AnyResult = Result<unknown, unknown>;
type Perform<A, R> = (client: Client, args: A, options?: RequestOptions) => Promise<R>;

/** Each loop over it starts again at the first page. */
function iterable<T>(start: () => AsyncIterator<unknown>): AsyncIterable<T> {
  const key: typeof Symbol.asyncIterator = asyncIteratorKey();
  return { [key]: start as () => AsyncIterator<T> };
}

/** The operation's result for each page. A page is fetched when it is read, and a failure is the last. */
export function eachPage<A, R extends AnyResult>(
  pager: Pager,
  perform: Perform<A, R>,
  client: Client,
  args: A,
  options: RequestOptions | undefined,
): AsyncIterable<R> {
  return iterable(async function* () {
    const params: PageParam[] = [];
    for (let param: PageParam | undefined = null; param !== undefined; ) {
      params.push(param);
      const page: AnyResult = await fetchPage(pager, perform, client, args, options, param);
      // This comes before the `yield`, after which the reader may have changed the page.
      const next: ReturnType<typeof nextPage> | undefined =
        page.success === true ? nextPage(pager, page as unknown as Page, args as object, params) : undefined;
      yield page;
      if (next?.success === false) yield next;
      param = next?.success === true ? next.data : undefined;
    }
  });
}

/** A result for each item of each page. */
export function eachItem<Item, A, R extends AnyResult>(
  pager: Pager,
  perform: Perform<A, R>,
  client: Client,
  args: A,
  options: RequestOptions | undefined,
): AsyncIterable<Result<Item, ErrorOf<R>>> {
  return iterable(async function* () {
    for await (const page of eachPage<A, AnyResult>(pager, perform, client, args, options)) {
      if (page.success !== true) return yield page;
      for (const item of pageItems(pager, page.data)) {
        // Items that have arrived do not outlive an abort. The call sends nothing, and gives the usual failure.
        if (options?.signal?.aborted) return yield await perform(client, args, options);
        yield ok(item);
      }
    }
  });
}

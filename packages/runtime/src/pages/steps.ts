// The steps of paging. They keep no state, so a loop and TanStack Query can both drive them.
import type { Args } from "../client/operation.js";
import type { Client, RequestOptions } from "../client/options.js";
import type { InvalidResponseError } from "../client/result-types.js";
import { type Err, err, ok, type Result } from "../result.js";
import { type Page, type PageParam, type PagePosition, type Pager, valueAt } from "./pager.js";

/** The type of the items in the list that `Keys` leads to. */
export type ItemAt<Data, Keys> = Keys extends readonly [infer Key, ...infer Rest]
  ? Data extends object
    ? Key extends keyof Data
      ? ItemAt<Data[Key], Rest>
      : never
    : never
  : Data extends readonly (infer Item)[]
    ? Item
    : never;

/** The items in a page's data. An absent list is an empty one. */
export function pageItems(pager: Pager, data: unknown): readonly unknown[] {
  const items = valueAt(data, pager.items);
  return Array.isArray(items) ? items : [];
}

function hashOf(items: readonly unknown[]): number {
  const text = JSON.stringify(items, (_, value) => (typeof value === "bigint" ? `${value}` : value));
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x1000193);
  return hash;
}

function deadEnd({ route }: Pager, { status, data, response }: Page, message: string): Err<InvalidResponseError> {
  const issues = [{ path: [], message }];
  return err({ kind: "invalid-response", message: `${route}: ${message}`, status, body: data, response, issues });
}

/**
 * The page after `page`, or `undefined` at the end. `params` names the pages read so far, and ends with this one's.
 * It fails if the response promises more and does not say where, or leads back to one of them.
 */
export function nextPage(
  pager: Pager,
  page: Page,
  args: object | undefined,
  params: readonly PageParam[],
): Result<PagePosition | undefined, InvalidResponseError> {
  const flag = valueAt(page.data, pager.hasMore);
  if (flag === false) return ok(undefined);
  const hasMore = flag === true || undefined;
  const param = params[params.length - 1];
  const items = pageItems(pager, page.data);
  const seen = (param?.seen ?? 0) + items.length;
  const at = pager.next({ page, items, args: args as Args | undefined, at: param?.at, seen, hasMore });
  if (typeof at === "object") return deadEnd(pager, page, at.problem);
  if (at === undefined) {
    return hasMore ? deadEnd(pager, page, "the page says that more follow, but not where") : ok(undefined);
  }
  if (params.some((it) => it?.at === at)) return deadEnd(pager, page, "the next page is one that was already read");
  return ok({ at, seen, previous: hashOf(items) });
}

/** Calls the operation for one page. It fails if the server ignores `param` and sends the page before again. */
export async function fetchPage<A, R extends Result<unknown, unknown>>(
  pager: Pager,
  perform: (client: Client, args: A, options?: RequestOptions) => Promise<R>,
  client: Client,
  args: A,
  options: RequestOptions | undefined,
  param: PageParam,
): Promise<R> {
  if (!param) return perform(client, args, options);
  const middleware = options?.middleware ?? client.options.middleware;
  const [pageArgs, pageOptions] = pager.request(param.at, args as Args | undefined, { ...options, middleware });
  const result = await perform(client, pageArgs as A, pageOptions);
  if (result.success !== true) return result;
  const page = result as unknown as Page;
  const items = pageItems(pager, page.data);
  if (items.length === 0 || hashOf(items) !== param.previous) return result;
  // Equal items under a new cursor are the server's own word that the list goes on.
  if (!pager.counts && nextPage(pager, page, args as object, [param]).success) return result;
  return deadEnd(pager, page, "the server sent the same page again") as R;
}

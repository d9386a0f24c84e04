// Cuts the page that a request asks for out of a list.
import { valueAt } from "../../pages/pager.js";
import type { Paging } from "../description.js";
import type { Visit } from "./outcome.js";
import type { Store } from "./store.js";
import type { Row, Table } from "./table.js";

export interface Page {
  readonly rows: readonly Row[];
  readonly total: number;
  readonly size: number;
  /** The index of its first row. */
  readonly start: number;
  readonly hasMore: boolean;
  readonly position: NonNullable<Paging["position"]>;
  /** The first row of the next page, and the position that asks for that page. */
  readonly following: Row | undefined;
  readonly next: unknown;
}

const DEFAULT_PAGE_SIZE = 20;
/** The query parameter of a link, where the operation declares none that could say where a page starts. */
const OWN_POSITION: NonNullable<Paging["position"]> = { style: "offset", argument: ["query", "mock_offset"] };

/** The index of the page's first row. */
function startOf(
  rows: readonly Row[],
  table: Table,
  { position }: Paging,
  size: number,
  visit: Visit,
  store: Store,
): number {
  const { style, argument, first = 0 } = position ?? OWN_POSITION;
  const asked = position ? valueAt(visit.args, argument) : visit.url.searchParams.get(argument[1] as string);
  if (asked === undefined || asked === null) return 0;
  if (style === "offset" || style === "page")
    return Math.max(0, (Number(asked) || 0) - first) * (style === "page" ? size : 1);
  const after = style === "after" ? store.find(table, table.key ?? "", asked) : undefined;
  const serial = after ? after.serial + 1 : (store.cursors.get(`${visit.name} ${asked}`) ?? 0);
  return rows.filter((row) => row.serial < serial).length;
}

export function pageOf(all: readonly Row[], table: Table, paging: Paging, visit: Visit, store: Store): Page {
  const { key = "" } = table;
  const position = paging.position ?? OWN_POSITION;
  const canContinue = paging.position || paging.linkHeader || paging.fields?.some(([, it]) => it === "nextUrl");
  const askedSize = Number(valueAt(visit.args, paging.size) ?? paging.defaultSize);
  const size = askedSize > 0 ? askedSize : canContinue ? DEFAULT_PAGE_SIZE : Math.max(all.length, 1);
  const before = store.find(table, key, valueAt(visit.args, paging.before));
  const end = before && all.filter((row) => row.serial < before.serial).length;
  const start = end === undefined ? startOf(all, table, paging, size, visit, store) : Math.max(0, end - size);
  const rows = all.slice(start, end ?? start + size);
  const following = canContinue && end === undefined ? all[start + size] : undefined;
  const hasMore = end === undefined ? following !== undefined : start > 0;
  const page = { rows, total: all.length, size, start, hasMore, position, following, next: undefined };
  if (!following) return page;
  const cursor = position.style === "after" ? store.keyOf(rows[rows.length - 1] as Row, key) : following.serial;
  const next = positionAt(start + size, page) ?? cursor;
  store.cursors.set(`${visit.name} ${next}`, following.serial);
  return { ...page, next };
}

/** The offset or the number of the page that starts at an index. A cursor cannot be worked out. */
export function positionAt(index: number, { position: { style, first = 0 }, size }: Page): number | undefined {
  return style === "offset" ? index + first : style === "page" ? Math.floor(index / size) + first : undefined;
}

/** The request's URL, at another position. */
export function urlAt(position: unknown, { position: { argument } }: Page, { url }: Visit): string | undefined {
  if (position === undefined) return undefined;
  const link = new URL(url.href);
  link.searchParams.set(argument[argument.length - 1] as string, `${position}`);
  return link.href;
}

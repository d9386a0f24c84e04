// Answers a list: filters the entities, cuts out a page and describes it.
import { isArray } from "../../checks/objects-and-arrays.js";
import { own } from "../../client/values.js";
import { type Path, valueAt } from "../../pages/pager.js";
import type { ListAction, PageField, Paging } from "../description.js";
import type { Recipe } from "../recipe.js";
import { alternativesOf, fitOf, MISFIT } from "../values/accept.js";
import { makeValue } from "../values/make.js";
import { derive } from "../values/random.js";
import { membersOf, rootSlot } from "../values/slot.js";
import { propertiesAt } from "./changes.js";
import { canShow, Shown } from "./links.js";
import { type Outcome, placed, type Visit } from "./outcome.js";
import { isSame, type Store } from "./store.js";
import type { Row, Table } from "./table.js";

const DEFAULT_PAGE_SIZE = 20;
/** The query parameter of a link, where the operation declares none that could say where a page starts. */
const OWN_POSITION: NonNullable<Paging["position"]> = { style: "offset", argument: ["query", "mock_offset"] };

function recipesAt(path: Path, { operation }: Visit, { schemas }: Store): Recipe[] {
  const root = operation.responses[0]?.contents?.[0]?.recipe ?? { kind: "unknown" };
  if (path.length === 0) return [root];
  return propertiesAt(root, path.slice(0, -1), schemas).flatMap(([name, it]) =>
    name === path[path.length - 1] ? [it] : [],
  );
}

/** Whether a property is, lists or embeds one of the wanted values. */
function holds(value: unknown, wanted: readonly unknown[], key = "id"): boolean {
  if (isArray(value)) return value.some((item) => holds(item, wanted, key));
  return wanted.some((it) => isSame(membersOf(value) ? own(value, key) : value, it));
}

function rowsFor(action: ListAction, table: Table, visit: Visit, store: Store): Row[] {
  const { args, operation, named, path } = visit;
  const lists = recipesAt(action.at, visit, store).flatMap((it) => alternativesOf(it, store.schemas));
  const items = lists.flatMap((it) => (it.kind === "array" ? [it.items] : []));
  const isInScope = (row: Row): boolean =>
    Object.entries(row.scope).every(([name, value]) => isSame(own(args["path"], name) ?? value, value));
  return table.rows.filter((row) => {
    if (table.unlinked.has(`${path} ${row.serial}`) || !isInScope(row)) return false;
    const data = store.dataOf(table, row);
    const isChild = (operation.parents ?? []).every(({ entity, via }) => {
      const [parent, { key = "" }] = [named.get(entity), store.table(entity)];
      return !parent || via === undefined || holds(own(data, via), [store.keyOf(parent, key)], key);
    });
    const passes = (action.filters ?? []).every(([parameter, property]) => {
      const wanted = own(args["query"], parameter);
      return wanted === undefined || holds(own(data, property), [wanted].flat());
    });
    return isChild && passes && (items.length < 1 || items.some((item) => canShow(item, data, store)));
  });
}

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

/** What stands for "no more" in a field: `null`, nothing, or else an empty text or 0. */
function nothingFor(place: Path, visit: Visit, store: Store): unknown {
  const [recipe] = recipesAt(place, visit, store);
  const holders = recipesAt(place.slice(0, -1), visit, store).flatMap((it) => alternativesOf(it, store.schemas));
  const isRequired = holders.some(
    (it) => it.kind === "object" && it.required?.includes(place[place.length - 1] as string),
  );
  const empties = isRequired ? [null, "", 0, -1, false, { href: "" }] : [null];
  return empties.find((empty) => recipe && fitOf(recipe, empty, store.schemas) !== MISFIT);
}

export function list(action: ListAction, visit: Visit, store: Store): Outcome {
  const { paging } = action;
  const table = store.table(action.entity);
  const rows = rowsFor(action, table, visit, store);
  const canContinue = paging.position || paging.linkHeader || paging.fields?.some(([, it]) => it === "nextUrl");
  const askedSize = Number(valueAt(visit.args, paging.size) ?? paging.defaultSize);
  const size = askedSize > 0 ? askedSize : canContinue ? DEFAULT_PAGE_SIZE : Math.max(rows.length, 1);
  const before = store.find(table, table.key ?? "", valueAt(visit.args, paging.before));
  const end = before && rows.filter((row) => row.serial < before.serial).length;
  const start = end === undefined ? startOf(rows, table, paging, size, visit, store) : Math.max(0, end - size);
  const page = rows.slice(start, end ?? start + size);
  const following = canContinue && end === undefined ? rows[start + size] : undefined;
  const hasMore = end === undefined ? following !== undefined : start > 0;

  const { style, argument, first = 0 } = paging.position ?? OWN_POSITION;
  const number = Math.floor(start / size) + (style === "page" ? first : 1);
  const lastId =
    page.length > 0 && style === "after" ? store.keyOf(page[page.length - 1] as Row, table.key ?? "") : undefined;
  const next = { offset: start + size + first, page: number + 1, cursor: following?.serial, after: lastId }[style];
  const remember = (cursor: unknown): void => {
    if (following) store.cursors.set(`${visit.name} ${cursor}`, following.serial);
  };
  remember(next);
  const link = new URL(visit.url.href);
  link.searchParams.set(argument[argument.length - 1] as string, `${next}`);

  const valueFor = (place: Path, meaning: PageField): unknown => {
    const isEmpty = meaning === "none" || (!following && (meaning === "next" || meaning === "nextUrl"));
    if (isEmpty) return nothingFor(place, visit, store);
    const total = rows.length;
    const totalPages = Math.ceil(total / size);
    const offset = start + (style === "offset" ? first : 0);
    const value = {
      total,
      totalPages,
      hasMore,
      isLast: !hasMore,
      page: number,
      offset,
      size,
      next,
      nextUrl: link.href,
    }[meaning];
    const [recipe] = recipesAt(place, visit, store);
    const fitting = [value, `${value}`, { href: value }].find(
      (it) => recipe && fitOf(recipe, it, store.schemas) !== MISFIT,
    );
    if (meaning !== "next" || !recipe || (fitting !== undefined && !membersOf(fitting))) return fitting ?? value;
    // A cursor with a format of its own is made up.
    const slot = { ...rootSlot(derive(store.seed, `${next}`), "", 0), brand: "cursor", depth: 2 };
    const cursor = makeValue(recipe, slot, { ...store.schemas, givenIs: "stored", ids: new Map() });
    remember(cursor);
    return cursor;
  };
  const shown = page.map((row) => {
    const data = store.dataOf(table, row);
    return membersOf(data) ? new Shown(row, data) : data;
  });
  const fields = paging.fields ?? [];
  const given = fields.reduce(
    (all, [place, meaning]) => placed(all, place, valueFor(place, meaning)),
    placed(undefined, action.at, shown),
  );
  return {
    kind: "done",
    given,
    headers: {
      link: following && paging.linkHeader ? `<${link.href}>; rel="next"` : undefined,
      "x-total-count": rows.length,
    },
  };
}

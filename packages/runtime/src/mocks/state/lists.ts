// Answers a list: filters the entities, cuts out a page and describes it.
import { own } from "../../client/values.js";
import { valueAt } from "../../pages/pager.js";
import type { ListAction } from "../description.js";
import { alternativesOf } from "../values/accept.js";
import { membersOf } from "../values/slot.js";
import { canShow, Shown } from "./links.js";
import { type Outcome, placed, type Visit } from "./outcome.js";
import { describePage, recipesAt } from "./page-fields.js";
import { pageOf, urlAt } from "./pages.js";
import { holds, isSame, type Store } from "./store.js";
import type { Row, Table } from "./table.js";

/** Whether an entity points to each of those that the path leads through. */
export function isChild(data: unknown, { operation, named }: Visit, store: Store): boolean {
  return (operation.parents ?? []).every(({ entity, via }) => {
    const [parent, { key = "" }] = [named.get(entity), store.table(entity)];
    return !parent || via === undefined || holds(own(data, via), [store.keyOf(parent, key)], key);
  });
}

function rowsFor({ at, filters = [] }: ListAction, table: Table, visit: Visit, store: Store): Row[] {
  const { args, path } = visit;
  const lists = recipesAt(at, visit, store).flatMap((it) => alternativesOf(it, store.schemas));
  const items = lists.flatMap((it) => (it.kind === "array" ? [it.items] : []));
  const isInScope = (row: Row): boolean =>
    Object.entries(row.scope).every(([name, value]) => isSame(own(args["path"], name) ?? value, value));
  const passes = (data: unknown): boolean =>
    filters.every(([argument, property]) => {
      const wanted = [valueAt(args, argument) ?? []].flat();
      return wanted.length === 0 || holds(valueAt(data, property), wanted);
    });
  return table.rows.filter((row) => {
    if (table.unlinked.has(`${path} ${row.serial}`) || !isInScope(row)) return false;
    const data = store.dataOf(table, row);
    const fits = items.length === 0 || items.some((item) => canShow(item, data, store));
    return fits && isChild(data, visit, store) && passes(data);
  });
}

export function list(action: ListAction, visit: Visit, store: Store): Outcome {
  const { paging, at } = action;
  const table = store.table(action.entity);
  const page = pageOf(rowsFor(action, table, visit, store), table, paging, visit, store);
  const shown = page.rows.map((row) => {
    const data = store.viewOf(table, row);
    return membersOf(data) ? new Shown(row, data) : data;
  });
  const given = (paging.fields ?? []).reduce(
    (all, [place, meaning]) => placed(all, place, describePage(page, place, meaning, visit, store)),
    placed(undefined, at, shown),
  );
  const next = paging.linkHeader ? urlAt(page.next, page, visit) : undefined;
  return { kind: "done", given, headers: { link: next && `<${next}>; rel="next"`, "x-total-count": page.total } };
}

// Lets a test put entities in, and look at them.
import type { Members } from "../../checks/objects-and-arrays.js";
import { own } from "../../client/values.js";
import { describeIssues } from "../factories.js";
import { issuesOf } from "../values/accept.js";
import { makeValue } from "../values/make.js";
import { copyOf } from "../values/scalars.js";
import { membersOf, rootSlot } from "../values/slot.js";
import { linksFor, Shown } from "./links.js";
import type { Store } from "./store.js";
import type { Row, Table } from "./table.js";

/** An entity in its fullest form, as a response would have it. */
export function entityOf(table: Table, row: Row, store: Store): unknown {
  const data = store.viewOf(table, row);
  const slot = rootSlot(row.seed, table.name, row.serial, membersOf(data) ? new Shown(row, data) : data);
  return makeValue(table.recipe, slot, {
    ...store.schemas,
    givenIs: "stored",
    ids: new Map(),
    link: linksFor(store, {}),
  });
}

/** Gives each entity a row first and its data afterwards, so that they can refer to each other in any order. */
export function putAll(entities: readonly (readonly [kind: string, entity: unknown])[], store: Store): unknown[] {
  const added = entities.map(([kind, entity]): [Table, Row, Members, Row | undefined] => {
    const [table, given] = [store.table(kind), membersOf(copyOf(entity)) ?? {}];
    const rival = table.key === undefined ? undefined : store.find(table, table.key, own(given, table.key));
    const row = { ...store.newRow(table, given), ...(rival && { serial: rival.serial }) };
    table.rows.splice(rival ? table.rows.indexOf(rival) : table.rows.length, rival ? 1 : 0, row);
    return [table, row, given, rival];
  });
  for (const [table, row, given, rival] of added) {
    store.fill(table, row, given, "override");
    const data = Object.fromEntries(Object.entries(membersOf(row.data) ?? {}).filter(([, it]) => it !== undefined));
    const check = table.check === undefined ? undefined : store.schemas.checks[table.check];
    const issues = check ? issuesOf(check, data) : [];
    if (issues.length === 0) continue;
    table.rows.splice(table.rows.indexOf(row), 1, ...(rival ? [rival] : []));
    throw new TypeError(`The mock API cannot store this ${table.name}: ${describeIssues(issues)}`);
  }
  return added.map(([table, row]) => entityOf(table, row, store));
}

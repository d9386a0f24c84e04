// Does to the store what an operation stands for.
import type { Members } from "../../checks/objects-and-arrays.js";
import { own } from "../../client/values.js";
import { type Path, valueAt } from "../../pages/pager.js";
import type { CreateAction, ItemAction, Lookup } from "../description.js";
import { declaredFor } from "../http/response.js";
import { coreOf, fitOf, MISFIT } from "../values/accept.js";
import { derive } from "../values/random.js";
import { copyOf } from "../values/scalars.js";
import { membersOf, Sketch } from "../values/slot.js";
import { initial, isJsonPatch, merged, omitted, patched, propertiesAt, withEmbedded } from "./changes.js";
import { canShow, Shown } from "./links.js";
import { isChild, list } from "./lists.js";
import { type Outcome, placed, type Visit } from "./outcome.js";
import { recipesAt } from "./page-fields.js";
import type { Store } from "./store.js";
import type { Row, Table } from "./table.js";

/** What the request says about the entity. With `isWhole`, what it could have said and did not is cleared. */
function sentIn({ args, operation }: Visit, from: Path, table: Table, isWhole: boolean, { schemas }: Store): Members {
  const sent = membersOf(copyOf(valueAt(args["body"], from))) ?? {};
  const recipe = operation.body?.contents[0]?.recipe;
  const all = isWhole && recipe ? propertiesAt(recipe, from, schemas) : [];
  // A list of children follows from the children, and a key is made.
  const writable = all.filter(([name]) => ![...table.keys, ...(table.children ?? [])].some(([it]) => it === name));
  const said = withEmbedded(sent, table.recipe, schemas);
  return { ...withEmbedded(omitted(writable, said, table.recipe, schemas), table.recipe, schemas), ...said };
}

function showing(at: Path | undefined, table: Table, row: Row, visit: Visit, store: Store): Outcome & { kind: "done" } {
  visit.named.set(table.name, row);
  return { kind: "done", given: at && placed(undefined, at, new Shown(row, store.viewOf(table, row))) };
}

function insert(table: Table, sent: Members, { operation, named, args }: Visit, store: Store): Row {
  const parents = (operation.parents ?? []).flatMap(({ entity, via }) => {
    const parent = named.get(entity);
    return parent && via !== undefined ? [[via, store.keyOf(parent, store.table(entity).key ?? "")]] : [];
  });
  const row = store.newRow(table, sent);
  store.fill(table, row, { ...initial(table, store.schemas), ...sent, ...Object.fromEntries(parents) }, "stored");
  row.scope = args["path"] as Members;
  table.rows.push(row);
  return row;
}

/** Where the response shows only some variants of the entity, a new one has to be among them. */
function narrow(table: Table, row: Row, at: Path, visit: Visit, store: Store): void {
  const [shown] = recipesAt(at, visit, store);
  if (!shown || canShow(shown, row.data, store)) return;
  const tags = propertiesAt(shown, [], store.schemas).flatMap(([name, recipe]) => {
    const core = coreOf(recipe, store.schemas);
    const isOpen = own(row.given, name) === undefined && fitOf(recipe, own(row.data, name), store.schemas) === MISFIT;
    return core.kind === "enum" && isOpen && own(row.data, name) !== undefined ? [[name, core.values[0]]] : [];
  });
  store.fill(table, row, { ...row.given, ...Object.fromEntries(tags) }, "stored");
}

function create({ entity, at, from, id: argument }: CreateAction, visit: Visit, store: Store): Outcome {
  const table = store.table(entity);
  const chosen = valueAt(visit.args, argument);
  const named = chosen !== undefined && table.key !== undefined && { [table.key]: chosen };
  const sent = { ...sentIn(visit, from, table, true, store), ...named };
  for (const [property] of table.keys) {
    const rival = store.find(table, property, own(sent, property));
    if (!rival) continue;
    if (visit.operation.responses.some(({ status }) => status === "409"))
      return { kind: "refused", status: 409, message: `There is a ${entity} with this ${property} already.` };
    store.remove(table, rival);
  }
  const row = insert(table, sent, visit, store);
  if (at) narrow(table, row, at, visit, store);
  const id = table.key === undefined ? undefined : `${store.keyOf(row, table.key)}`;
  const location = id && `${visit.url.origin}${visit.url.pathname.replace(/\/$/, "")}/${encodeURIComponent(id)}`;
  return { ...showing(at, table, row, visit, store), isCreated: true, headers: { location } };
}

function update(table: Table, row: Row, from: Path, visit: Visit, store: Store): void {
  const data = store.dataOf(table, row);
  const { body } = visit.args;
  const replaces = visit.operation.method === "PUT";
  const sent = sentIn(visit, from, table, replaces, store);
  const changed = isJsonPatch(body)
    ? patched(data, body)
    : replaces
      ? { ...membersOf(data), ...sent }
      : merged(data, sent);
  // A key that is changed, such as a slug, no longer leads anywhere.
  for (const [property] of table.keys) table.gone.add(`${property} ${store.keyOf(row, property)}`);
  row.given = { ...row.given, ...sent };
  row.data = { ...membersOf(changed), ...(table.key !== undefined && { [table.key]: store.keyOf(row, table.key) }) };
}

/**
 * The answer for an ID that is not stored. An operation that declares no 404 promises a success, so it gets none for an
 * ID that was never deleted.
 */
function notFound({ entity, by, argument }: Lookup, { args, operation }: Visit, store: Store): Outcome | undefined {
  const id = valueAt(args, argument);
  if (!declaredFor(operation, 404) && !store.table(entity).gone.has(`${by} ${id}`)) return undefined;
  return { kind: "refused", status: 404, message: `There is no ${entity} with the ${by} ${id}.` };
}

function onUnknownItem(action: ItemAction, visit: Visit, store: Store): Outcome {
  const { kind, entity, by, at, from = [] } = action;
  const [table, id] = [store.table(entity), valueAt(visit.args, action.argument)];
  const refusal = kind === "upsert" || id === undefined ? undefined : notFound(action, visit, store);
  if (refusal) return refusal;
  if (kind === "upsert" || kind === "update") {
    const row = insert(table, { ...sentIn(visit, from, table, true, store), [by]: id }, visit, store);
    return { ...showing(at, table, row, visit, store), isCreated: true };
  }
  if (kind === "delete") table.gone.add(`${by} ${id}`);
  const madeUp = { serial: 0, seed: derive(store.seed, `${id}`), keys: { [by]: id }, data: undefined, scope: {} };
  return showing(at, table, madeUp, visit, store);
}

function onItem(action: ItemAction, visit: Visit, store: Store): Outcome {
  const { kind, entity, by, at, from = [] } = action;
  const table = store.table(entity);
  const row = action.argument ? store.find(table, by, valueAt(visit.args, action.argument)) : table.rows[0];
  if (!row) return onUnknownItem(action, visit, store);
  if (kind !== "upsert" && declaredFor(visit.operation, 404) && !isChild(store.dataOf(table, row), visit, store))
    return { kind: "refused", status: 404, message: `This ${entity} belongs elsewhere.` };
  const entry = `${visit.path.replace(/\/[^/]*$/, "")} ${row.serial}`;
  if (kind === "read" && table.unlinked.has(entry))
    return { kind: "refused", status: 404, message: `This ${entity} was removed.` };
  if (kind === "update" || kind === "upsert") update(table, row, from, visit, store);
  const outcome = showing(at, table, row, visit, store);
  if (kind === "delete") store.remove(table, row);
  if (kind === "unlink") table.unlinked.add(entry);
  if (kind === "link") table.unlinked.delete(entry);
  return outcome;
}

export function act(visit: Visit, store: Store): Outcome {
  const { operation, args, path } = visit;
  for (const parent of operation.parents ?? []) {
    const row = store.find(store.table(parent.entity), parent.by, valueAt(args, parent.argument));
    const refusal = row ? undefined : notFound(parent, visit, store);
    if (refusal) return refusal;
    if (row) visit.named.set(parent.entity, row);
  }
  const { action } = operation;
  const [pathValues, body] = [args["path"] as Members, membersOf(copyOf(args["body"]))];
  // Servers often repeat what they were sent.
  if (!action) return { kind: "done", given: new Sketch({ ...pathValues, ...body }, true) };
  switch (action.kind) {
    case "list":
      return list(action, visit, store);
    case "create":
      return create(action, visit, store);
    case "save":
    case "load": {
      const saved = store.documents.get(path);
      const sent = valueAt(body, action.from ?? []);
      const document =
        action.kind === "load" ? saved : membersOf(operation.method === "PUT" ? sent : merged(saved, sent));
      if (document) store.documents.set(path, document);
      return {
        kind: "done",
        given: placed(undefined, action.at, new Sketch({ ...pathValues, ...document }, !document)),
      };
    }
    default:
      return onItem(action, visit, store);
  }
}

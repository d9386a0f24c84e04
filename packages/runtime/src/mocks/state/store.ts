// The entities of one mock API. Each kind gets its IDs when it is first needed, and each entity its data.
import { isArray, type Members } from "../../checks/objects-and-arrays.js";
import { own, toText } from "../../client/values.js";
import type { ApiDescription, EntityDescription, Schemas } from "../description.js";
import type { Recipe } from "../recipe.js";
import { accept, alternativesOf, coreOf } from "../values/accept.js";
import { makeValue } from "../values/make.js";
import { derive } from "../values/random.js";
import { type Maker, membersOf, rootSlot, Sketch } from "../values/slot.js";
import { propertiesAt, undeleted } from "./changes.js";
import { linksFor } from "./links.js";
import type { Row, Table, Tables } from "./table.js";

/** IDs are compared as text, since a path may type as a string what a body types as a number. */
export function isSame(a: unknown, b: unknown): boolean {
  const isKey = (value: unknown): boolean => ["string", "number", "bigint", "boolean"].includes(typeof value);
  return isKey(a) && isKey(b) && toText(a) === toText(b);
}

/** Whether a property is, lists or embeds one of the wanted values. */
export function holds(value: unknown, wanted: readonly unknown[], key = "id"): boolean {
  if (isArray(value)) return value.some((item) => holds(item, wanted, key));
  return wanted.some((it) => isSame(membersOf(value) ? own(value, key) : value, it));
}

export class Store implements Tables {
  readonly schemas: Schemas;
  readonly seed: number;
  /** What was saved at each path that has no entity. */
  readonly documents: Map<string, Members> = new Map();
  /** For each cursor that a list has given out: the serial number that its page starts at. */
  readonly cursors: Map<string, number> = new Map();
  private readonly entities: ApiDescription["entities"];
  private readonly counts: (entity: string) => number;
  private readonly tables: Map<string, Table> = new Map();
  private readonly ids: Maker["ids"] = new Map();

  constructor(
    schemas: Schemas,
    entities: ApiDescription["entities"],
    seed: number,
    counts: (entity: string) => number,
  ) {
    this.schemas = schemas;
    this.entities = entities;
    this.seed = seed;
    this.counts = counts;
  }

  table(name: string): Table {
    let table = this.tables.get(name);
    if (!table) {
      const description = own(this.entities, name) as EntityDescription | undefined;
      if (!description)
        throw new TypeError(`The mock API stores no ${name}. It stores: ${Object.keys(this.entities).join(", ")}.`);
      table = {
        ...description,
        name,
        key: description.keys[0]?.[0],
        rows: [],
        made: 0,
        gone: new Set(),
        unlinked: new Set(),
      };
      this.tables.set(name, table);
      for (let count = this.counts(name); count > 0; count--) table.rows.push(this.newRow(table, {}));
    }
    return table;
  }

  /** A row that is not in the table yet. Keys that `given` lacks are made. */
  newRow(table: Table, given: Members): Row {
    const serial = table.made++;
    const seed = derive(derive(this.seed, table.name), serial);
    const keys = table.keys.map(([property, recipe]) => [
      property,
      own(given, property) ?? this.newKey(table, property, recipe, serial, seed),
    ]);
    return { serial, seed, keys: Object.fromEntries(keys), data: undefined, scope: {} };
  }

  private newKey(table: Table, property: string, recipe: Recipe, serial: number, seed: number): unknown {
    // Programs often read an ID of 0 as none.
    const isFree = (value: unknown): boolean =>
      value !== undefined &&
      !isSame(value, 0) &&
      !table.gone.has(`${property} ${value}`) &&
      !this.find(table, property, value);
    // Counting gives IDs that are easy to type, where the schema allows it.
    const core = coreOf(recipe, this.schemas);
    for (let next = serial + 1; core.kind !== "enum" && accept(core, next) !== undefined; next++) {
      if (isFree(next)) return accept(core, next);
    }
    const brand = `${table.name} ${property}`;
    let value: unknown;
    for (let round = 0; round < 10 && !isFree(value); round++) {
      const slot = { ...rootSlot(derive(derive(seed, property), round), table.name, serial), name: property, brand };
      value = makeValue(recipe, slot, { ...this.schemas, givenIs: "stored", ids: this.ids });
    }
    return value;
  }

  keyOf(row: Row, property: string): unknown {
    return own(row.data, property) ?? own(row.keys, property);
  }

  find(table: Table, by: string, value: unknown): Row | undefined {
    return table.rows.find((row) => isSame(this.keyOf(row, by), value));
  }

  dataOf(table: Table, row: Row): unknown {
    if (row.data === undefined) this.fill(table, row, {}, "stored");
    return row.data;
  }

  viewOf(table: Table, row: Row): unknown {
    const [data, id] = [this.dataOf(table, row), this.keyOf(row, table.key ?? "")];
    const lists = (table.children ?? []).flatMap(([property, entity, via]) => {
      if (own(row.given, property) !== undefined) return [];
      const other = this.table(entity);
      const rows = other.rows.filter((it) => holds(own(this.dataOf(other, it), via), [id], table.key));
      return [[property, rows.map((it) => this.keyOf(it, other.key ?? ""))]];
    });
    return lists.length > 0 ? { ...membersOf(data), ...Object.fromEntries(lists) } : data;
  }

  /** Gives a row its data, made around what is given. */
  fill(table: Table, row: Row, given: Members, givenIs: Maker["givenIs"]): void {
    row.given = given;
    const members = { ...undeleted(table.recipe, this.schemas), ...given, ...row.keys };
    const isObject = alternativesOf(table.recipe, this.schemas).some(({ kind }) => kind === "object");
    const start = !isObject || Object.keys(members).length === 0 ? undefined : new Sketch(members);
    const link = linksFor(this, { making: { table, row } });
    const slot = { ...rootSlot(row.seed, table.name, row.serial, start), budget: 60 };
    const made = makeValue(table.recipe, slot, { ...this.schemas, givenIs, ids: new Map(), link });
    // What the fullest form lacks has to stay absent when it is shown. Other forms may need what else was given.
    const absent = propertiesAt(table.recipe, [], this.schemas).map(([name]) => [name, undefined]);
    row.data = membersOf(made) ? { ...Object.fromEntries(absent), ...members, ...membersOf(made) } : (made ?? members);
  }

  remove(table: Table, row: Row): void {
    table.rows.splice(table.rows.indexOf(row), 1);
    for (const [property] of table.keys) table.gone.add(`${property} ${this.keyOf(row, property)}`);
  }
}

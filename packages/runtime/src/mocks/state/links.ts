// Makes each ID and each embedded entity in a value lead to something that is stored.
import { isArray } from "../../checks/objects-and-arrays.js";
import { own } from "../../client/values.js";
import type { Recipe } from "../recipe.js";
import { fitOf } from "../values/accept.js";
import { type Maker, membersOf, Sketch, type Slot } from "../values/slot.js";
import type { Row, Table, Tables } from "./table.js";

export interface Purpose {
  /** The entity whose own data is being made. It may refer to others, but must not read their data. */
  readonly making?: { readonly table: Table; readonly row: Row };
  /** The entities that the request names, by kind. */
  readonly named?: ReadonlyMap<string, Row>;
}

/** An entity that is to be shown, whether or not it is still stored. */
export class Shown extends Sketch {
  readonly row: Row;

  constructor(row: Row, data: unknown) {
    super(membersOf(data) ?? {});
    this.row = row;
  }
}

/** Whether an entity can take a form, as a dog cannot take that of a cat. */
export function canShow(recipe: Recipe, data: unknown, tables: Tables): boolean {
  return fitOf(recipe, data, tables.schemas) > -500;
}

export function linksFor(tables: Tables, { making, named }: Purpose): NonNullable<Maker["link"]> {
  const pick = (table: Table, slot: Slot, suits: (row: Row) => boolean): Row | undefined => {
    const { rows } = table;
    if (making?.table === table) {
      // An entity points only to an earlier one of its kind, so that parents form a tree.
      const earlier = rows.filter(({ serial }) => serial < making.row.serial);
      return earlier[Math.floor((earlier.length - 1) / 2)] ?? (slot.mayLack ? undefined : making.row);
    }
    const start = slot.turn + (slot.attempt ? slot.seed : 0);
    const inTurn = rows.map((_, index) => rows[(start + index) % rows.length] as Row);
    const asked = slot.turn === 0 && !slot.attempt ? named?.get(table.name) : undefined;
    return asked ?? inTurn.find(suits) ?? inTurn[0];
  };

  const embed = (recipe: Recipe, table: Table, key: string, slot: Slot): Slot | undefined => {
    if (slot.given instanceof Shown) return slot;
    const given = membersOf(slot.given);
    const id = given ? own(given, key) : slot.given;
    const suits = (row: Row): boolean => making !== undefined || canShow(recipe, tables.dataOf(table, row), tables);
    const isPicked = id === undefined && (!given || slot.given instanceof Sketch);
    const row = isPicked ? pick(table, slot, suits) : tables.find(table, key, id);
    if (!row)
      return isPicked && slot.mayLack ? undefined : given ? slot : { ...slot, given: new Sketch({ [key]: id }) };
    if (making) return given && !isPicked ? slot : { ...slot, given: new Shown(row, { ...given, ...row.keys }) };
    const entries = Object.entries(
      membersOf(slot.budget >= 1 ? tables.viewOf(table, row) : tables.dataOf(table, row)) ?? {},
    );
    // Entities may embed each other, so deep inside a value only their scalars are brought up to date.
    const current = slot.budget >= 1 ? entries : entries.filter(([, it]) => !isArray(it) && !membersOf(it));
    return { ...slot, given: new Shown(row, { ...given, ...Object.fromEntries(current) }) };
  };

  return (recipe, outer) => {
    const isNullable = !outer.mayLack && outer.given === undefined && fitOf(recipe, null, tables.schemas) > 0;
    const slot = isNullable ? { ...outer, mayLack: true } : outer;
    const empty = isNullable ? { ...slot, given: null } : undefined;
    const table = tables.table(recipe.refers ?? (recipe.entity as string));
    const { key } = table;
    if (slot.given === null || (making && slot.depth === 0)) return slot;
    if (recipe.entity) {
      const linked = key === undefined ? slot : embed(recipe, table, key, slot);
      if (!(linked?.given instanceof Shown)) return linked ?? empty;
      // What the stored data lacks is made alike wherever the entity is shown.
      return { ...linked, seed: linked.given.row.seed, turn: linked.given.row.serial };
    }
    if (slot.given !== undefined || key === undefined) return slot;
    const row = pick(table, slot, () => true);
    return row ? { ...slot, given: tables.keyOf(row, key) } : slot.mayLack ? empty : slot;
  };
}

import type { Members } from "../../checks/objects-and-arrays.js";
import type { EntityDescription, Schemas } from "../description.js";

/** One stored entity. */
export interface Row {
  /** Its place among all that the table ever held. */
  readonly serial: number;
  readonly seed: number;
  readonly keys: Members;
  /** `undefined` until it is first read. */
  data: unknown;
  /** What a request or a test has said about it. */
  given?: Members;
  /** The path parameters of the request that created it. */
  scope: Members;
}

/** The entities of one kind. */
export interface Table extends EntityDescription {
  readonly name: string;
  /** The property that holds the ID. */
  readonly key: string | undefined;
  readonly rows: Row[];
  made: number;
  /** The keys of deleted entities, each as the property, a space and the value. */
  readonly gone: Set<string>;
  /** The entities that were taken off one list, each as the list's path, a space and the serial number. */
  readonly unlinked: Set<string>;
}

export interface Tables {
  readonly schemas: Schemas;
  table(name: string): Table;
  find(table: Table, by: string, value: unknown): Row | undefined;
  keyOf(row: Row, property: string): unknown;
  dataOf(table: Table, row: Row): unknown;
  /** Its data, with the IDs of its present children in each list of them that was not given. */
  viewOf(table: Table, row: Row): unknown;
}

import type { Findings } from "../diagnostics/findings.js";
import type { Model, Operation } from "../model/model.js";
import { Fields } from "./fields.js";
import type { Pagination } from "./pagination.js";
import { recognize } from "./recognize.js";

export type { Pagination } from "./pagination.js";

const known = new WeakMap<Model, ReadonlyMap<Operation, Pagination>>();

/** How each paged operation pages. An operation in doubt is left out. A model is read once, for all outputs. */
export function paginationOf(model: Model, _findings?: Findings): ReadonlyMap<Operation, Pagination> {
  const earlier = known.get(model);
  if (earlier) return earlier;
  const fields = new Fields(new Map(model.types.map(({ name, shape }) => [name, shape])));
  const found = new Map<Operation, Pagination>();
  for (const operation of model.operations) {
    const pagination = recognize(operation, fields);
    if (pagination) found.set(operation, pagination);
  }
  known.set(model, found);
  return found;
}

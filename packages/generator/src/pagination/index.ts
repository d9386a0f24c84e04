import { type Findings, inside } from "../diagnostics/findings.js";
import type { Model, Operation } from "../model/model.js";
import { Fields } from "./fields.js";
import type { Pagination } from "./pagination.js";
import { recognize } from "./recognize.js";
import { stated, UnusableExtension } from "./stated.js";

export type { Pagination } from "./pagination.js";

const known = new WeakMap<Model, ReadonlyMap<Operation, Pagination>>();

function read(operation: Operation, fields: Fields, findings: Findings | undefined): Pagination | undefined {
  const { key, value = true } = operation.paginationExtension ?? {};
  if (key === undefined || value === true) return recognize(operation, fields);
  try {
    return stated(key, value, operation, fields) || undefined;
  } catch (error) {
    if (!(error instanceof UnusableExtension)) throw error;
    const message = `${key} cannot be used, because ${error.message}; ${operation.name} gets no pager.`;
    findings?.warn(
      "invalid-pagination",
      inside(operation.at, key),
      message,
      "State it with x-pagination, or set that to false.",
    );
    return undefined;
  }
}

/** How each paged operation pages. An operation in doubt is left out. A model is read once, for all outputs. */
export function paginationOf(model: Model, findings?: Findings): ReadonlyMap<Operation, Pagination> {
  const earlier = known.get(model);
  if (earlier && !findings) return earlier;
  const fields = new Fields(new Map(model.types.map(({ name, shape }) => [name, shape])));
  const found = new Map<Operation, Pagination>();
  for (const operation of model.operations) {
    const pagination = read(operation, fields, findings);
    if (pagination) found.set(operation, pagination);
  }
  known.set(model, found);
  return found;
}

import type { Operation } from "../model/model.js";
import type { Fields } from "./fields.js";
import type { ArgumentPath, Pagination } from "./pagination.js";

export function recognize(operation: Operation, fields: Fields): Pagination | undefined {
  const parameter = fields.inputs(operation, 1).find(({ word }) => /^(cursor|pagetoken)$/.test(word));
  const outputs = parameter ? fields.outputs(operation, 1) : [];
  const next = outputs.find(({ word }) => word === `next${parameter?.word}`);
  const [list, other] = outputs.filter(({ shape }) => shape.kind === "array");
  if (!parameter || !next || !list || other) return undefined;
  return { style: "cursor", parameter: parameter.path as ArgumentPath, next: next.path, items: list.path };
}

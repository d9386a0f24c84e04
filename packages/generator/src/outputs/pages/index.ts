// pages.ts. Every export is an operation's name and one of two suffixes, so no two can clash.
import { type Declaration, type Import, returning } from "../../emit/declarations.js";
import { comment } from "../../emit/encoders.js";
import { argsParameter, CLIENT, REQUEST_OPTIONS } from "../../emit/signatures.js";
import type { Operation } from "../../model/model.js";
import { type Pagination, paginationOf } from "../../pagination/index.js";
import type { PrintOutput } from "../printer.js";
import { itemType, printPager } from "./pager.js";

function printLoops(operation: Operation, pagination: Pagination): Declaration[] {
  const { name, argsName, resultName, doc, method, path } = operation;
  const loop = (unit: "Page" | "Item", type: string): Declaration => ({
    kind: "function",
    doc: comment(doc, "", `Each ${unit.toLowerCase()} of \`${method} ${path}\`. A failure is the last.`),
    name: `${name}${unit}s`,
    parameters: [CLIENT, argsParameter(operation, `$api.${argsName}`), REQUEST_OPTIONS],
    returns: `AsyncIterable<${type}>`,
    body: returning(`$.each${unit}($${name}Pager(), $api.${name}, client, args, options)`),
    wrap: true,
  });
  const body = returning(printPager(operation, pagination));
  return [
    { kind: "function", name: `$${name}Pager`, local: true, parameters: [], returns: "$.Pager", body, wrap: false },
    loop("Page", `$api.${resultName}`),
    loop("Item", `$.Result<${itemType(operation, pagination)}, $.ErrorOf<$api.${resultName}>>`),
  ];
}

export const printPages: PrintOutput = (model, imports) => {
  const loops = [...paginationOf(model)].flatMap(([operation, pagination]) => printLoops(operation, pagination));
  const used: Import[] = [
    { bindings: "* as $api", from: imports.file("operations"), usedBy: "both" },
    imports.dollar("both"),
  ];
  return { imports: loops.length > 0 ? used : [], declarations: [imports.typeNames, ...loops] };
};

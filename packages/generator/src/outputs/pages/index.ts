// pages.ts. Every export is an operation's name and one of two suffixes, so no two can clash.
import { comment } from "../../emit/encoders.js";
import { needsArguments } from "../../emit/signatures.js";
import type { Operation } from "../../model/model.js";
import { type Pagination, paginationOf } from "../../pagination/index.js";
import type { PrintOutput } from "../printer.js";
import { itemType, printPager } from "./pager.js";

function printLoops(operation: Operation, pagination: Pagination): string[] {
  const { name, argsName, resultName, doc, method, path } = operation;
  const loop = (unit: "Page" | "Item", type: string): string =>
    `${comment(doc, "", `Each ${unit.toLowerCase()} of \`${method} ${path}\`. A failure is the last.`)}export function ${name}${unit}s(
  client: $.Client,
  args${needsArguments(operation) ? "" : "?"}: $api.${argsName},
  options?: $.RequestOptions,
): AsyncIterable<${type}> {
  return $.each${unit}($${name}Pager(), $api.${name}, client, args, options);
}
`;
  return [
    `function $${name}Pager(): $.Pager {\n  return ${printPager(operation, pagination)};\n}\n`,
    loop("Page", `$api.${resultName}`),
    loop("Item", `$.Result<${itemType(operation, pagination)}, $.ErrorOf<$api.${resultName}>>`),
  ];
}

export const printPages: PrintOutput = (model, imports) => {
  const loops = [...paginationOf(model)].flatMap(([operation, pagination]) => printLoops(operation, pagination));
  const used = [
    `import * as $api from ${imports.file("operations")};`,
    `import * as $ from ${imports.runtime("generated")};`,
  ];
  return { imports: loops.length > 0 ? used : [], declarations: [imports.typeNames, ...loops] };
};

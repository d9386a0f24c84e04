// query.ts. Every export is an operation's name and a suffix.

import { type Declaration, type Module, type Parameter, returning, types } from "../../emit/declarations.js";
import { comment, literal } from "../../emit/encoders.js";
import type { Imports } from "../../emit/index.js";
import type { BodySyntax } from "../../emit/render.js";
import { argsParameter, CLIENT, needsArguments } from "../../emit/signatures.js";
import type { Model, Operation } from "../../model/model.js";
import { isSuccess } from "../../model/operations/responses.js";
import { type Pagination, paginationOf } from "../../pagination/index.js";
import { printPager } from "../pages/pager.js";
import { DATA_TAGS } from "./data-tags.js";
import { OPTIONS, readsOnly, routeOf } from "./functions.js";
import { InvalidatesPrinter } from "./invalidates.js";
import { printKey } from "./keys.js";

/** An event stream need never end, so a query could wait for ever for its data. */
function givesOnlyEvents({ responses }: Operation): boolean {
  const contents = responses.filter(isSuccess).flatMap((response) => response.contents);
  return contents.length > 0 && contents.every(({ kind }) => kind === "events");
}

/** `Skip` is inferred from the arguments, so that only options that may be skipped say so. Suspense takes no others. */
function queryParameters(operation: Operation): Parameter[] {
  return [CLIENT, argsParameter(operation, `$api.${operation.argsName} | $.SkipToken<Skip>`), OPTIONS];
}

function keyCall({ name, argsName }: Operation, syntax: BodySyntax): string {
  return `${name}Key(client, ${syntax.assertion("args", `$.SomeArgs<$api.${argsName}>`)})`;
}

function printOptions(query: Operation, syntax: BodySyntax): Declaration {
  const { name, resultName, doc } = query;
  return {
    kind: "function",
    doc: comment(doc, "", `\`${routeOf(query)}\``),
    name: `${name}Options`,
    typeParameters: "<Skip = never>",
    parameters: queryParameters(query),
    returns: `$.QueryOptions<$api.${resultName}, $KeyOf<$api.${resultName}>, $.Skipped<Skip>>`,
    body: returning(`$.queryOptions($api.${name}, ${keyCall(query, syntax)}, client, args, options)`),
  };
}

function printInfiniteOptions(
  query: Operation,
  pagination: Pagination,
  queryNames: ReadonlySet<string>,
  syntax: BodySyntax,
): Declaration {
  const { name, resultName, doc } = query;
  const pager = printPager(query, pagination);
  return {
    kind: "function",
    doc: comment(doc, "", `The pages of \`${routeOf(query)}\`.`),
    // This is the one suffix that ends in another. The options of an operation called `xInfinite` keep their name.
    name: `${name}InfiniteOptions${queryNames.has(`${name}Infinite`) ? "_" : ""}`,
    typeParameters: "<Skip = never>",
    parameters: queryParameters(query),
    returns: `$.InfiniteOptions<$api.${resultName}, $InfiniteKeyOf<$api.${resultName}>, $.Skipped<Skip>>`,
    body: returning(`$.infiniteOptions($api.${name}, ${keyCall(query, syntax)}, client, args, options, ${pager})`),
  };
}

function printMutation(mutation: Operation): Declaration {
  const { name, argsName, resultName, doc } = mutation;
  return {
    kind: "function",
    doc: comment(doc, "", `\`${routeOf(mutation)}\``),
    name: `${name}Mutation`,
    parameters: [CLIENT, OPTIONS],
    returns: `$.MutationOptions<$api.${argsName}${needsArguments(mutation) ? "" : " | void"}, $api.${resultName}>`,
    body: returning(`$.mutationOptions($api.${name}, ${name}Key(client), client, options)`),
  };
}

export function printQuery(model: Model, imports: Imports, syntax: BodySyntax): Module {
  const operations = model.operations.filter((it) => !(readsOnly(it) && givesOnlyEvents(it)));
  const reexports = [types(`export type { QueryError } from ${imports.runtime("generated")};\n`), imports.typeNames];
  if (operations.length === 0) return { imports: [], declarations: [reexports] };
  const queries = operations.filter(readsOnly);
  const queryNames = new Set(queries.map(({ name }) => name));
  const paginations = paginationOf(model);
  const invalidates = new InvalidatesPrinter(model, queries);
  const functions = operations.flatMap((operation) => {
    const key = printKey(operation, model);
    if (!readsOnly(operation)) return [key, printMutation(operation), invalidates.print(operation)];
    const pagination = paginations.get(operation);
    const infinite = pagination ? [printInfiniteOptions(operation, pagination, queryNames, syntax)] : [];
    return [key, printOptions(operation, syntax), ...infinite];
  });
  return {
    imports: [{ bindings: "* as $api", from: imports.file("operations"), usedBy: "both" }, imports.dollar("both")],
    declarations: [
      reexports,
      ...(queries.length > 0 ? [types(DATA_TAGS)] : []),
      { kind: "constant", name: "$title", local: true, value: literal(model.title ?? "") },
      ...invalidates.tables,
      ...functions,
    ],
  };
}

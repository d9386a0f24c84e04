// query.ts. Every export is an operation's name and a suffix.

import { comment, literal } from "../../emit/encoders.js";
import type { Imports } from "../../emit/index.js";
import { needsArguments } from "../../emit/signatures.js";
import type { Model, Operation } from "../../model/model.js";
import { isSuccess } from "../../model/operations/responses.js";
import { type Pagination, paginationOf } from "../../pagination/index.js";
import { printPager } from "../pages/pager.js";
import type { OutputText } from "../printer.js";
import { DATA_TAGS } from "./data-tags.js";
import { CLIENT, OPTIONS, printFunction, readsOnly, routeOf } from "./functions.js";
import { InvalidatesPrinter } from "./invalidates.js";
import { printKey } from "./keys.js";

/** An event stream need never end, so a query could wait for ever for its data. */
function givesOnlyEvents({ responses }: Operation): boolean {
  const contents = responses.filter(isSuccess).flatMap((response) => response.contents);
  return contents.length > 0 && contents.every(({ kind }) => kind === "events");
}

/** `Skip` is inferred from the arguments, so that only options that may be skipped say so. Suspense takes no others. */
function queryParameters(operation: Operation): string[] {
  return [
    CLIENT,
    `args${needsArguments(operation) ? "" : "?"}: $api.${operation.argsName} | $.SkipToken<Skip>`,
    OPTIONS,
  ];
}

function keyCall({ name, argsName }: Operation): string {
  return `${name}Key(client, args as $.SomeArgs<$api.${argsName}>)`;
}

function printOptions(query: Operation): string {
  const { name, resultName, doc } = query;
  const declaration = printFunction(
    `${name}Options<Skip = never>`,
    queryParameters(query),
    `$.QueryOptions<$api.${resultName}, $KeyOf<$api.${resultName}>, $.Skipped<Skip>>`,
    `$.queryOptions($api.${name}, ${keyCall(query)}, client, args, options)`,
  );
  return comment(doc, "", `\`${routeOf(query)}\``) + declaration;
}

function printInfiniteOptions(query: Operation, pagination: Pagination, queryNames: ReadonlySet<string>): string {
  const { name, resultName, doc } = query;
  // This is the one suffix that ends in another. The options of an operation called `xInfinite` keep their name.
  const declaration = printFunction(
    `${name}InfiniteOptions${queryNames.has(`${name}Infinite`) ? "_" : ""}<Skip = never>`,
    queryParameters(query),
    `$.InfiniteOptions<$api.${resultName}, $InfiniteKeyOf<$api.${resultName}>, $.Skipped<Skip>>`,
    `$.infiniteOptions($api.${name}, ${keyCall(query)}, client, args, options, ${printPager(query, pagination)})`,
  );
  return comment(doc, "", `The pages of \`${routeOf(query)}\`.`) + declaration;
}

function printMutation(mutation: Operation): string {
  const { name, argsName, resultName, doc } = mutation;
  const declaration = printFunction(
    `${name}Mutation`,
    [CLIENT, OPTIONS],
    `$.MutationOptions<$api.${argsName}${needsArguments(mutation) ? "" : " | void"}, $api.${resultName}>`,
    `$.mutationOptions($api.${name}, ${name}Key(client), client, options)`,
  );
  return comment(doc, "", `\`${routeOf(mutation)}\``) + declaration;
}

export function printQuery(model: Model, imports: Imports): OutputText {
  const operations = model.operations.filter((it) => !(readsOnly(it) && givesOnlyEvents(it)));
  const types = `export type { QueryError } from ${imports.runtime("generated")};\n${imports.typeNames}`;
  if (operations.length === 0) return { imports: [], declarations: [types] };
  const queries = operations.filter(readsOnly);
  const queryNames = new Set(queries.map(({ name }) => name));
  const paginations = paginationOf(model);
  const invalidates = new InvalidatesPrinter(model, queries);
  const functions = operations.flatMap((operation) => {
    const key = printKey(operation, model);
    if (!readsOnly(operation)) return [key, printMutation(operation), invalidates.print(operation)];
    const pagination = paginations.get(operation);
    const infinite = pagination ? [printInfiniteOptions(operation, pagination, queryNames)] : [];
    return [key, printOptions(operation), ...infinite];
  });
  return {
    imports: [
      `import * as $api from ${imports.file("operations")};`,
      `import * as $ from ${imports.runtime("generated")};`,
    ],
    declarations: [
      types,
      ...(queries.length > 0 ? [DATA_TAGS] : []),
      `const $title = ${literal(model.title ?? "")};\n`,
      ...invalidates.tables,
      ...functions,
    ],
  };
}

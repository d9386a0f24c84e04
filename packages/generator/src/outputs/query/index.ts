// query.ts. Every export is an operation's name and one of three suffixes, so no two can clash.

import { comment, literal } from "../../emit/encoders.js";
import type { Imports } from "../../emit/index.js";
import { bracketed } from "../../emit/layout.js";
import { serverArguments } from "../../emit/operations.js";
import { ARGUMENT_KEYS, needsArguments } from "../../emit/signatures.js";
import type { Model, Operation, Parameter } from "../../model/model.js";
import { isSuccess } from "../../model/operations/responses.js";
import type { OutputText } from "../printer.js";

const SAFE_METHODS = ["GET", "HEAD", "QUERY"];
const SECRET_HEADERS = ["authorization", "proxy-authorization", "cookie"];
const CLIENT = "client: $.Client";
const OPTIONS = "options?: $.CallOptions";

function isSecret(parameter: Parameter, { schemes }: Model): boolean {
  const name = parameter.name.toLowerCase();
  if (parameter.in === "header" && SECRET_HEADERS.includes(name)) return true;
  return schemes.some((it) => it.kind === "apiKey" && it.in === parameter.in && it.key.toLowerCase() === name);
}

/** An event stream need never end, so a query could wait for ever for its data. */
function givesOnlyEvents({ responses }: Operation): boolean {
  const contents = responses.filter(isSuccess).flatMap((response) => response.contents);
  return contents.length > 0 && contents.every(({ kind }) => kind === "events");
}

function printFunction(name: string, parameters: readonly string[], type: string, expression: string): string {
  const short = `export function ${name}(${parameters.join(", ")}): ${type} {`;
  const head = short.length <= 120 ? short : `export function ${name}(\n  ${parameters.join(",\n  ")},\n): ${type} {`;
  return `${head}\n  return ${expression};\n}\n`;
}

function printKey(operation: Operation, model: Model): string {
  const { name, argsName, method, path, server, parameters } = operation;
  const secrets = ARGUMENT_KEYS.flatMap(([location, group]) => {
    const names = parameters.filter((it) => it.in === location && isSecret(it, model)).map((it) => it.name);
    return names.length > 0 ? [[group, names] as const] : [];
  });
  const fields = [
    "api: $title",
    `route: ${literal(`${method} ${path}`)}`,
    ...(server ? [`server: $.server(${serverArguments(server)})`] : []),
    ...(secrets.length > 0 ? [`secrets: ${literal(Object.fromEntries(secrets))}`] : []),
  ];
  // A mutation's key is made before its arguments are known.
  const isQuery = SAFE_METHODS.includes(method);
  const note = isQuery
    ? `Matches the queries of \`${name}\`: all, or those that have these arguments.`
    : `Matches the mutations of \`${name}\`.`;
  const signature = isQuery ? [CLIENT, `args?: $.SomeArgs<$api.${argsName}>`] : [CLIENT];
  const key = `$.queryKey(client, ${isQuery ? "args" : "{}"}, ${bracketed("{", fields, "  ")})`;
  return comment(undefined, "", note) + printFunction(`${name}Key`, signature, "$.QueryKey", key);
}

function printFactory(operation: Operation): string {
  const { name, argsName, resultName, doc, method, path } = operation;
  const isRequired = needsArguments(operation);
  const declaration = SAFE_METHODS.includes(method)
    ? printFunction(
        `${name}Options`,
        [CLIENT, `args${isRequired ? "" : "?"}: $api.${argsName}`, OPTIONS],
        `$.QueryOptions<$api.${resultName}>`,
        `$.queryOptions($api.${name}, ${name}Key(client, args), client, args, options)`,
      )
    : printFunction(
        `${name}Mutation`,
        [CLIENT, OPTIONS],
        `$.MutationOptions<$api.${argsName}${isRequired ? "" : " | void"}, $api.${resultName}>`,
        `$.mutationOptions($api.${name}, ${name}Key(client), client, options)`,
      );
  return comment(doc, "", `\`${method} ${path}\``) + declaration;
}

export function printQuery(model: Model, imports: Imports): OutputText {
  const operations = model.operations.filter((it) => !(SAFE_METHODS.includes(it.method) && givesOnlyEvents(it)));
  const types = `export type { QueryError } from ${imports.runtime("generated")};\n${imports.typeNames}`;
  if (operations.length === 0) return { imports: [], declarations: [types] };
  return {
    imports: [
      `import * as $api from ${imports.file("operations")};`,
      `import * as $ from ${imports.runtime("generated")};`,
    ],
    declarations: [
      types,
      `const $title = ${literal(model.title ?? "")};\n`,
      ...operations.flatMap((operation) => [printKey(operation, model), printFactory(operation)]),
    ],
  };
}

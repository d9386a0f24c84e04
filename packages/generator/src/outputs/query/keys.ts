import { type Declaration, returning } from "../../emit/declarations.js";
import { comment, literal } from "../../emit/encoders.js";
import { bracketed } from "../../emit/layout.js";
import { serverArguments } from "../../emit/operations.js";
import { ARGUMENT_KEYS, CLIENT } from "../../emit/signatures.js";
import type { Model, Operation, Parameter } from "../../model/model.js";
import { readsOnly, routeOf } from "./functions.js";

const SECRET_HEADERS = ["authorization", "proxy-authorization", "cookie"];

function isSecret(parameter: Parameter, { schemes }: Model): boolean {
  const name = parameter.name.toLowerCase();
  if (parameter.in === "header" && SECRET_HEADERS.includes(name)) return true;
  return schemes.some((it) => it.kind === "apiKey" && it.in === parameter.in && it.key.toLowerCase() === name);
}

export function printKey(operation: Operation, model: Model): Declaration {
  const { name, argsName, resultName, server, parameters } = operation;
  const secrets = ARGUMENT_KEYS.flatMap(([location, group]) => {
    const names = parameters.filter((it) => it.in === location && isSecret(it, model)).map((it) => it.name);
    return names.length > 0 ? [[group, names] as const] : [];
  });
  const fields = [
    "api: $title",
    `route: ${literal(routeOf(operation))}`,
    ...(server ? [`server: $.server(${serverArguments(server)})`] : []),
    ...(secrets.length > 0 ? [`secrets: ${literal(Object.fromEntries(secrets))}`] : []),
  ];
  // A mutation's key is made before its arguments are known.
  const isQuery = readsOnly(operation);
  const note = isQuery
    ? `Matches the queries of \`${name}\`: all, or those that have these arguments.`
    : `Matches the mutations of \`${name}\`.`;
  const args = { name: "args", type: `$.SomeArgs<$api.${argsName}>`, optional: true };
  return {
    kind: "function",
    doc: comment(undefined, "", note),
    name: `${name}Key`,
    parameters: isQuery ? [CLIENT, args] : [CLIENT],
    returns: isQuery ? `$KeyOf<$api.${resultName}>` : "$.QueryKey",
    body: returning(`$.queryKey(client, ${isQuery ? "args" : "{}"}, ${bracketed("{", fields, "  ")})`),
  };
}

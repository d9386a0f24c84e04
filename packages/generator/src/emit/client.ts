import type { Model } from "../model/model.js";
import { byText } from "../model/names.js";
import type { Server, ServerVariable } from "../normalize/api.js";
import { type Declaration, returning, types } from "./declarations.js";
import { comment, identifier, literal } from "./encoders.js";
import { listedValues, serverDefaults } from "./operations.js";
import { call } from "./runtime-calls.js";

function objectType(fields: readonly string[]): string {
  return fields.length > 0 ? `{\n${fields.join("")}  }` : "$.Empty";
}

/** Several servers may have a variable of one name. One option sets them all, so their `enum` lists are merged. */
function variablesOf(servers: readonly (Server | undefined)[]): ServerVariable[] {
  const byName = new Map<string, ServerVariable>();
  for (const variable of servers.flatMap((server) => server?.variables ?? [])) {
    const first = byName.get(variable.name) ?? variable;
    const values = first.values && [...new Set([...first.values, ...(variable.values ?? [])])];
    byName.set(variable.name, { ...first, values });
  }
  return [...byName.values()];
}

function defaultServer(server: Server | undefined, all: readonly ServerVariable[]): string {
  if (!server?.url.includes("{")) return literal(server?.url ?? "");
  // If the option allows values that only another server lists, those must not be put into this server's URL.
  const narrower = server.variables.filter(
    ({ name, values }) => values && all.find((it) => it.name === name)?.values?.length !== values.length,
  );
  const options = narrower.length > 0 ? `$.listedVariables(options, ${listedValues(narrower)})` : "options";
  return call("serverUrl", options, literal(server.url), serverDefaults(server));
}

export function printClient({ title, server, schemes, operations }: Model): Declaration[] {
  const auth = [...schemes]
    .sort((a, b) => byText(a.name, b.name))
    .map(
      ({ name, kind, doc }) =>
        `${comment(doc, "    ")}    ${identifier(name)}?: $.Credential<${kind === "basic" ? "$.Login" : "string"}>;\n`,
    );
  const all = variablesOf([server, ...operations.map((it) => it.server)]);
  const variables = all.map(({ name, values, doc }) => {
    return `${comment(doc, "    ")}    ${identifier(name)}?: ${values?.map(literal).join(" | ") ?? "string"} | undefined;\n`;
  });
  const note = `Makes the client that every operation${title ? ` of ${title}` : ""} takes as its first argument.`;
  return [
    types(`export type ClientOptions = $.ClientOptions<\n  ${objectType(auth)},\n  ${objectType(variables)}\n>;\n`),
    {
      kind: "function",
      doc: comment(undefined, "", note),
      name: "createClient",
      parameters: [{ name: "options", type: "ClientOptions", optional: true }],
      returns: "$.Client",
      body: returning(`$.createClient(options, ${defaultServer(server, all)})`),
    },
  ];
}

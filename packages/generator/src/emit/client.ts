import type { Model } from "../model/model.js";
import { byText } from "../model/names.js";
import type { Server, ServerVariable } from "../normalize/api.js";
import { comment, identifier, literal } from "./encoders.js";
import { serverArguments } from "./operations.js";

function objectType(fields: readonly string[]): string {
  return fields.length > 0 ? `{\n${fields.join("")}  }` : "$.Empty";
}

/** One option fills a variable in every server. The first to declare it says what it may be. */
function variablesOf(servers: readonly (Server | undefined)[]): ServerVariable[] {
  const all = servers.flatMap((server) => server?.variables ?? []);
  return all.filter(({ name }, index) => all.findIndex((other) => other.name === name) === index);
}

function defaultServer(server: Server | undefined): string {
  return server?.url.includes("{") ? `$.serverUrl(options, ${serverArguments(server)})` : literal(server?.url ?? "");
}

export function printClient({ title, server, schemes, operations }: Model): string[] {
  const auth = [...schemes]
    .sort((a, b) => byText(a.name, b.name))
    .map(
      ({ name, kind, doc }) =>
        `${comment(doc, "    ")}    ${identifier(name)}?: $.Credential<${kind === "basic" ? "$.Login" : "string"}>;\n`,
    );
  const variables = variablesOf([server, ...operations.map((it) => it.server)]).map(({ name, values, doc }) => {
    return `${comment(doc, "    ")}    ${identifier(name)}?: ${values?.map(literal).join(" | ") ?? "string"} | undefined;\n`;
  });
  const note = `Makes the client that every operation${title ? ` of ${title}` : ""} takes as its first argument.`;
  return [
    `export type ClientOptions = $.ClientOptions<\n  ${objectType(auth)},\n  ${objectType(variables)}\n>;\n`,
    `${comment(undefined, "", note)}export function createClient(options?: ClientOptions): $.Client {
  return $.createClient(options, ${defaultServer(server)});
}
`,
  ];
}

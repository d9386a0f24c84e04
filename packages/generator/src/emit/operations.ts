import type { Operation, Response, ResponseContent } from "../model/model.js";
import type { Shape } from "../model/shape.js";
import type { SecurityScheme, Server } from "../normalize/api.js";
import type { CheckPrinter } from "./checks/index.js";
import { type Declaration, returning } from "./declarations.js";
import { comment, entry, literal, record } from "./encoders.js";
import { after, bracketed } from "./layout.js";
import { parameterStyle } from "./parameter-styles.js";
import { bodyEncoder, querystringEncoder } from "./request-bodies.js";
import { call } from "./runtime-calls.js";
import { ARGUMENT_KEYS, argsParameter, argumentsType, CLIENT, REQUEST_OPTIONS, resultType } from "./signatures.js";
import type { TypePrinter } from "./types.js";

export interface Printers {
  readonly types: TypePrinter;
  readonly checks: CheckPrinter;
  readonly hasBigints: boolean;
}

function credentialOf(scheme: SecurityScheme): string {
  if (scheme.kind === "http") return call("httpAuth", literal(scheme.scheme));
  if (scheme.kind !== "apiKey") return `$.${scheme.kind}`;
  return call(
    { header: "apiKeyInHeader", query: "apiKeyInQuery", cookie: "apiKeyInCookie" }[scheme.in],
    literal(scheme.key),
  );
}

export function serverDefaults({ variables }: Server): string {
  return record(variables.map((it) => [it.name, literal(it.default)]));
}

/** The values of the variables that have a list of them. */
export function listedValues(variables: Server["variables"]): string {
  return record(variables.flatMap(({ name, values }) => (values ? [[name, literal(values)] as const] : [])));
}

/** The arguments that give an operation's server to the runtime. */
export function serverArguments(server: Server): string {
  return [literal(server.url), serverDefaults(server), listedValues(server.variables)]
    .filter((it) => it !== "{}")
    .join(", ");
}

export function readerOf(
  { contents, headers, isNullable }: Response,
  { checks, hasBigints }: Pick<Printers, "checks" | "hasBigints">,
): string {
  const check = (shape: Shape, place = "response"): string =>
    shape.kind === "unknown" ? "" : checks.imported(shape, place);
  const reader = (content: ResponseContent): string => {
    const exact = hasBigints && content.shape.kind !== "unknown" ? "$.exact" : "";
    if (!checks.holdsDates(content.shape)) return plainReader(content, check, exact);
    const reviving = (shape: Shape, place?: string): string => call("reviving", check(shape, place));
    if (content.kind === "events") return plainReader(content, reviving, exact);
    const isJson = content.kind === "lines" || (content.kind === "json" && !content.allowsString);
    if (isJson) return plainReader(content, check, `$.dated(${exact})`);
    return call("withDates", plainReader(content, reviving, exact), check(content.shape));
  };
  const plainReader = (
    content: ResponseContent,
    check: (shape: Shape, place?: string) => string,
    exact: string,
  ): string => {
    const declared = content.type === "*/*" ? "" : literal(content.type);
    switch (content.kind) {
      case "json":
        return call(
          content.allowsString || content.shape.kind === "unknown" ? "anyJson" : "json",
          check(content.shape),
          exact,
        );
      case "jsonOrText":
        return call("jsonOrText", check(content.shape));
      case "text":
        return call("text", check(content.shape), declared);
      case "blob":
        return call("blob", declared);
      case "lines":
        return call("jsonLines", check(content.shape, "item"), exact);
      case "events":
        return call("events", check(content.shape, "event"), literal(content.data), exact);
      case "anyBody":
        return "$.anyBody";
    }
  };
  const readers = contents.map((it) =>
    it.charset ? call("fromCharset", reader(it), literal(it.charset)) : reader(it),
  );
  const byType = (): string =>
    call(
      "byType",
      bracketed(
        "{",
        contents.map(({ type }, index) => entry(type, readers[index] as string)),
        "      ",
      ),
    );
  const chosen = new Set(readers).size > 1 ? byType() : (readers[0] ?? "$.empty");
  const body = isNullable ? call("nullIfNoContent", chosen) : chosen;
  if (headers.length === 0) return body;
  const parsers = headers.map(({ name, shape, reading, separator }) => {
    const list = separator === undefined ? "" : separator === "," ? "true" : literal(separator);
    const exact = hasBigints && (reading === "json" || reading === "number") ? "$.exact" : "";
    const decoder = checks.holdsDates(shape) ? `$.dated(${exact})` : exact;
    return entry(name, call("header", literal(reading), check(shape, "header"), list, decoder));
  });
  return call("withHeaders", body, bracketed("{", parsers, "      "));
}

/** What the runtime needs to know to make the call. It is built inside the function, so nothing runs at import. */
function descriptorOf(operation: Operation, printers: Printers): string {
  const { method, url, server, security, parameters, body, accept, responses } = operation;
  const lines = [`method: ${literal(method)}`, `url: ${literal(url)}`];
  if (server) lines.push(`server: $.server(${serverArguments(server)})`);
  if (security.length > 0) {
    const alternatives = security.map((all) => record(all.map((it) => [it.name, credentialOf(it)])));
    lines.push(`security: $.security(${bracketed("[", alternatives, "    ")})`);
  }
  const { holdsDates } = printers.checks;
  const sendsDates = [...parameters, ...(body?.contents ?? [])].some(({ shape }) => holdsDates(shape));
  const writers = sendsDates ? ["$.validDates"] : [];
  const shared = parameters.filter((it) => it.isShared).map((it) => it.name);
  if (shared.length > 0) writers.push(`$.sharedHeaders(${literal(shared)})`);
  for (const [location, key] of ARGUMENT_KEYS) {
    const entries = parameters.filter((it) => it.in === location).map((it) => entry(it.name, parameterStyle(it)));
    if (entries.length === 0) continue;
    if (location === "path") lines.push(`path: ${bracketed("{", entries, "    ")}`);
    else writers.push(`$.${key}(${bracketed("{", entries, "      ")})`);
  }
  const whole = parameters.find((parameter) => parameter.in === "querystring");
  if (whole) writers.push(`$.querystring(${querystringEncoder(whole)})`);
  if (body) {
    const mayBeDate = body.contents.some(({ kind, shape }) => kind === "raw" && holdsDates(shape));
    writers.push(`$.body(${mayBeDate ? call("dateBody", bodyEncoder(body)) : bodyEncoder(body)})`);
  }
  if (writers.length > 0) lines.push(`writers: ${bracketed("[", writers, "    ")}`);
  if (accept !== "application/json") lines.push(`accept: ${literal(accept)}`);
  const readers = responses.map(
    (it) => `${it.status.endsWith("X") ? literal(it.status) : it.status}: ${readerOf(it, printers)}`,
  );
  lines.push(`responses: ${bracketed("{", readers, "    ")}`);
  return `{\n    ${lines.join(",\n    ")},\n  }`;
}

export function printOperation(operation: Operation, printers: Printers): Declaration[] {
  const { name, argsName, resultName, doc, method, path } = operation;
  const { types } = printers;
  return [
    { kind: "types", text: `export type ${argsName} = ${argumentsType(operation, types)};\n` },
    { kind: "types", text: `${after(`export type ${resultName} =`, resultType(operation, types))};\n` },
    {
      kind: "function",
      doc: comment(doc, "", `\`${method} ${path}\``),
      name,
      parameters: [CLIENT, argsParameter(operation, argsName), REQUEST_OPTIONS],
      returns: `${types.global("Promise")}<${resultName}>`,
      body: returning(`$.call(client, args, options, ${descriptorOf(operation, printers)})`),
    },
  ];
}

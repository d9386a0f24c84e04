import type {
  Body,
  FormEncoding,
  Operation,
  Parameter,
  RequestContent,
  Response,
  ResponseContent,
} from "../model/model.js";
import { SEPARATORS } from "../model/operations/responses.js";
import type { Shape } from "../model/shape.js";
import type { Location, SecurityScheme, Serialization, Server } from "../normalize/api.js";
import type { CheckPrinter } from "./checks.js";
import { comment, entry, literal, record } from "./encoders.js";
import { after, bracketed } from "./layout.js";
import { argumentsType, GROUPS, needsArguments, resultType } from "./signatures.js";
import type { TypePrinter } from "./types.js";

export interface Printers {
  readonly types: TypePrinter;
  readonly checks: CheckPrinter;
  readonly hasBigints: boolean;
}

/** What does the work of a style for a single value. */
const SCALAR_STYLES: ReadonlyMap<string, string> = new Map([
  ["$.simple", "$.simpleScalar"],
  ["$.simpleExploded", "$.simpleScalar"],
  ["$.form", "$.formScalar"],
  ["$.commaDelimited", "$.formScalar"],
]);

function styleOf({ style, explode }: Serialization, location: Location): string {
  switch (style) {
    case "simple":
    case "label":
    case "matrix":
      return `$.${style}${explode ? "Exploded" : ""}`;
    case "form":
      return explode ? "$.form" : "$.commaDelimited";
    case "cookie":
      return `$.verbatim(${explode ? "$.form" : "$.commaDelimited"})`;
    case "deepObject":
      return "$.deepObject";
    default:
      return location !== "query"
        ? `$.joined(${literal(SEPARATORS[style] ?? ",")})`
        : explode
          ? "$.form"
          : `$.${style}`;
  }
}

function serializer(serialization: Serialization, location: Location, json: boolean): string {
  const style = json ? `$.asJson(${styleOf(serialization, location)})` : styleOf(serialization, location);
  if (serialization.spansSegments) return `$.segments(${style})`;
  return serialization.allowReserved && (location === "query" || location === "path")
    ? `$.allowReserved(${style})`
    : style;
}

function parameterStyle({ serialization, in: location, encoding, isScalar }: Parameter): string {
  const style = serializer(serialization, location, encoding.kind === "json");
  return (isScalar && SCALAR_STYLES.get(style)) || style;
}

/** A call whose trailing empty arguments are left out. */
function call(name: string, ...parts: string[]): string {
  while (parts.at(-1) === "" || parts.at(-1) === "{}" || parts.at(-1) === "[]") parts.pop();
  return `$.${name}(${parts.map((part) => part || "undefined").join(", ")})`;
}

function fieldStyles({ fields }: Pick<FormEncoding, "fields">, indent: string): string {
  return bracketed(
    "{",
    fields.map(({ name, serialization, json }) => entry(name, serializer(serialization, "query", json))),
    indent,
  );
}

function encoderOf(content: RequestContent, indent: string): string {
  const type = literal(content.type);
  switch (content.kind) {
    case "json":
      return call("jsonBody", type, literal(content.tagProperties));
    case "form":
      return call("formBody", fieldStyles(content, indent));
    case "multipart":
      return call(
        "multipartBody",
        type,
        record(content.partTypes.map(([field, partType]) => [field, literal(partType)])),
        content.fields.length > 0 ? call("styledParts", fieldStyles(content, indent)) : "",
      );
    case "lines":
      return call("linesBody", type);
    default:
      return call("rawBody", type);
  }
}

function bodyEncoder({ contents }: Body): string {
  const [only] = contents;
  if (only && contents.length === 1) return encoderOf(only, "      ");
  return call(
    "bodyByType",
    bracketed(
      "{",
      contents.map((content) => entry(content.type, encoderOf(content, "        "))),
      "      ",
    ),
  );
}

function querystringEncoder({ encoding }: Parameter): string {
  if (encoding.kind === "form") return call("formQuery", fieldStyles(encoding, "      "));
  return encoding.kind === "json" ? "$.jsonQuery" : "$.textQuery";
}

function credentialOf(scheme: SecurityScheme): string {
  if (scheme.kind === "http") return call("httpAuth", literal(scheme.scheme));
  if (scheme.kind !== "apiKey") return `$.${scheme.kind}`;
  return call(
    { header: "apiKeyInHeader", query: "apiKeyInQuery", cookie: "apiKeyInCookie" }[scheme.in],
    literal(scheme.key),
  );
}

/** The arguments that give a server to the runtime. */
export function serverArguments({ url, variables }: Server): string {
  return (
    literal(url) + (variables.length > 0 ? `, ${record(variables.map((it) => [it.name, literal(it.default)]))}` : "")
  );
}

function readerOf({ contents, headers }: Response, { checks, hasBigints }: Printers): string {
  const check = (shape: Shape, place = "response"): string =>
    shape.kind === "unknown" ? "" : checks.imported(shape, place);
  const reader = (content: ResponseContent): string => {
    const exact = hasBigints && content.shape.kind !== "unknown" ? "$.exact" : "";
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
  const readers = contents.map(reader);
  const byType = (): string =>
    call(
      "byType",
      bracketed(
        "{",
        contents.map(({ type }, index) => entry(type, readers[index] as string)),
        "      ",
      ),
    );
  const body = new Set(readers).size > 1 ? byType() : (readers[0] ?? "$.empty");
  if (headers.length === 0) return body;
  const parsers = headers.map(({ name, shape, reading, separator }) => {
    const list = separator === undefined ? "" : separator === "," ? "true" : literal(separator);
    const exact = hasBigints && (reading === "json" || reading === "number") ? "$.exact" : "";
    return entry(name, call("header", literal(reading), check(shape, "header"), list, exact));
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
  const writers: string[] = [];
  for (const [location, key] of GROUPS) {
    const entries = parameters.filter((it) => it.in === location).map((it) => entry(it.name, parameterStyle(it)));
    if (entries.length === 0) continue;
    if (location === "path") lines.push(`path: ${bracketed("{", entries, "    ")}`);
    else writers.push(`$.${key}(${bracketed("{", entries, "      ")})`);
  }
  const whole = parameters.find((parameter) => parameter.in === "querystring");
  if (whole) writers.push(`$.querystring(${querystringEncoder(whole)})`);
  if (body) writers.push(`$.body(${bodyEncoder(body)})`);
  if (writers.length > 0) lines.push(`writers: ${bracketed("[", writers, "    ")}`);
  if (accept !== "application/json") lines.push(`accept: ${literal(accept)}`);
  const readers = responses.map(
    (it) => `${it.status.endsWith("X") ? literal(it.status) : it.status}: ${readerOf(it, printers)}`,
  );
  lines.push(`responses: ${bracketed("{", readers, "    ")}`);
  return `{\n    ${lines.join(",\n    ")},\n  }`;
}

export function printOperation(operation: Operation, printers: Printers): string {
  const { name, argsName, resultName, doc, method, path } = operation;
  const { types } = printers;
  const parameters = [
    "client: $.Client",
    `args${needsArguments(operation) ? "" : "?"}: ${argsName}`,
    "options?: $.RequestOptions",
  ];
  const result = `${types.global("Promise")}<${resultName}>`;
  const short = `export function ${name}(${parameters.join(", ")}): ${result} {`;
  const head = short.length <= 120 ? short : `export function ${name}(\n  ${parameters.join(",\n  ")},\n): ${result} {`;
  return `export type ${argsName} = ${argumentsType(operation, types)};

${after(`export type ${resultName} =`, resultType(operation, types))};

${comment(doc, "", `\`${method} ${path}\``)}${head}
  return $.call(client, args, options, ${descriptorOf(operation, printers)});
}
`;
}

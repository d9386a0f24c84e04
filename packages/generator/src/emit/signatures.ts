// The types of an operation's argument and result.
import { docWithLabels } from "../model/enum-labels.js";
import type { Body, Operation, Parameter, RequestContent, Response, ResponseContent } from "../model/model.js";
import { isSuccess } from "../model/operations/responses.js";
import type { Shape } from "../model/shape.js";
import { NATIVE_FILE } from "../model/uploads.js";
import { append } from "../model/walk.js";
import type { Parameter as FunctionParameter } from "./declarations.js";
import { comment, identifier, literal } from "./encoders.js";
import { after } from "./layout.js";
import type { TypePrinter } from "./types.js";

/** The key of each location in the argument. */
export const ARGUMENT_KEYS = [
  ["path", "path"],
  ["query", "query"],
  ["header", "headers"],
  ["cookie", "cookies"],
] as const;

function field(
  { name, required, doc, shape }: Pick<Parameter, "name" | "required" | "doc" | "shape">,
  indent: string,
  types: TypePrinter,
): string {
  const type = required ? types.print(shape, indent) : types.print(shape, indent, "undefined");
  return `${comment(docWithLabels(doc, shape), indent)}${indent}${after(`${identifier(name)}${required ? "" : "?"}:`, type)};\n`;
}

export function needsArguments({ parameters, body }: Operation): boolean {
  return parameters.some(({ required }) => required) || body?.required === true;
}

export const CLIENT: FunctionParameter = { name: "client", type: "$.Client" };
export const REQUEST_OPTIONS: FunctionParameter = { name: "options", type: "$.RequestOptions", optional: true };

/** The parameter that takes an operation's arguments. */
export function argsParameter(operation: Operation, type: string): FunctionParameter {
  return { name: "args", type, optional: !needsArguments(operation) };
}

export function argumentsType({ parameters, body }: Operation, types: TypePrinter): string {
  let fields = "";
  for (const [location, key] of ARGUMENT_KEYS) {
    const group = parameters.filter((parameter) => parameter.in === location);
    if (group.length === 0) continue;
    const members = `{\n${group.map((parameter) => field(parameter, "    ", types)).join("")}  }`;
    fields += group.some(({ required }) => required)
      ? `  ${key}: ${members};\n`
      : `  ${key}?: ${members} | undefined;\n`;
  }
  const whole = parameters.find((parameter) => parameter.in === "querystring");
  if (whole) fields += field({ ...whole, name: "querystring" }, "  ", types);
  const [only = "", ...others] = body ? bodyFields(body, types) : [];
  if (others.length === 0) return fields || only ? `{\n${fields}${only}}` : "$.Empty";
  const choice = [only, ...others].map((text) => `{\n${text}}`).join(" | ");
  return fields ? `{\n${fields}} & (${choice})` : choice;
}

function mediaTypeLiteral(type: string): string {
  const major = /^(\w+)\/\*/.exec(type)?.[1];
  return major ? `\`${major}/\${string}\`` : type.includes("*") ? "string" : literal(type);
}

/** The fields for each way to send the body. Media types that take the same value share one entry. */
function bodyFields({ contents, required, doc }: Body, types: TypePrinter): string[] {
  const optional = required ? [] : ["undefined"];
  const typeOf = (content: RequestContent, shape = content.shape): string => {
    const { kind } = content;
    if (kind === "bytes") return ["$.Bytes", ...optional].join(" | ");
    const encoded = kind === "opaque" || (kind === "multipart" && content.takesBytes) ? ["string", "$.Bytes"] : [];
    if (encoded.length > 0 && (kind === "opaque" || shape.kind === "never"))
      return [...encoded, ...optional].join(" | ");
    const start = types.used.length;
    const type = types.print(shape, "  ", ...encoded, ...optional);
    // The runtime's own type is not imported from the models.
    types.used.push(...types.used.splice(start).filter((name) => name !== NATIVE_FILE.name));
    return type;
  };
  const way = (type: string, mediaTypes: readonly string[], isDefault: boolean): string => {
    const body = `${comment(doc, "  ")}  ${after(required ? "body:" : "body?:", type)};\n`;
    if (contents.length === 1 && !mediaTypes[0]?.includes("*")) return body;
    const choice = mediaTypes.map(mediaTypeLiteral).join(" | ");
    return `${body}  ${isDefault ? `contentType?: ${choice} | undefined` : `contentType: ${choice}`};\n`;
  };

  const [only] = contents;
  if (only && contents.length === 1 && only.kind !== "multipart") return [way(typeOf(only), [only.type], true)];
  const ways = new Map<string, RequestContent[]>();
  const usedBefore = types.used.length;
  for (const content of contents) append(ways, typeOf(content), content);
  // The types above were printed only to group the media types. Their imports are dropped, as an unused one is an
  // error.
  types.used.length = usedBefore;
  return [...ways.values()].flatMap((group, index) => {
    const [first] = group as [RequestContent];
    const mediaTypes = group.map(({ type }) => type);
    const argumentOf = (it: RequestContent): Shape | undefined => (it.kind === "multipart" ? it.argument : undefined);
    if (group.length === 1) return way(typeOf(first, argumentOf(first)), mediaTypes, index === 0);
    // Only multipart takes every kind of file. A file makes the client choose a form by itself.
    const uploads = group
      .filter(argumentOf)
      .map((it) => way(typeOf(it, argumentOf(it)), [it.type], index === 0 && it.type === "multipart/form-data"));
    return [way(typeOf(first), mediaTypes, index === 0), ...uploads];
  });
}

function dataType(contents: readonly ResponseContent[], indent: string, types: TypePrinter): string {
  const [only] = contents;
  if (!only) return "undefined";
  const isPlain = ({ kind }: ResponseContent): boolean => kind !== "blob" && kind !== "lines" && kind !== "events";
  if (contents.length === 1 && isPlain(only)) return types.print(only.shape, indent);
  const alternatives = (inner: string): string[] =>
    contents.flatMap((content) => {
      if (isPlain(content)) return types.alternatives(content.shape, inner);
      return content.kind === "blob" ? types.global("Blob") : `$.Stream<${types.print(content.shape, inner)}>`;
    });
  return types.union(alternatives, indent);
}

/** The statuses that a response stands for: those of its range that no other response declares. */
function statusType({ status }: Response, all: readonly Response[], types: TypePrinter): string {
  if (/^\d+$/.test(status)) return status;
  if (status === "2XX" && all.filter(isSuccess).length === 1) return "number";
  const classes =
    status === "default"
      ? ["3", "4", "5"].filter((it) => !all.some((other) => other.status === `${it}XX`))
      : [status.charAt(0)];
  const exact = all
    .map((other) => other.status)
    .filter((other) => /^\d+$/.test(other) && classes.includes(other.charAt(0)));
  const range = classes.length > 0 ? `$.Status<${classes.join(" | ")}>` : "never";
  return exact.length > 0 ? `${types.global("Exclude")}<${range}, ${exact.join(" | ")}>` : range;
}

export function resultType({ responses }: Operation, types: TypePrinter): string {
  const outcome = (name: string, response: Response, indent: string): string => {
    const inner = `${indent}  `;
    const headers = response.headers.map(
      (header) =>
        `${comment(docWithLabels(header.doc, header.shape), inner)}${inner}${after(`${identifier(header.name)}?:`, types.print(header.shape, inner))};\n`,
    );
    const head = after(
      `$.${name}<${statusType(response, responses, types)},`,
      dataType(response.contents, indent, types),
    );
    return `${head}${headers.length > 0 ? `, {\n${headers.join("")}${indent}}` : ""}>`;
  };
  const successes = responses.filter(isSuccess).map((response) => `\n  | ${outcome("Success", response, "    ")}`);
  const failures = responses.filter((response) => !isSuccess(response));
  const [first] = failures;
  const errors =
    failures.length > 1
      ? `${failures.map((response) => `\n      | ${outcome("HttpError", response, "        ")}`).join("")}\n    `
      : first
        ? outcome("HttpError", first, "    ")
        : "never";
  return `${successes.join("")}\n  | $.Failure<${errors}>`;
}

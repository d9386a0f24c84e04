// The model as an OpenAPI 3.1 document that holds only structure. Every name, type and description is a placeholder.
import { keysOf } from "../../diagnostics/findings.js";
import type { Body, Model, Operation, Parameter, Response, ResponseContent } from "../../model/model.js";
import { byText } from "../../model/names.js";
import { isSuccess } from "../../model/operations/responses.js";
import { append } from "../../model/walk.js";
import { essenceOf } from "../../normalize/media-types.js";
import type { JsonTypes } from "./json-types.js";
import type { Placeholders, PrintType } from "./placeholders.js";

/** The methods that openapi-fetch has. */
const METHODS = ["GET", "PUT", "POST", "DELETE", "OPTIONS", "HEAD", "PATCH", "TRACE"];

interface Context {
  readonly placeholders: Placeholders;
  readonly types: JsonTypes;
}

function parametersOf(parameter: Parameter, { placeholders, types }: Context): object[] {
  const isWhole = parameter.in === "querystring";
  // openapi-fetch has no whole query string, but can write its fields.
  const whole = types.resolved(parameter.shape);
  const fields = !isWhole
    ? [parameter]
    : parameter.encoding.kind === "form" && whole.kind === "object"
      ? whole.properties
      : [];
  return fields.map(({ name, required, doc, shape }) => ({
    name: placeholders.name(name),
    in: isWhole ? "query" : parameter.in,
    required,
    ...placeholders.description(doc),
    schema: placeholders.schema((indent) => types.parameter(shape, required, indent)),
  }));
}

function contentOf<T extends { readonly type: string }>(
  contents: readonly T[],
  placeholders: Placeholders,
  typeOf: (content: T) => PrintType,
): object {
  return Object.fromEntries(
    contents.map((it) => [placeholders.name(it.type), { schema: placeholders.schema(typeOf(it)) }]),
  );
}

function requestBodyOf({ contents, required, doc }: Body, { placeholders, types }: Context): object {
  const content = contentOf(contents, placeholders, (it) => (indent) => {
    const isEncoded = it.kind === "bytes" || it.kind === "opaque" || (it.kind === "multipart" && it.takesBytes);
    return isEncoded ? "string | $.Bytes" : types.json(it.shape, indent);
  });
  return { required, ...placeholders.description(doc), content };
}

function dataType({ kind, shape }: ResponseContent, response: Response, types: JsonTypes): PrintType {
  if (kind !== "blob" && kind !== "lines" && kind !== "events") return (indent) => types.json(shape, indent);
  // A failure is always read as text.
  if (!isSuccess(response)) return () => "string";
  // Only `parseAs` gives bytes or a stream, and it types them itself. So they are left out beside JSON, where they
  // would only widen `data`.
  if (response.contents.some((other) => other.kind === "json")) return () => "never";
  const { printer } = types;
  return () =>
    kind === "blob" ? printer.global("Blob") : `${printer.global("ReadableStream")}<${printer.global("Uint8Array")}>`;
}

function responsesOf({ responses }: Operation, { placeholders, types }: Context): object {
  const isTyped = ({ kind }: ResponseContent): boolean => kind !== "anyBody";
  const hasTypedFailure = responses.some((it) => !isSuccess(it) && it.contents.some(isTyped));
  const entries = responses.map((response) => {
    // openapi-fetch takes `default` for a failure, so a success that is declared no other way needs a key of its own.
    const status = isSuccess(response) && !response.declaredAs.startsWith("2") ? "2XX" : response.declaredAs;
    // `error` is one union, in which `unknown` would swallow the declared bodies.
    const contents = !isSuccess(response) && hasTypedFailure ? response.contents.filter(isTyped) : response.contents;
    const headers = response.headers.map(({ name, doc, shape }) => [
      placeholders.name(name),
      { ...placeholders.description(doc), schema: placeholders.schema((indent) => types.json(shape, indent)) },
    ]);
    // A media type keeps its parameters, such as a version, only if two keys would otherwise be equal.
    const keyed = contents.map((it) => {
      const first = contents.find(({ type }) => essenceOf(type) === essenceOf(it.type));
      return first === it ? { ...it, type: essenceOf(it.type) } : it;
    });
    const content = contentOf(keyed, placeholders, (it) => dataType(it, response, types));
    return [status, { headers: Object.fromEntries(headers), content }];
  });
  return Object.fromEntries(entries);
}

function pathsOf({ operations }: Model, context: Context): object {
  const { placeholders } = context;
  const ids = new Set<string>();
  const byPath = new Map<string, [method: string, operation: object][]>();
  for (const operation of operations.filter(({ method }) => METHODS.includes(method))) {
    const { id, path, method, doc, parameters, body } = operation;
    const outline = {
      ...(id && !ids.has(id) && { operationId: placeholders.name(id) }),
      ...placeholders.description(doc),
      parameters: parameters.flatMap((parameter) => parametersOf(parameter, context)),
      ...(body && { requestBody: requestBodyOf(body, context) }),
      responses: responsesOf(operation, context),
    };
    if (id) ids.add(id);
    append(byPath, path, [method.toLowerCase(), outline]);
  }
  const sorted = [...byPath].sort(([a], [b]) => byText(a, b));
  return Object.fromEntries(
    sorted.map(([path, methods]) => [`/${placeholders.name(path)}`, Object.fromEntries(methods)]),
  );
}

function schemasOf(model: Model, { placeholders, types }: Context): object {
  const names = new Map<string, string>();
  for (const { name, at, shape, inputOf } of model.types) {
    const key = !inputOf && /^#\/(?:components\/schemas|definitions)\/[^/]*$/.test(at) ? keysOf(at).at(-1) : undefined;
    // A schema that declares a brand of another name shares its place with that brand.
    if (key !== undefined && !(names.has(key) && shape.kind === "brand")) names.set(key, name);
  }
  return Object.fromEntries(
    [...names].map(([key, name]) => [
      placeholders.name(key),
      placeholders.schema((indent) => types.json({ kind: "ref", name }, indent)),
    ]),
  );
}

export function skeletonOf(model: Model, context: Context): object {
  return {
    openapi: "3.1.0",
    info: { title: "", version: "" },
    paths: pathsOf(model, context),
    components: { schemas: schemasOf(model, context) },
  };
}

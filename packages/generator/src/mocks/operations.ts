// Describes how each operation's request is read and its responses are written.
import type { FormEncoding, Operation, Parameter, RequestContent, Response, ResponseContent } from "../model/model.js";
import { isSuccess } from "../model/operations/responses.js";
import type { Serialization } from "../normalize/api.js";
import type { MockChecks } from "./recipes/checks.js";
import type { Recipes } from "./recipes/index.js";
import type { Samples } from "./recipes/samples.js";
import type {
  BodyDescription,
  ContentDescription,
  OperationDescription,
  ParameterDescription,
  Recipe,
  ResponseDescription,
  Styled,
} from "./runtime.js";

export interface Describers {
  readonly recipes: Recipes;
  readonly checks: MockChecks;
  readonly samples: Samples | undefined;
}

const GROUPS = {
  path: "path",
  query: "query",
  header: "headers",
  cookie: "cookies",
  querystring: "querystring",
} as const;
/** The failures that the mock gives by itself. Any other comes from a handler, with its body. */
const OWN_FAILURES = ["400", "404", "409", "422", "4XX", "default"];

function styled({ style, explode, innerSeparators }: Serialization, json: boolean): Styled {
  return { style, ...(explode && { explode }), ...(json && { json }), ...(innerSeparators && { innerSeparators }) };
}

function fieldsOf({ fields }: Pick<FormEncoding, "fields">): { fields?: Record<string, Styled> } {
  const entries = fields.map(({ name, serialization, json }) => [name, styled(serialization, json)]);
  return entries.length > 0 ? { fields: Object.fromEntries(entries) } : {};
}

function describeParameter(
  parameter: Parameter,
  twin: Operation | undefined,
  { recipes, checks }: Describers,
): ParameterDescription {
  const { name, shape, serialization, encoding, doc } = parameter;
  const recipe = recipes.of(shape, {
    twin: twin?.parameters.find((it) => it.name === name && it.in === parameter.in)?.shape,
  });
  return {
    name,
    in: GROUPS[parameter.in],
    ...((parameter.required || parameter.isShared) && { required: true }),
    ...styled(serialization, encoding.kind === "json"),
    ...(serialization.spansSegments && { spansSegments: true }),
    ...(encoding.kind === "form" && { fields: {}, ...fieldsOf(encoding) }),
    recipe: doc?.default === undefined ? recipe : { ...recipe, default: doc.default },
    check: checks.nameOf(shape, name),
  };
}

function describeBody(
  content: RequestContent,
  twin: RequestContent | undefined,
  { recipes, checks }: Describers,
): BodyDescription {
  const { type, kind, shape } = content;
  if (kind === "bytes" || kind === "opaque" || (kind === "multipart" && content.takesBytes))
    return { type, kind: "bytes", recipe: { kind: "binary" } };
  const recipe = recipes.of(shape, { twin: twin?.shape });
  return { type, kind, ...("fields" in content && fieldsOf(content)), recipe, check: checks.nameOf(shape, "body") };
}

function kindOf(content: ResponseContent): ContentDescription["kind"] {
  if (content.kind === "events") return content.data === "json" ? "jsonEvents" : "events";
  return content.kind === "jsonOrText" ? "text" : content.kind;
}

function describeResponse(
  response: Response,
  twin: Response | undefined,
  { recipes, samples }: Describers,
): ResponseDescription {
  const { at, status, declaredAs } = response;
  const isOwn = isSuccess(response) || OWN_FAILURES.includes(status);
  const recipeOf = (content: ResponseContent, index: number): Recipe => {
    const isWhole = content.kind !== "events" && content.kind !== "lines";
    const [schema, examples = []] = (isWhole && samples?.ofContent(at, content.type)) || [];
    const recipe = recipes.of(content.shape, { schema, twin: twin?.contents[index]?.shape });
    return examples.length > 0 ? { ...recipe, examples: examples.slice(0, 1) } : recipe;
  };
  const contents = response.contents.map((content, index) => ({
    type: content.type,
    kind: kindOf(content),
    ...(isOwn && content.kind !== "blob" && { recipe: recipeOf(content, index) }),
  }));
  const headers = response.headers.map(({ name, at: place, shape, separator, reading }) => ({
    name,
    ...(isSuccess(response) && { recipe: recipes.of(shape, { schema: samples?.schemaAt(place) }) }),
    ...(separator !== undefined && { separator }),
    ...(reading === "json" && { json: true }),
  }));
  const needed = headers.filter((header) => Object.keys(header).length > 1);
  return {
    status: status === "2XX" && /^2\d\d$/.test(declaredAs) ? declaredAs : status,
    ...(contents.length > 0 && { contents }),
    ...(needed.length > 0 && { headers: needed }),
  };
}

export function describeOperation(
  operation: Operation,
  twin: Operation | undefined,
  describers: Describers,
): OperationDescription {
  const { method, url, parameters, body } = operation;
  const responses = operation.responses.map((it, index) => describeResponse(it, twin?.responses[index], describers));
  const rank = (it: ResponseDescription): number => (isSuccess(it) ? Number(!it.contents) : 2);
  const contents = body?.contents.map((it, index) => describeBody(it, twin?.body?.contents[index], describers));
  return {
    method,
    url,
    ...(parameters.length > 0 && { parameters: parameters.map((it) => describeParameter(it, twin, describers)) }),
    ...(contents && { body: { ...(body?.required && { required: true }), contents } }),
    responses: responses.sort((a, b) => rank(a) - rank(b)),
  };
}

// Turns a request back into the arguments of its operation, and checks them against the whole schema.
import type { Check, Issue } from "../../checks/context.js";
import type { Members } from "../../checks/objects-and-arrays.js";
import { choose, essence } from "../../client/media-types.js";
import type { OperationDescription, ParameterDescription, Schemas } from "../description.js";
import { issuesOf } from "../values/accept.js";
import { makeValue } from "../values/make.js";
import { rootSlot } from "../values/slot.js";
import { readBody } from "./bodies.js";
import type { Match } from "./router.js";
import { decodeForm, decodePercent, readForm, readPairs, readSegment, splitPairs } from "./styles.js";
import { convert, jsonOrText, unwritten } from "./text-values.js";

export interface Received {
  /** Has `path`, `query`, `headers` and `cookies`, even if they are empty. */
  readonly args: Members;
  /** Each path starts with the argument's group, such as `query` or `body`. */
  readonly issues: readonly Issue[];
  /** The body is not even in its format. */
  readonly isMalformed: boolean;
}

/** The platform adds these after a `Request` has left the program, so a mock may not see them. */
const ADDED_LATER = /^(?:host|user-agent|content-length|accept-encoding|origin|referer|date|connection)$/i;

function rawValueOf(
  parameter: ParameterDescription,
  { operation, texts }: Match,
  request: Request,
  schemas: Schemas,
): unknown {
  const { name, recipe, fields } = parameter;
  const taken = (operation.parameters ?? []).filter((it) => it.in === parameter.in).map((it) => it.name);
  const query = new URL(request.url).search.slice(1);
  const inQuery = { ...schemas, decode: decodeForm };
  switch (parameter.in) {
    case "path":
      return readSegment(texts.get(name) ?? "", name, parameter, recipe, { ...schemas, decode: decodePercent });
    case "query":
      return readPairs(splitPairs(query, "&", decodeForm), name, parameter, recipe, inQuery, taken);
    case "querystring":
      if (!query) return undefined;
      return fields ? readForm(splitPairs(query, "&", decodeForm), fields, recipe, inQuery) : decodePercent(query);
    case "headers": {
      const text = /^[\w!#$%&'*+.^`|~-]+$/.test(name) ? request.headers.get(name) : null;
      return text === null ? undefined : readSegment(text, name, parameter, recipe, { ...schemas, decode: (it) => it });
    }
    case "cookies": {
      const text = request.headers.get("cookie") ?? (globalThis as { document?: { cookie: string } }).document?.cookie;
      const decode = parameter.style === "cookie" ? (it: string): string => it : decodePercent;
      return readPairs(splitPairs(text ?? "", /; */, decode), name, parameter, recipe, { ...schemas, decode }, taken);
    }
  }
}

function parameterValue(parameter: ParameterDescription, match: Match, request: Request, schemas: Schemas): unknown {
  const { name, recipe, json, required } = parameter;
  const raw = rawValueOf(parameter, match, request, schemas);
  if (raw !== undefined)
    return convert(recipe, json && typeof raw === "string" ? jsonOrText(raw) : raw, !json, schemas);
  if (!required) return undefined;
  if (parameter.in !== "headers" || !ADDED_LATER.test(name)) return unwritten(recipe, schemas);
  return makeValue(recipe, rootSlot(0, name, 0), { ...schemas, givenIs: "stored", ids: new Map() });
}

const under = (path: readonly string[], issues: readonly Issue[]): Issue[] =>
  issues.map((issue) => ({ ...issue, path: [...path, ...issue.path] }));

function receiveBody({ body }: OperationDescription, request: Request, bytes: Uint8Array, schemas: Schemas): Received {
  const refused = (message: string, isMalformed = true): Received => ({
    args: {},
    issues: [{ path: ["body"], message }],
    isMalformed,
  });
  const type = request.headers.get("content-type") ?? "";
  const content = body && choose(Object.fromEntries(body.contents.map((it) => [it.type, it])), type);
  const isAbsent = bytes.length === 0 && (!content || !type || content.kind === "json");
  if (!body || isAbsent) {
    const takesNull = body?.contents.some((it) => it.kind !== "json" && unwritten(it.recipe, schemas) === null);
    if (!body?.required) return { args: {}, issues: [], isMalformed: false };
    return takesNull ? { args: { body: null }, issues: [], isMalformed: false } : refused("is required", false);
  }
  if (!content)
    return refused(
      `expected ${body.contents.map((it) => it.type).join(" or ")}, got ${essence(type) || "no content type"}`,
    );
  try {
    const value = readBody(bytes, type, content, schemas);
    const issues = content.check === undefined ? [] : issuesOf(schemas.checks[content.check] as Check, value);
    const hasChoice = body.contents.length > 1 || content.type.includes("*");
    const contentType = content.type.includes("*") ? essence(type) : content.type;
    return {
      args: { body: value, ...(hasChoice && { contentType }) },
      issues: under(["body"], issues),
      isMalformed: false,
    };
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    return refused(`is not valid ${essence(type)}: ${error.message}`);
  }
}

export function receive(match: Match, request: Request, bytes: Uint8Array, schemas: Schemas): Received {
  const issues: Issue[] = [];
  const values = (match.operation.parameters ?? []).flatMap((parameter) => {
    const value = parameterValue(parameter, match, request, schemas);
    const path = parameter.in === "querystring" ? [parameter.in] : [parameter.in, parameter.name];
    if (value !== undefined || parameter.required)
      issues.push(...under(path, issuesOf(schemas.checks[parameter.check] as Check, value)));
    return value === undefined ? [] : [{ group: parameter.in, name: parameter.name, value }];
  });
  const groups = ["path", "query", "headers", "cookies"].map((key) => [
    key,
    Object.fromEntries(values.filter(({ group }) => group === key).map(({ name, value }) => [name, value])),
  ]);
  const whole = values.filter(({ group }) => group === "querystring").map(({ group, value }) => [group, value]);
  const body = receiveBody(match.operation, request, bytes, schemas);
  const args = { ...Object.fromEntries([...groups, ...whole]), ...body.args };
  return { args, issues: [...issues, ...body.issues], isMalformed: body.isMalformed };
}

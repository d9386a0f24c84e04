// The answers that the mock API gives where no handler does.
import type { Issue } from "../checks/context.js";
import type { Members } from "../checks/objects-and-arrays.js";
import { own, toText } from "../client/values.js";
import type { ContentDescription, OperationDescription, ResponseDescription } from "./description.js";
import { describeIssues } from "./factories.js";
import type { Received } from "./http/request.js";
import { type Answer, declaredFor, isStream, negotiate } from "./http/response.js";
import type { Recipe } from "./recipe.js";
import { act } from "./state/actions.js";
import { linksFor } from "./state/links.js";
import type { Visit } from "./state/outcome.js";
import type { Store } from "./state/store.js";
import { alternativesOf } from "./values/accept.js";
import { concreteType, makeFile } from "./values/files.js";
import { makeValue } from "./values/make.js";
import { derive } from "./values/random.js";
import { membersOf, rootSlot, Sketch } from "./values/slot.js";

const STREAM_LENGTH = 3;
/** These describe the bytes that are sent, or lead elsewhere, so they are never made up. */
const NOT_MADE_UP = /^(?:content-(?:length|type|encoding|range)|transfer-encoding|connection|link|set-cookie)$/i;

function valueFor(recipe: Recipe, label: string, turn: number, given: unknown, visit: Visit, store: Store): unknown {
  // The path is the seed, so that reading twice gives the same data.
  const slot = rootSlot(derive(derive(derive(store.seed, visit.path), label), turn), label, turn, given);
  const link = linksFor(store, { named: visit.named });
  const make = (start: typeof slot): unknown =>
    makeValue(recipe, start, { ...store.schemas, givenIs: "stored", ids: new Map(), link });
  const value = make(slot);
  return value === undefined ? make({ ...slot, given: undefined, budget: 0 }) : value;
}

function bodyFor(content: ContentDescription, given: unknown, visit: Visit, store: Store): unknown {
  const { kind, type, recipe = { kind: "unknown" } } = content;
  if (kind === "blob") return makeFile(concreteType(type, "application/octet-stream"), `${visit.name}\n`);
  if (!isStream(content)) {
    const isGuess = given instanceof Sketch && given.isGuess;
    const takesGuess = alternativesOf(recipe, store.schemas).some((it) => it.kind === "object");
    return valueFor(recipe, "", 0, isGuess && !takesGuess ? undefined : given, visit, store);
  }
  const items = Array.from({ length: STREAM_LENGTH }, (_, turn) => {
    const event =
      kind === "lines" ? undefined : new Sketch({ event: "message", id: `${turn + 1}`, retry: undefined }, true);
    const isVariant = alternativesOf(recipe, store.schemas).length > 1;
    return valueFor(recipe, "", turn, isVariant ? undefined : event, visit, store);
  });
  return items.filter((item) => item !== undefined);
}

function headersFor({ headers = [] }: ResponseDescription, known: Members, visit: Visit, store: Store): Members {
  const made = headers.flatMap(({ name, recipe }) => {
    if (!recipe || NOT_MADE_UP.test(name) || !/^[\w!#$%&'*+.^`|~-]+$/.test(name)) return [];
    const value = valueFor(recipe, name, 0, own(known, name.toLowerCase()), visit, store);
    return value === undefined || /[^ -~]|^ | $/.test(toText(value)) ? [] : [[name.toLowerCase(), value]];
  });
  return { link: known["link"], ...Object.fromEntries(made) };
}

/** Offers a refusal's words under the names that error bodies commonly have. The schema takes those that it declares. */
function errorSketch(status: number, message: string, issues: readonly Issue[], depth = 0): Sketch {
  const entries = issues.map(({ path, message: text, expected }) => {
    const field = path.slice(1).join(".");
    const words = { message: text, msg: text, detail: text, reason: text, description: text, type: expected?.keyword };
    return new Sketch(
      { ...words, field, name: field, param: field, path: field, pointer: `/${path.slice(1).join("/")}`, loc: path },
      true,
    );
  });
  const list = entries.length > 0 ? entries : [new Sketch({ message, detail: message, status, code: status }, true)];
  const words = { message, msg: message, title: message, description: message, error_description: message };
  const codes = { status, code: status, statusCode: status, status_code: status, success: false, ok: false };
  const error = depth > 0 ? message : errorSketch(status, message, issues, 1);
  return new Sketch(
    {
      ...words,
      ...codes,
      error,
      detail: message,
      errors: list,
      issues: list,
      details: list,
      fields: list,
      violations: list,
    },
    true,
  );
}

function refusal(
  status: number,
  message: string,
  issues: readonly Issue[],
  request: Request,
  visit: Visit,
  store: Store,
): Answer {
  const declared = declaredFor(visit.operation, status);
  const content = declared && negotiate(declared.contents ?? [], request);
  if (!content?.recipe || content.recipe.kind === "unknown" || isStream(content))
    return { status, body: issues.length > 0 ? { message, issues } : { message } };
  const sketch = errorSketch(status, message, issues);
  const objects = alternativesOf(content.recipe, store.schemas).flatMap((it) => (it.kind === "object" ? [it] : []));
  const isKind = (name: string, kind: string): boolean =>
    objects.some(({ properties }) => {
      const property = properties?.[name];
      return property && alternativesOf(property, store.schemas)[0]?.kind === kind;
    });
  const fitted = {
    ...sketch.members,
    ...(isKind("detail", "array") && { detail: sketch.members["errors"] }),
    ...(isKind("error", "string") && { error: message }),
  };
  const given = objects.length > 0 ? new Sketch(fitted, true) : message;
  return { status, content, body: bodyFor(content, given, visit, store) };
}

/** 422 is for a request that could be read, where the operation declares it. */
function statusForInvalid({ responses }: OperationDescription, { isMalformed }: Received): number {
  const declares = (code: string): boolean => responses.some(({ status }) => status === code);
  return declares("422") && !(isMalformed && declares("400")) ? 422 : 400;
}

export function refuseInvalid(received: Received, request: Request, visit: Visit, store: Store): Answer {
  const message = `Invalid request: ${describeIssues(received.issues)}`;
  return refusal(statusForInvalid(visit.operation, received), message, received.issues, request, visit, store);
}

export function answerByDefault(request: Request, visit: Visit, store: Store): Answer {
  const outcome = act(visit, store);
  if (outcome.kind === "refused") return refusal(outcome.status, outcome.message, [], request, visit, store);
  const successes = visit.operation.responses.filter(({ status }) => status.startsWith("2"));
  const created = outcome.isCreated ? successes.filter(({ status }) => status === "201") : [];
  for (const response of [...created, ...successes]) {
    const { contents = [] } = response;
    const streams = own(membersOf(visit.args["body"]), "stream") === true ? contents.filter(isStream) : [];
    const content = streams[0] ?? negotiate(contents, request);
    const body = content && bodyFor(content, outcome.given, visit, store);
    if (content && body === undefined) continue;
    outcome.onBody?.(body);
    const headers = headersFor(response, outcome.headers ?? {}, visit, store);
    return { status: Number(response.status) || 200, content, body, headers };
  }
  throw new TypeError(`The mock API finds no value that meets the response of ${visit.name}. Give it a handler.`);
}

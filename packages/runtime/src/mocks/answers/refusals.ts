// The failures that the mock API gives by itself, in the words of the spec's error bodies.
import type { Issue } from "../../checks/context.js";
import type { Schemas } from "../description.js";
import { describeIssues } from "../factories.js";
import type { Received } from "../http/request.js";
import { type Answer, declaredFor, isStream, negotiate } from "../http/response.js";
import type { Recipe } from "../recipe.js";
import { propertiesAt } from "../state/changes.js";
import type { Visit } from "../state/outcome.js";
import type { Store } from "../state/store.js";
import { alternativesOf } from "../values/accept.js";
import { Sketch } from "../values/slot.js";
import { valueFor } from "./bodies.js";

export interface Refusal {
  readonly status: number;
  readonly message: string;
  readonly issues: readonly Issue[];
}

const MESSAGE = /(?:message|msg|title|description|details?|reason|error|why|text)s?$/i;
const STATUS = /^(?:http_?)?(?:status|status_?code|code|error_?code)$/i;
const FIELD = /^(?:field|name|param(?:eter)?|path|property(?:_?path)?|key)(?:_?name)?$/i;
const HOLDER = /^(?:.*errors?|issues|details?|fields|violations|problems|invalid.?params|messages|source)$/i;

const fieldOf = ({ path }: Issue): string => path.slice(path.length > 1 ? 1 : 0).join(".");

/** What a property of an error body is likely to hold, by its name. `issue` is the one that the body is about. */
function wordsFor(
  name: string,
  recipe: Recipe,
  refusal: Refusal,
  issue: Issue | undefined,
  schemas: Schemas,
  depth: number,
): unknown {
  const [core] = alternativesOf(recipe, schemas);
  const { status, message, issues } = refusal;
  if (name === "loc" || (name === "path" && core?.kind === "array")) return issue?.path;
  if (core?.kind === "boolean") return /^(?:success|ok)$/i.test(name) ? false : undefined;
  if (core?.kind === "array" || core?.kind === "object") {
    if (depth > 3 || (name && !HOLDER.test(name))) return undefined;
    const inner = (it: Recipe, about: Issue | undefined): unknown =>
      wordsFor("", it, refusal, about, schemas, depth + 1);
    if (core.kind === "array")
      return (issue ? [issue] : issues.length > 0 ? issues : [undefined]).map((it) => inner(core.items, it));
    const other = core.properties ? undefined : core.others?.[0]?.[1];
    if (other) return Object.fromEntries(issues.map((it) => [fieldOf(it), inner(other, it)]));
    const members = propertiesAt(recipe, [], schemas).map(([key, it]) => [
      key,
      wordsFor(key, it, refusal, issue, schemas, depth + 1),
    ]);
    return new Sketch(Object.fromEntries(members.filter(([, value]) => value !== undefined)), true);
  }
  if (STATUS.test(name)) return status;
  const first = issue ?? issues[0];
  if (FIELD.test(name) && (issue || name !== "name")) return first && fieldOf(first);
  if (name === "pointer") return first && `/${first.path.slice(1).join("/")}`;
  if (name === "type" && issue) return issue.expected?.keyword;
  return !name || MESSAGE.test(name) ? (issue?.message ?? message) : undefined;
}

export function refuse(refusal: Refusal, request: Request, visit: Visit, store: Store): Answer {
  const { status, message, issues } = refusal;
  const content = negotiate(declaredFor(visit.operation, status)?.contents ?? [], request);
  if (!content?.recipe || content.recipe.kind === "unknown" || isStream(content))
    return { status, body: issues.length > 0 ? { message, issues } : { message } };
  const given = wordsFor("", content.recipe, refusal, undefined, store.schemas, 0);
  // As on a first retry, optional properties are not made up.
  return { status, content, body: valueFor(content.recipe, { given, attempt: 1 }, visit, store) };
}

/** 422 is for a request that could be read, where the operation declares it. */
export function refuseInvalid({ issues, isMalformed }: Received, request: Request, visit: Visit, store: Store): Answer {
  const declares = (code: string): boolean => visit.operation.responses.some(({ status }) => status === code);
  const status = declares("422") && !(isMalformed && declares("400")) ? 422 : 400;
  return refuse({ status, message: `Invalid request: ${describeIssues(issues)}`, issues }, request, visit, store);
}

// The answer that the mock API gives to a valid request where no handler does.
import { own } from "../../client/values.js";
import { type Answer, isStream, negotiate } from "../http/response.js";
import { act } from "../state/actions.js";
import type { Visit } from "../state/outcome.js";
import type { Store } from "../state/store.js";
import { membersOf } from "../values/slot.js";
import { bodyFor, headersFor } from "./bodies.js";
import { refuse } from "./refusals.js";

export function answerByDefault(request: Request, visit: Visit, store: Store): Answer {
  const outcome = act(visit, store);
  if (outcome.kind === "refused") return refuse({ ...outcome, issues: [] }, request, visit, store);
  const successes = visit.operation.responses.filter(({ status }) => status.startsWith("2"));
  const created = outcome.isCreated ? successes.filter(({ status }) => status === "201") : [];
  for (const response of [...created, ...successes]) {
    const { contents = [] } = response;
    const streams = own(membersOf(visit.args["body"]), "stream") === true ? contents.filter(isStream) : [];
    const content = streams[0] ?? negotiate(contents, request);
    const body = content && bodyFor(content, outcome.given, visit, store);
    if (content && body === undefined) continue;
    const headers = headersFor(response, outcome.headers ?? {}, visit, store);
    return { status: Number(response.status) || 200, content, body, headers };
  }
  throw new TypeError(`The mock API finds no value that meets the response of ${visit.name}. Give it a handler.`);
}

// Answers one HTTP request from the mock.
import type { IncomingMessage, ServerResponse } from "node:http";
import { isPreflight, withCors } from "./cors.js";
import type { ServedMock } from "./load.js";
import { bodyOf, headersOf, MAX_BODY_MIB, send, urlOf } from "./messages.js";
import type { Exchange } from "./request-line.js";

interface Answer extends Pick<Exchange, "operation" | "issues" | "reason"> {
  readonly response: Response;
}

function refusal(status: number, reason: string): Answer {
  return { response: Response.json({ message: reason }, { status }), reason };
}

async function ask(mock: ServedMock, request: Request): Promise<Answer> {
  const answer = await mock.fetch(request).then(
    (response): Answer => ({ response }),
    (error: unknown) => refusal(500, messageOf(error)),
  );
  const call = mock.callOf(request);
  if (call) return { ...answer, operation: call.operation, issues: call.issues };
  return { reason: "No operation fits.", ...answer };
}

async function answerTo(mock: ServedMock, incoming: IncomingMessage, signal: AbortSignal): Promise<Answer> {
  if (isPreflight(incoming)) return { response: new Response(null, { status: 204 }), operation: "(preflight)" };
  const { method = "GET" } = incoming;
  const [url, body] = [urlOf(incoming), await bodyOf(incoming)];
  if (!body) return refusal(413, `The body is larger than ${MAX_BODY_MIB} MiB.`);
  if (!url) return refusal(400, "The request's target and its Host header make no URL.");
  if (method === "TRACE") return refusal(501, "The mock API does not answer TRACE.");
  const init = { method, signal, headers: headersOf(incoming), body: /^(?:GET|HEAD)$/.test(method) ? null : body };
  const answer = await ask(mock, new Request(url, init));
  const standsForGet = method === "HEAD" && answer.operation === undefined;
  return standsForGet ? ask(mock, new Request(url, { ...init, method: "GET" })) : answer;
}

/** Never rejects, so that no request can end the server. */
export async function respond(
  mock: ServedMock,
  incoming: IncomingMessage,
  outgoing: ServerResponse,
): Promise<Exchange> {
  const hangUp = new AbortController();
  outgoing.once("close", () => hangUp.abort());
  const { response, ...outcome } = await answerTo(mock, incoming, hangUp.signal).catch((error: unknown) =>
    refusal(500, messageOf(error)),
  );
  const asked = { method: incoming.method ?? "", path: urlOf(incoming)?.pathname ?? "(no URL)" };
  if (hangUp.signal.aborted || incoming.socket.destroyed) {
    return { ...asked, operation: outcome.operation, reason: "The client hung up." };
  }
  try {
    await send(response, withCors(response.headers, incoming), outgoing);
    return { ...asked, ...outcome, status: response.status };
  } catch (error) {
    outgoing.destroy();
    return { ...asked, operation: outcome.operation, reason: `The answer was cut short: ${messageOf(error)}` };
  }
}

function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

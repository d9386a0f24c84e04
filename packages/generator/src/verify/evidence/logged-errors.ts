// Reads the client's errors from a log, in which `JSON.stringify` wrote them among other lines.
import { isObject, type JsonObject } from "../../load/documents.js";
import type { Operation } from "../../model/model.js";
import type { Exchange } from "../exchange.js";
import { printablePath } from "./credentials.js";
import { badRecording, type Evidence, type SkipReason, skipped } from "./evidence.js";
import { parseJson } from "./har-entries.js";
import { MAX_ENTRY_LENGTH, type Recording, tooLarge } from "./recording.js";
import { segmentsOf } from "./router.js";
import { responseFor, type Spec } from "./spec.js";

const ANSWERED = new Set<unknown>(["invalid-response", "unexpected-status", "http"]);
const UNANSWERED = new Set<unknown>(["network", "timeout", "aborted", "invalid-request"]);
/** An error's message starts with the method and the path template. A logger may put its own words in front. */
const CALL = /\b([A-Z][A-Z-]+) ([/?]\S*|): /;
/** What pino, Sentry and `util.inspect` write in place of a value. */
const PLACEHOLDER = /"\[(?:Object|Array|Circular[^\]"]*|Redacted|Filtered|Truncated)\]"/i;
const MAX_NESTING = 8;

export async function* loggedEvidence(recording: Recording, spec: Spec): AsyncGenerator<Evidence> {
  const routes = new Map(
    spec.operations.map(({ written, kept }) => [`${written.method} ${kept?.url ?? written.path}`, kept]),
  );
  let hasErrors = false;
  for await (const [text, number] of recordsOf(recording)) {
    const errors = errorsIn(text, 0);
    if (errors.length === 0) yield skipped("other-line");
    for (const error of errors) {
      hasErrors = true;
      const [, method = "", template = ""] = CALL.exec(String(error.message)) ?? [];
      const operation = routes.get(`${method} ${template}`);
      if (!ANSWERED.has(error.kind)) yield skipped("no-response");
      else if (operation) {
        const answer = answerOf(error, operation);
        const common = { operation, status: Number(error.status), source: `${recording.name}:${number}`, secrets: [] };
        yield typeof answer === "string" ? skipped(answer) : { kind: "exchange", exchange: { ...common, ...answer } };
      } else if (routes.has(`${method} ${template}`)) yield skipped("excluded");
      else yield { kind: "unmatched", method, path: printablePath(segmentsOf(template.replace(/\?.*/, "")), []) };
    }
  }
  if (hasErrors || /\.(?:jsonl|ndjson|log)$/i.test(recording.name)) return;
  const message = "This is neither a HAR file nor a log with errors of the client.";
  throw badRecording(recording.name, message, "Log each error on one line, with JSON.stringify(result.error).");
}

/** The lines that are not blank, with their numbers. Indented JSON, from `{` to `}` in the first column, is one. */
async function* recordsOf({ name, text }: Recording): AsyncGenerator<[text: string, number: number]> {
  let [rest, block, number, start] = ["", "", 0, 0];
  async function* pieces(): AsyncGenerator<string> {
    yield* text();
    yield "\n";
  }
  for await (const piece of pieces()) {
    const lines = piece.split("\n");
    lines[0] = rest + lines[0];
    rest = lines.pop() ?? "";
    for (const line of lines) {
      number++;
      if (block && /^[\s}\]]/.test(line)) {
        block += line;
        if (/^\s/.test(line)) continue;
        yield [block, start];
        block = "";
      } else if (/^[{[]\s*$/.test(line)) [block, start] = [line, number];
      else if (line.trim()) {
        block = "";
        yield [line, number];
      }
    }
    if (rest.length + block.length > MAX_ENTRY_LENGTH) throw tooLarge(name, `Line ${number + 1}`, MAX_ENTRY_LENGTH);
  }
}

/** An error may stand alone, in a Result, in a logger's record, or as JSON inside one of its strings. */
function errorsIn(value: unknown, depth: number): JsonObject[] {
  if (depth > MAX_NESTING) return [];
  if (typeof value === "string") return value.includes("kind") ? errorsIn(jsonIn(value), depth + 1) : [];
  if (typeof value !== "object" || value === null) return [];
  if (isObject(value) && typeof value.message === "string" && CALL.test(value.message)) {
    if (UNANSWERED.has(value.kind) || (ANSWERED.has(value.kind) && Number.isInteger(value.status))) return [value];
  }
  return Object.values(value).flatMap((member) => errorsIn(member, depth + 1));
}

/** A line may have a time and a level around its JSON, and braces in those too. */
function jsonIn(text: string): unknown {
  let found = parseJson(text);
  const end = text.lastIndexOf("}") + 1;
  for (let start = text.indexOf('{"'), tries = 0; found === undefined && start >= 0 && tries < 4; tries++) {
    found = parseJson(text.slice(start, end));
    start = text.indexOf('{"', start + 1);
  }
  return found;
}

/** The response as far as an error tells it. Its `body` is what the client had parsed, or the text if it could not. */
function answerOf(error: JsonObject, operation: Operation): Pick<Exchange, "headers" | "body"> | SkipReason {
  const { body, kind } = error;
  const response = responseFor(operation, Number(error.status));
  const content = response?.contents[0];
  const issues = Array.isArray(error.issues) ? error.issues.filter(isObject) : [];
  const paths = issues.map(({ path }) => (Array.isArray(path) ? path : []));
  const isHeader = ([first, name]: unknown[]): boolean =>
    first === "headers" && response?.headers.some((header) => header.name === name) === true;
  if (paths.length > 0 && paths.every(isHeader)) return "not-logged";
  if (body === undefined) {
    const wasEmpty = kind === "unexpected-status" || (paths.length > 0 && paths.every((path) => path.length === 0));
    const saysOtherwise = issues.some(({ message }) => !/got (?:undefined|nothing)/.test(String(message)));
    return wasEmpty && !saysOtherwise ? { headers: {}, body: "" } : "no-body";
  }
  if (PLACEHOLDER.test(JSON.stringify(body))) return "altered-body";

  const complaint = paths[0]?.length === 0 ? String(issues[0]?.message) : "";
  const type = /, got ([\w.+-]+\/[\w.+-]+)$/.exec(complaint)?.[1];
  const as = (mediaType: string, text: string): Pick<Exchange, "headers" | "body"> => ({
    headers: { "content-type": mediaType },
    body: text,
  });
  if (typeof body === "string") {
    if (type || complaint.endsWith("malformed text")) return as(type ?? "application/json", body);
    if (/^\s*<(?:!doctype html|html|head|body|h1)/i.test(body)) return as("text/html", body);
    if (content?.kind === "text" || !response) return as(content?.type ?? "text/plain", body);
  }
  if (type) return type.includes("json") ? as(type, JSON.stringify(body)) : "not-logged";
  if (content?.kind === "lines") return as(content.type, `${JSON.stringify(body)}\n`);
  return content?.kind === "events" || content?.kind === "blob" ? "not-logged" : { headers: {}, body: { json: body } };
}

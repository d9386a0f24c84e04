// Turns a status and a value into a response, in the format that the spec declares for them.
import { isBinary, isBlob } from "../../blobs.js";
import type { Members } from "../../checks/objects-and-arrays.js";
import { bytesOf } from "../../client/binary.js";
import { choose, covers, essence } from "../../client/media-types.js";
import { toAscii } from "../../client/parameter-styles.js";
import { toJson, toText } from "../../client/values.js";
import type { ContentDescription, OperationDescription, ResponseDescription } from "../description.js";
import { concreteType } from "../values/files.js";

/** Node's types have no global `BodyInit`. */
type Body = NonNullable<ConstructorParameters<typeof Response>[0]>;

export interface Answer {
  readonly status: number;
  readonly body?: unknown;
  readonly headers?: Members | undefined;
  /** Without it, the body's own kind and the request's `Accept` choose the format. */
  readonly content?: ContentDescription | undefined;
}

/** The response that the client reads a status as. */
export function declaredFor({ responses }: OperationDescription, status: number): ResponseDescription | undefined {
  const keys = [`${status}`, `${Math.floor(status / 100)}XX`, ...(status > 299 ? ["default"] : [])];
  const declared = keys.flatMap((key) => responses.filter((response) => response.status === key));
  const successes = responses.filter((response) => response.status.startsWith("2"));
  return declared[0] ?? (status < 300 && successes.length === 1 ? successes[0] : undefined);
}

export function isStream({ kind }: ContentDescription): boolean {
  return kind === "lines" || kind === "events" || kind === "jsonEvents";
}

/** The content that the request accepts most. */
export function negotiate(contents: readonly ContentDescription[], request: Request): ContentDescription | undefined {
  const byType = Object.fromEntries(contents.map((it) => [it.type, it]));
  const weightOf = (entry: string): number => Number(/;\s*q=([\d.]+)/.exec(entry)?.[1] ?? 1);
  const entries = (request.headers.get("accept") ?? "").split(",").sort((a, b) => weightOf(b) - weightOf(a));
  const fitting = entries.flatMap((entry) => {
    const type = entry.trim().replace(/;\s*q=.*/, "");
    return (
      (type.includes("*") ? contents.find((it) => covers(essence(type), essence(it.type))) : choose(byType, type)) ?? []
    );
  });
  return fitting[0] ?? contents[0];
}

function contentFor(body: unknown, contents: readonly ContentDescription[], request: Request): ContentDescription {
  const isIterable =
    typeof body === "object" && body !== null && (Symbol.asyncIterator in body || Symbol.iterator in body);
  const suits = (content: ContentDescription): boolean => {
    if (isBinary(body)) return content.kind === "blob";
    if (isStream(content)) return isIterable;
    return content.kind === "text"
      ? typeof body === "string"
      : content.kind === "json" && (!isIterable || Array.isArray(body));
  };
  return negotiate(contents.filter(suits), request) ?? { kind: "anyBody", type: "*/*" };
}

function eventText(item: unknown, isJson: boolean): string {
  const { event, id, retry, data } = item as Members;
  const lines = (isJson || typeof data !== "string" ? toJson(data) : data).split(/\r\n?|\n/);
  const fields = Object.entries({ event, id, retry }).filter(([, value]) => value !== undefined);
  return `${[...fields, ...lines.map((line) => ["data", line])].map(([name, value]) => `${name}: ${value}\n`).join("")}\n`;
}

function streamOf(items: Iterable<unknown> | AsyncIterable<unknown>, { kind, type }: ContentDescription): Body {
  const start = type.includes("json-seq") ? "\x1e" : "";
  const write = (item: unknown): string =>
    kind === "lines" ? `${start}${toJson(item)}\n` : eventText(item, kind === "jsonEvents");
  if (Array.isArray(items)) return items.map(write).join("");
  const iterator = Symbol.asyncIterator in items ? items[Symbol.asyncIterator]() : items[Symbol.iterator]();
  return new ReadableStream<Uint8Array>({
    async pull(controller): Promise<void> {
      const next = await iterator.next();
      if (next.done) controller.close();
      else controller.enqueue(new TextEncoder().encode(write(next.value)));
    },
    async cancel(): Promise<void> {
      await iterator.return?.();
    },
  });
}

async function encode(body: unknown, content: ContentDescription): Promise<[body: Body, type: string]> {
  // Text is always sent as UTF-8, and a charset in the response outranks the declared one.
  const declared = content.type.replace(/(;\s*charset=)[^;]*/i, "$1utf-8");
  if (isBinary(body)) {
    const type = concreteType(declared, "application/octet-stream");
    if (!isBlob(body)) return [body as Body, type];
    return [(await bytesOf(body)) as Body, declared.includes("*") && body.type ? body.type : type];
  }
  if (isStream(content)) return [streamOf(body as Iterable<unknown>, content), declared];
  if (typeof body === "string" && content.kind !== "json") return [body, concreteType(declared, "text/plain")];
  return [toJson(body), declared.includes("*") ? "application/json" : declared];
}

export async function respondWith(
  answer: Answer,
  operation: OperationDescription,
  request: Request,
): Promise<Response> {
  const { status, body } = answer;
  const declared = declaredFor(operation, status);
  const headers = new Headers();
  const hasBody = body !== undefined && ![204, 205, 304].includes(status) && request.method !== "HEAD";
  const [sent, type] = hasBody
    ? await encode(body, answer.content ?? contentFor(body, declared?.contents ?? [], request))
    : [];
  if (type) headers.set("content-type", type);
  for (const [name, value] of Object.entries(answer.headers ?? {})) {
    if (value === undefined || value === null) continue;
    const { separator = ",", json } =
      declared?.headers?.find((it) => it.name.toLowerCase() === name.toLowerCase()) ?? {};
    headers.set(name, json ? toAscii(toJson(value)) : [value].flat().map(toText).join(separator));
  }
  return new Response(sent ?? null, { status, headers });
}

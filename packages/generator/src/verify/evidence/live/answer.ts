// Sends one GET request, and reads its answer within bounds.
import { isObject } from "../../../load/documents.js";
import { mediaKindOf } from "../../../normalize/media-types.js";
import type { LiveRequest } from "./request.js";

const REQUEST_SECONDS = 10;
const MAX_BODY_MB = 20;
/** A stream may never end, so only its start is read. */
const [STREAM_MS, STREAM_BYTES] = [1000, 256 * 1024];

export interface Answer {
  readonly status: number;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: Buffer;
}

export interface NoAnswer {
  /** A sentence. It never quotes the platform's message, which may hold a URL or a header. */
  readonly reason: string;
  /** No connection could be made at all. */
  readonly isDown?: boolean;
}

/** Follows no redirect. `deadline` is the end of the whole run, on the clock of `performance.now`. */
export async function answerTo({ url, headers }: LiveRequest, deadline: number): Promise<Answer | NoAnswer> {
  const controller = new AbortController();
  const allowed = Math.min(REQUEST_SECONDS * 1000, Math.max(0, deadline - performance.now()));
  const timers = [setTimeout(() => controller.abort(), allowed)];
  try {
    const response = await fetch(url, { headers, redirect: "manual", signal: controller.signal });
    const head = { status: response.status, headers: Object.fromEntries(response.headers) };
    const kind = mediaKindOf(response.headers.get("content-type") ?? "");
    const isStream = kind === "events" || kind === "lines";
    if (isStream) timers.push(setTimeout(() => controller.abort(), STREAM_MS));
    const chunks: Uint8Array[] = [];
    let [size, isWhole] = [0, true];
    try {
      for await (const chunk of response.body ?? []) {
        chunks.push(chunk);
        size += chunk.length;
        if (size > MAX_BODY_MB * 1024 * 1024) return { reason: `Its body is larger than ${MAX_BODY_MB} MB.` };
        if (isStream && size > STREAM_BYTES) controller.abort();
      }
    } catch (error) {
      if (!isStream) throw error;
      isWhole = false;
    }
    const body = Buffer.concat(chunks);
    if (isWhole) return { ...head, body };
    const ends = (kind === "events" ? ["\n\n", "\r\n\r\n"] : ["\n"]).filter((end) => body.includes(end));
    if (ends.length === 0) return { reason: `Its stream sent nothing within ${STREAM_MS / 1000} s.` };
    return { ...head, body: body.subarray(0, Math.max(...ends.map((end) => body.lastIndexOf(end) + end.length))) };
  } catch (error) {
    if (controller.signal.aborted) return { reason: `It did not answer within ${Math.ceil(allowed / 1000)} s.` };
    const cause = error instanceof Error && isObject(error.cause) ? error.cause : {};
    const code = /^[A-Z_\d]+$/.test(String(cause.code)) ? String(cause.code) : "";
    const isDown = /REFUSED|NOTFOUND|AI_AGAIN|UNREACH|CERT|SSL|SIGNATURE/.test(code) || cause.message === "bad port";
    return { reason: `The connection failed${code && ` (${code})`}.`, isDown };
  } finally {
    for (const timer of timers) clearTimeout(timer);
    controller.abort();
  }
}

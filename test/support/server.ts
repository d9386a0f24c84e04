import { once } from "node:events";
import http from "node:http";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { afterFile } from "./cleanup.js";

export interface RecordedRequest {
  method: string;
  /** The path and the query, exactly as sent. */
  url: string;
  headers: http.IncomingHttpHeaders;
  body: string;
  bytes: Buffer;
}

export interface Reply {
  /** The default is 200. */
  status?: number;
  /** The content type; `json` implies one. */
  type?: string;
  headers?: http.OutgoingHttpHeaders;
  json?: unknown;
  body?: string | Uint8Array;
  /** Sent first, with a pause after each so that the client reads them apart. */
  chunks?: readonly (string | Uint8Array)[];
  /** A failure: close with no answer, close in the middle of the body, or never end the body. */
  then?: "drop" | "cut" | "hang";
}

/** One reply for all requests, one for each in turn (the last repeats), or a function that chooses. */
export type Replies = Reply | Reply[] | ((request: RecordedRequest) => Reply);

export interface Server {
  readonly url: string;
  readonly requests: readonly RecordedRequest[];
  close(): void;
}

const CHUNK_PAUSE_MS = 15;

/** A real server on loopback that records what it is sent. */
export async function startServer(replies: Replies = { status: 204 }): Promise<Server> {
  const requests: RecordedRequest[] = [];
  const server = http.createServer(async (incoming, response) => {
    const bytes = await buffer(incoming).catch(() => undefined);
    if (!bytes) return; // The client gave up while it was sending.
    const { method = "", url = "", headers } = incoming;
    const request = { method, url, headers, body: bytes.toString(), bytes };
    requests.push(request);
    await send(choose(replies, request, requests.length - 1), response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const close = (): void => server.close().closeAllConnections();
  afterFile(close);
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, requests, close };
}

function choose(replies: Replies, request: RecordedRequest, index: number): Reply {
  if (typeof replies === "function") return replies(request);
  return Array.isArray(replies) ? (replies[Math.min(index, replies.length - 1)] ?? {}) : replies;
}

async function send(reply: Reply, response: http.ServerResponse): Promise<void> {
  if (reply.then === "drop") return void response.destroy();
  const isJson = reply.json !== undefined;
  const type = reply.type ?? (isJson ? "application/json" : undefined);
  if (type) response.setHeader("content-type", type);
  response.writeHead(reply.status ?? 200, reply.headers);
  for (const chunk of reply.chunks ?? []) {
    response.write(chunk);
    await sleep(CHUNK_PAUSE_MS);
  }
  if (reply.then === "cut") response.destroy();
  if (reply.then === undefined) response.end(isJson ? JSON.stringify(reply.json) : reply.body);
}

// Converts between the messages of node:http and those of `fetch`.
import type { IncomingMessage, ServerResponse } from "node:http";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";

export const MAX_BODY_MIB = 32;

/** These describe the connection, so Node alone sets them. */
const HOP_BY_HOP = /^(?:connection|keep-alive|trailer|transfer-encoding|upgrade)$/;

/** It has the host that the client named, so that a link to the next page leads back here. */
export function urlOf({ url = "/", headers: { host = "localhost" } }: IncomingMessage): URL | undefined {
  try {
    // Resolving would read a path that starts with two slashes as a host.
    const whole = new URL(url.startsWith("/") ? new URL(`http://${host}`).origin + url : url);
    return whole.protocol === "http:" && !whole.username && !whole.password ? whole : undefined;
  } catch {
    return undefined;
  }
}

export function headersOf(incoming: IncomingMessage): Headers {
  return new Headers(
    Object.entries(incoming.headers).flatMap(([name, values = []]) =>
      [values].flat().map((value): [string, string] => [name, value]),
    ),
  );
}

/** Gives `undefined` for a body that is too large. It is read to its end, or a client could miss the answer. */
export async function bodyOf(incoming: IncomingMessage): Promise<Buffer | undefined> {
  let chunks: Buffer[] | undefined = [];
  let size = 0;
  for await (const chunk of incoming as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > MAX_BODY_MIB * 2 ** 20) chunks = undefined;
    chunks?.push(chunk);
  }
  return chunks && Buffer.concat(chunks);
}

/** Sends each chunk as it comes. Rejects if the client hangs up. */
export async function send({ status, body }: Response, headers: Headers, outgoing: ServerResponse): Promise<void> {
  for (const [name, value] of headers) if (!HOP_BY_HOP.test(name)) outgoing.appendHeader(name, value);
  outgoing.writeHead(status);
  if (body && outgoing.req.method !== "HEAD") return pipeline(Readable.fromWeb(body), outgoing);
  outgoing.end();
  await body?.cancel();
}

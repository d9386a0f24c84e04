import { once } from "node:events";
import http from "node:http";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";
import type { Pet } from "./api/index.js";
import { createShop } from "./shop.js";

/** Answers Node's requests from a new shop. */
export function createListener(stock: readonly Pet[] = []): http.RequestListener {
  const shop = createShop(stock);
  return async (incoming, outgoing) => {
    try {
      const response = await shop(await toRequest(incoming));
      outgoing.writeHead(response.status, Object.fromEntries(response.headers)).end(await response.text());
    } catch (error) {
      // A page gives up the requests that it no longer needs, which is no fault.
      if (!incoming.readableAborted) console.error(error);
      outgoing.writeHead(500).end();
    }
  };
}

/** Serves a new shop on a free port of this machine. */
export async function startServer(): Promise<{ baseUrl: string; close(): void }> {
  const server = http.createServer(createListener());
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address() as AddressInfo;
  return { baseUrl: `http://127.0.0.1:${port}/v1`, close: () => server.close().closeAllConnections() };
}

async function toRequest(incoming: http.IncomingMessage): Promise<Request> {
  const body = await buffer(incoming);
  return new Request(`http://127.0.0.1${incoming.url}`, {
    method: incoming.method ?? "GET",
    headers: Object.entries(incoming.headers).map(([name, value]) => [name, String(value)]),
    body: body.length > 0 ? body : null,
  });
}

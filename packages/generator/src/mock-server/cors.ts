// Lets a page of any origin call the mock, with credentials. Browsers then take `*` literally, so all is named.
import type { IncomingMessage } from "node:http";

/** Any other OPTIONS request is for an operation of the spec. */
export function isPreflight({ method, headers }: IncomingMessage): boolean {
  return method === "OPTIONS" && headers.origin !== undefined && headers["access-control-request-method"] !== undefined;
}

export function withCors(own: Headers, incoming: IncomingMessage): Headers {
  // A spec may declare these headers, and their made-up values would shut the page out.
  const headers = new Headers([...own].filter(([name]) => !name.startsWith("access-control-")));
  const exposed = [...new Set(headers.keys())];
  const { origin, "access-control-request-method": method, "access-control-request-headers": asked } = incoming.headers;
  headers.append("vary", "Origin");
  if (origin === undefined) return headers;
  headers.set("access-control-allow-origin", origin);
  headers.set("access-control-allow-credentials", "true");
  if (exposed.length > 0) headers.set("access-control-expose-headers", exposed.join(", "));
  if (!isPreflight(incoming)) return headers;
  headers.append("vary", "Access-Control-Request-Method, Access-Control-Request-Headers");
  if (method) headers.set("access-control-allow-methods", method);
  if (asked) headers.set("access-control-allow-headers", asked);
  headers.set("access-control-max-age", "600");
  return headers;
}

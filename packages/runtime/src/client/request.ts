import { refuse } from "./failures.js";
import type { Args, Call, Draft, Place } from "./operation.js";
import type { Client, HeaderValues } from "./options.js";
import { isPresent, own } from "./values.js";

export function setHeader({ headers }: Draft, name: string, value: string): void {
  // Fetch would trim some of these in silence, and quote the value in its error for the others.
  if (/[^\t -~\x80-\xff]/.test(value)) refuse(`holds a character that the header ${name} cannot`);
  headers[name.toLowerCase()] = value;
}

function mergeHeaders(call: Call, draft: Draft, values: HeaderValues | undefined): void {
  if (!values) return;
  call.writing = "headers";
  const pairs = Symbol.iterator in values ? values : Object.entries(values);
  for (const [name, value] of pairs as Iterable<readonly [string, string | null | undefined]>) {
    if (value === null) delete draft.headers[name.toLowerCase()];
    else if (value !== undefined) setHeader(draft, name, value);
  }
}

/** Writes all that is the same in every attempt. It runs before the first `await`, so `args` may be reused at once. */
export function draftRequest(call: Call, client: Client, args: Args, baseUrl: string | undefined): Draft {
  const { operation } = call;
  const write = (place: Place, name: string): string[] => {
    call.writing = `${place}.${name}`;
    const value = own(args[place], name);
    const style = operation[place]?.[name];
    return style && isPresent(value)
      ? style(value, name, place === "headers" ? String : encodeURIComponent, place)
      : [];
  };
  const writeAll = (place: Place): string[] => {
    const pairs: string[] = [];
    for (const name in operation[place]) pairs.push(...write(place, name));
    return pairs;
  };

  const base = baseUrl ?? operation.server?.(client) ?? client.options.baseUrl ?? client.defaultServer;
  const [root = "", ...baseQuery] = `${base}`.split("?");
  const [path = "", ...fixedQuery] = operation.url
    .replace(/\{(.*?)\}/g, (_, name: string) => write("path", name)[0] || refuse("is missing or empty"))
    .split("?");
  call.writing = "the path";
  // A URL resolves such a segment however it is encoded, and would name another resource.
  if (/\/(\.|%2e){1,2}(\/|$)/i.test(path)) refuse('has a "." or ".." segment');

  const draft: Draft = {
    url: root.replace(/\/+$/, "") + path,
    query: [baseQuery.join("?"), fixedQuery.join("?"), ...writeAll("query")],
    cookies: writeAll("cookies"),
    headers: { accept: operation.accept ?? "application/json" },
  };
  call.writing = "querystring";
  if (operation.querystring && isPresent(args.querystring))
    draft.query.push(...operation.querystring(args.querystring));
  mergeHeaders(call, draft, client.options.headers);
  for (const name in operation.headers) {
    for (const value of write("headers", name)) setHeader(draft, name, value);
  }

  call.writing = "body";
  const payload = args.body !== undefined && operation.body?.(args.body, args.contentType);
  if (payload) {
    if (/^(GET|HEAD)$/.test(operation.method)) refuse("is not allowed with this method");
    setHeader(draft, "content-type", payload.type);
    draft.body = payload.content;
  }
  return draft;
}

export function toRequest(
  call: Call,
  draft: Draft,
  ownHeaders: HeaderValues | undefined,
  signal: AbortSignal | undefined,
): Request {
  const { url, headers, cookies, body } = draft;
  mergeHeaders(call, draft, ownHeaders);
  const query = draft.query.filter(Boolean).join("&");
  call.writing = "the request";
  // Keys that are new after a spread take a slow path in V8.
  const init = Object.assign({}, call.options, { method: call.operation.method, headers: undefined, body, signal });
  let request: Request;
  try {
    request = new Request(query ? `${url}?${query}` : url, init as object);
  } catch (cause) {
    // Only the platform knows whether it has a page to resolve a relative URL against.
    if (/^https?:\/\/[^{]*$/i.test(url)) throw cause;
    return refuse("needs an absolute URL: set baseUrl");
  }
  // Faster in Node than handing the headers to the constructor.
  for (const [name, value] of Object.entries(headers)) request.headers.set(name, value);
  if (cookies.length) request.headers.set("cookie", [headers["cookie"] ?? [], cookies].flat().join("; "));
  return request;
}

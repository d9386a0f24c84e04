import { refuse } from "./failures.js";
import type { Args, Call, Draft, Place, Styles } from "./operation.js";
import type { Client, HeaderValues } from "./options.js";
import { isPresent, own } from "./values.js";

export function setHeader({ headers }: Draft, name: string, value: string): void {
  // These characters are refused here, because fetch would either trim them silently or quote the value in its error.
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

/** The pieces that a parameter is written as; none if it is absent. */
export function writeParameter(
  call: Call,
  args: Args,
  place: Place,
  name: string,
  styles: Styles | undefined,
): string[] {
  call.writing = `${place}.${name}`;
  const value = own(args[place], name);
  const style = styles?.[name];
  return style && isPresent(value) ? style(value, name, place === "headers" ? String : encodeURIComponent, place) : [];
}

/** Writes all that is the same in every attempt. It runs before the first `await`, so `args` may be reused at once. */
export function draftRequest(call: Call, client: Client, args: Args, baseUrl: string | undefined): Draft {
  const { operation } = call;
  const segment = (name: string): string =>
    writeParameter(call, args, "path", name, operation.path)[0] || refuse("is missing or empty");

  const base = baseUrl ?? operation.server?.(client) ?? client.options.baseUrl ?? client.defaultServer;
  const query: string[] = [];
  const takeQuery = (url: string): string => {
    const start = url.indexOf("?");
    if (start < 0) return url;
    query.push(url.slice(start + 1));
    return url.slice(0, start);
  };
  const root = takeQuery(`${base}`);
  // Every other part is a name: literal braces are percent-encoded.
  let filled = "";
  let isName = true;
  for (const part of operation.url.split(/[{}]/)) {
    isName = !isName;
    filled += isName ? segment(part) : part;
  }
  const path = takeQuery(filled);
  call.writing = "the path";
  // A URL resolves such a segment however it is encoded, and would name another resource.
  if (/\/(\.|%2e){1,2}(\/|$)/i.test(path)) refuse('has a "." or ".." segment');

  const draft: Draft = {
    url: (root.endsWith("/") ? root.replace(/\/+$/, "") : root) + path,
    query,
    cookies: [],
    headers: { accept: operation.accept ?? "application/json" },
  };
  mergeHeaders(call, draft, client.options.headers);
  for (const write of operation.writers ?? []) write(call, args, draft);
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
    // Jest's jsdom environment hides Node's.
    if (typeof Request === "undefined") refuse("needs the global Request, which is missing here");
    // Only the platform knows whether it has a page to resolve a relative URL against.
    if (/^https?:\/\/[^{]*$/i.test(url)) throw cause;
    return refuse("needs an absolute URL: set baseUrl, which only a browser allows to be relative");
  }
  // Faster in Node than handing the headers to the constructor.
  for (const name of Object.keys(headers)) request.headers.set(name, headers[name] as string);
  if (cookies.length) request.headers.set("cookie", [headers["cookie"] ?? [], cookies].flat().join("; "));
  return request;
}

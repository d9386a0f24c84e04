// One writer for each group of an operation's arguments. The path's is part of every request.
import { refuse } from "./failures.js";
import type { BodyEncoder, Styles, Writer } from "./operation.js";
import { setHeader, writeParameter } from "./request.js";
import { isPresent } from "./values.js";

function pairs(place: "query" | "cookies", styles: Styles): Writer {
  return (call, args, draft) => {
    for (const name in styles) draft[place].push(...writeParameter(call, args, place, name, styles));
  };
}

export function query(styles: Styles): Writer {
  return pairs("query", styles);
}

export function cookies(styles: Styles): Writer {
  return pairs("cookies", styles);
}

export function headers(styles: Styles): Writer {
  return (call, args, draft) => {
    for (const name in styles) {
      for (const value of writeParameter(call, args, "headers", name, styles)) setHeader(draft, name, value);
    }
  };
}

export function querystring(encode: (value: unknown) => string[]): Writer {
  return (call, args, draft) => {
    call.writing = "querystring";
    if (isPresent(args.querystring)) draft.query.push(...encode(args.querystring));
  };
}

export function body(encode: BodyEncoder): Writer {
  return (call, args, draft) => {
    call.writing = "body";
    const payload = args.body !== undefined && encode(args.body, args.contentType);
    if (!payload) return;
    if (/^(GET|HEAD)$/.test(call.operation.method)) refuse("is not allowed with this method");
    setHeader(draft, "content-type", payload.type);
    draft.body = payload.content;
  };
}

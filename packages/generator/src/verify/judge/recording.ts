// An exchange's body as the runtime's readers take it.
import { essenceOf, mediaKindOf } from "../../normalize/media-types.js";
import type { Exchange } from "../exchange.js";

export interface Recording {
  /** The essence of the content type, or empty. */
  readonly type: string;
  readonly response: Response;
  text(): string;
}

const decoder = new TextDecoder();
const BIGINT = "\u0000bigint ";

export function jsonText(value: unknown): string {
  try {
    return JSON.stringify(value) ?? "";
  } catch {
    const marked = JSON.stringify(value, (_, it) => (typeof it === "bigint" ? `${BIGINT}${it}` : it));
    return marked.replace(/"\\u0000bigint (-?\d+)"/g, "$1");
  }
}

function bodyOf({ body, headers }: Exchange): [content: string | Uint8Array, contentType: string] {
  const given = headers["content-type"] ?? "";
  if (body instanceof Uint8Array) return [body, given];
  // Text has been decoded already, so the charset that it was sent in no longer applies.
  const type = given.replace(/;\s*charset=[^;]*/i, "; charset=utf-8");
  if (typeof body === "string") return [body.replace(/^\ufeff/, ""), type];
  const { json } = body;
  // A logged error holds the text itself when that could not be parsed.
  const isText = typeof json === "string" && (given ? mediaKindOf(given) !== "json" : /^\s*[<[{]/.test(json));
  return isText ? [json, type] : [jsonText(json), type || (json === undefined ? "" : "application/json")];
}

/** A real `Response` costs several times what the checks do, so one is made only for a stream or a Blob. */
export function recordingOf(exchange: Exchange): Recording {
  const [content, contentType] = bodyOf(exchange);
  const { status, headers } = exchange;
  const text = (): string => (typeof content === "string" ? content : decoder.decode(content));
  const bytes = () => new Uint8Array(typeof content === "string" ? Buffer.from(content) : content);
  const header = (name: string): string | null => {
    if (name === "content-type") return contentType || null;
    return Object.hasOwn(headers, name) ? (headers[name] as string).trim() : null;
  };
  let stream: Response["body"] | undefined;
  const response = {
    status,
    headers: { get: (name: string) => header(name.toLowerCase()) },
    text: async () => text(),
    arrayBuffer: async () => bytes().buffer,
    blob: async () => new Blob([bytes()], { type: contentType }),
    get body() {
      stream ??= new Response(bytes()).body;
      return stream;
    },
  };
  return { type: essenceOf(contentType), response: response as unknown as Response, text };
}

export function parsed(text: string): { readonly json: unknown } | undefined {
  try {
    return { json: JSON.parse(text) };
  } catch {
    return undefined;
  }
}

/** Why a response that the client refuses says nothing about the server's contract, if that is so. */
export function whyNotEvidence({ type, text, response }: Recording): "error-page" | "cut-body" | undefined {
  const source = text();
  if (parsed(source)) return undefined;
  const isGateway = /^5(?:0[234]|2\d)$/.test(String(response.status));
  const isPage = /html/.test(type) ? source.includes("<") : !/xml/.test(type) && /^\s*<[!a-z]/i.test(source);
  if (isGateway || isPage) return "error-page";
  const isJson = type === "" || mediaKindOf(type) === "json";
  const isLost = source === "" && Number(response.headers.get("content-length")) > 0;
  return isLost || (isJson && /^\s*["[{]/.test(source)) ? "cut-body" : undefined;
}

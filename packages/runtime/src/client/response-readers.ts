import { type Check, inspect } from "../checks/context.js";
import { bytesOf } from "./binary.js";
import { decodeStrictUtf8, decodeText, decodeUtf8 } from "./charsets.js";
import type { Decoder } from "./exact-integers.js";
import { choose, covers, essence, isHtml, isJson, parameterOf, typeOf } from "./media-types.js";
import type { ByName, Reader, Reading } from "./operation.js";

export function unreadable(data: unknown, wanted: string, got: string): Reading {
  return { data, issues: [{ path: [], message: `expected ${wanted}, got ${got}` }], unreadable: true };
}

export function checked(data: unknown, check: Check | undefined): Reading {
  return { data, issues: check && inspect(check, data) };
}

/** Parses and checks JSON. Empty text is `undefined`, for the check to judge. */
export function parseJson(source: string, check?: Check, decoder?: Decoder, response?: Response): Reading {
  let data: unknown;
  try {
    data = source ? JSON.parse(source) : undefined;
  } catch {
    const type = response && typeOf(response);
    return unreadable(source, "JSON", type && !isJson(type) ? type : "malformed text");
  }
  return check && decoder ? decoder(check, data, source) : checked(data, check);
}

/** A body that the spec says nothing about, as JSON, text or a Blob; `undefined` if it is empty. */
export async function readUnknown(response: Response, decode?: typeof readText): Promise<unknown> {
  const type = typeOf(response);
  if (/^$|^text\/|[/+](json|xml)$/.test(type)) {
    const source = await (decode ? decode(response) : response.text());
    return !type || isJson(type) ? parseJson(source).data : source || undefined;
  }
  const content = await response.blob();
  return content.size ? content : undefined;
}

async function readBytes(response: Response): Promise<[bytes: Uint8Array, type: string]> {
  return [new Uint8Array(await response.arrayBuffer()), response.headers.get("content-type") ?? ""];
}

/** Unlike `response.text()`, honours the charset, as far as the platform can. */
async function readText(response: Response): Promise<string> {
  const [bytes, type] = await readBytes(response);
  return decodeText(bytes, type) ?? decodeUtf8(bytes);
}

/** Hands a body's text to `read`, unless the platform cannot decode it. */
async function withText(
  response: Response,
  read: (source: string) => Reading | Promise<Reading>,
  fallback?: string,
): Promise<Reading> {
  const [bytes, type] = await readBytes(response);
  const source = decodeText(bytes, type, fallback);
  if (source !== undefined) return read(source);
  const charset = parameterOf(type, "charset") ?? fallback ?? "another";
  return unreadable(decodeUtf8(bytes), "a charset that this platform can decode", charset);
}

/** For content that the spec declares in another charset than UTF-8. */
export function fromCharset(reader: Reader, charset: string): Reader {
  return (response, call) => {
    const headers = { "content-type": `${typeOf(response)}; charset=utf-8` };
    return withText(response, (source) => reader(new Response(source, { headers }), call), charset);
  };
}

/** For a body that may be `null`, which ASP.NET sends as a 204. */
export function nullIfNoContent(reader: Reader): Reader {
  return async (response, call) => (response.status === 204 ? { data: null } : reader(response, call));
}

/** The reading of a body whose content type shows that it is not what was asked for. */
export async function wrongType(response: Response, wanted: string): Promise<Reading> {
  return unreadable(await readUnknown(response, readText), wanted, typeOf(response));
}

/** For a response without content. A body that the server sent anyway is cancelled when the attempt ends. */
export const empty: Reader = async () => ({});

/** For content without a schema. */
export const anyBody: Reader = async (response) => {
  if (typeOf(response)) return { data: await readUnknown(response, readText) };
  // With no content type to go by, whatever is not UTF-8 is binary.
  const content = await response.blob();
  const source = decodeStrictUtf8(await bytesOf(content));
  return { data: source === undefined ? content : parseJson(source).data };
};

/** Reads JSON whatever the content type says, since servers often get that wrong. */
export function json(check?: Check, decoder?: Decoder): Reader {
  return async (response, { options }) => {
    const needsCheck = options.validate !== "off" || decoder;
    return parseJson(await response.text(), needsCheck ? check : undefined, decoder, response);
  };
}

/** As `json`, for a schema that may allow a string, or for none. */
export function anyJson(check?: Check, decoder?: Decoder): Reader {
  return async (response, { options }) => {
    const type = typeOf(response);
    // FastAPI declares JSON without a schema for whatever a handler returns, files included.
    if (!check && !/^$|json|html|^text\/plain/.test(type)) return { data: await readUnknown(response) };
    const source = await response.text();
    // Many frameworks send a string without its quotes, Express even as HTML. The check decides whether the raw text is
    // the value.
    const mayBeText = source && /^$|^text\/(plain|html)/.test(type) && !(isHtml(type) && source.includes("<"));
    const needsCheck = options.validate !== "off" || decoder || mayBeText;
    const reading = parseJson(source, needsCheck ? check : undefined, decoder, response);
    return mayBeText && reading.issues?.length && !checked(source, check).issues?.length ? { data: source } : reading;
  };
}

/** For a string under a wildcard media type: only JSON's own types mean that it is quoted. */
export function jsonOrText(check?: Check): Reader {
  return (response) =>
    withText(response, (source) => {
      if (!isJson(typeOf(response))) return checked(source, check);
      const reading = parseJson(source, check);
      // Spring labels a bare string as JSON when the request accepts JSON.
      return reading.unreadable ? checked(source, check) : reading;
    });
}

/** Reads text. An HTML page where `declaredType` names something else comes from a proxy or a login wall. */
export function text(check?: Check, declaredType = "text/plain"): Reader {
  return async (response) => {
    const type = typeOf(response);
    const declared = essence(declaredType);
    if (isHtml(type) && !isHtml(declared) && !covers(declared, type)) return wrongType(response, declared);
    return withText(response, (source) => checked(source, check));
  };
}

/** Reads bytes. HTML or JSON in place of a specific `declaredType` is an error page, not the file. */
export function blob(declaredType?: string): Reader {
  return async (response) => {
    const type = typeOf(response);
    const declared = essence(declaredType);
    // `application/octet-stream` stands for any file, and a file may well be HTML or JSON.
    const isSpecific = declared && declared !== "application/octet-stream" && !covers(declared, type);
    const isErrorPage = (isHtml(type) && !isHtml(declared)) || (isJson(type) && !isJson(declared));
    return isSpecific && isErrorPage ? wrongType(response, declared) : { data: await response.blob() };
  };
}

/** Picks a reader by the response's content type, or else the first. */
export function byType(readers: ByName<Reader>): Reader {
  return (response, call) => {
    const reader = choose(readers, response.headers.get("content-type") ?? "") ?? Object.values(readers)[0] ?? anyBody;
    return reader(response, call);
  };
}

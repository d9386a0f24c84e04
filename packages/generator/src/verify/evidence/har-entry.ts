// What one entry of a HAR file says, with the habits of Chrome, Firefox and Playwright evened out.
import { readFile, realpath, stat } from "node:fs/promises";
import { resolve, sep } from "node:path";
import { isObject, type JsonObject } from "../../load/documents.js";
import { isRemote, join } from "../../load/fetch/address.js";
import type { SkipReason } from "./evidence.js";
import { MAX_ENTRY_LENGTH } from "./recording.js";

/** Firefox keeps no more of a body than this, unless `devtools.netmonitor.responseBodyLimit` is raised. */
const FIREFOX_LIMIT = 1024 * 1024;
const ASSET = /^(?:text\/(?:html|css)|(?:text|application)\/(?:x-)?(?:javascript|wasm|font)|image\/|font\/|video\/)/i;

export interface HarEntry {
  readonly method: string;
  readonly url: URL;
  readonly status: number;
  readonly request: JsonObject;
  readonly headers: Record<string, string>;
  readonly content: JsonObject;
  /** The response is part of a web page, by its media type. */
  readonly isAsset: boolean;
}

export function pairsOf(list: unknown): [name: string, value: string][] {
  const members = Array.isArray(list) ? list.filter(isObject) : [];
  return members.map(({ name, value }) => [String(name).toLowerCase(), String(value ?? "")]);
}

/** `undefined` for what is no HTTP request, such as a `data:` URL or a WebSocket. */
export function readEntry({ request, response }: JsonObject): HarEntry | undefined {
  if (!isObject(request) || typeof request.url !== "string") return undefined;
  const url = join(request.url, undefined);
  if (!url || !isRemote(url)) return undefined;
  const answer = isObject(response) ? response : {};
  const content = isObject(answer.content) ? answer.content : {};
  const headers: Record<string, string> = Object.create(null);
  for (const [name, value] of pairsOf(answer.headers)) {
    // HTTP/2's pseudo-headers are listed too, and Chrome joins repeated headers with a line break.
    const text = value.replace(/\r?\n/g, ", ");
    if (!name.startsWith(":")) headers[name] = name in headers ? `${headers[name]}, ${text}` : text;
  }
  const { mimeType } = content;
  if (typeof mimeType === "string" && mimeType.includes("/")) headers["content-type"] ??= mimeType;
  const [method, status] = [String(request.method).toUpperCase(), Number(answer.status) || 0];
  return { method, url, status, request, headers, content, isAsset: ASSET.test(headers["content-type"] ?? "") };
}

export function isPreflight({ method, request }: HarEntry): boolean {
  return method === "OPTIONS" && pairsOf(request.headers).some(([name]) => name === "access-control-request-method");
}

/** The recorded body, or why there is none to judge. */
export async function bodyOf(entry: HarEntry, folder: string): Promise<{ body: Uint8Array | string } | SkipReason> {
  const { method, status, headers, content } = entry;
  if (method === "HEAD" || status === 204 || status === 205) return { body: "" };
  const { text, encoding, _file: file, size } = content;
  const inline = typeof text !== "string" ? "" : encoding === "base64" ? Buffer.from(text, "base64") : text;
  const body = inline.length === 0 && typeof file === "string" ? await attachment(file, folder) : inline;
  if (body.length === 0) {
    if (status === 304) return "not-modified";
    // A recorder that drops a body leaves the text out or empty, so only the headers can show that there was none.
    const wasEmpty = headers["content-length"] === "0" || (size === 0 && !headers["content-type"]);
    return wasEmpty ? { body: "" } : "no-body";
  }
  const length = Buffer.byteLength(body);
  const isAtLimit = Math.abs(length - FIREFOX_LIMIT) < 4 || body.length === FIREFOX_LIMIT;
  return isAtLimit && Number(size) > length ? "cut-body" : { body };
}

/** Playwright writes bodies beside the HAR file. A recording may come from anyone, so it can name no other file. */
async function attachment(file: string, folder: string): Promise<Uint8Array | ""> {
  try {
    const [path, root] = await Promise.all([realpath(resolve(folder, file)), realpath(folder)]);
    const stats = await stat(path);
    const isOwn = path.startsWith(root.endsWith(sep) ? root : root + sep);
    return isOwn && stats.isFile() && stats.size <= MAX_ENTRY_LENGTH ? await readFile(path) : "";
  } catch {
    return "";
  }
}

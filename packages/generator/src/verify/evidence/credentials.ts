// Finds the credentials in a request, and keeps them out of what is printed.

import { isObject } from "../../load/documents.js";
import { percentDecode } from "../../load/fetch/address.js";
import type { SecurityScheme } from "../../normalize/api.js";

type Pairs = readonly (readonly [name: string, value: string])[];

const SECRET_NAME = /auth(?!or(?!i[sz]ation))|key$|token|secret|passw|session|signature|credential|jwt|csrf|xsrf|sid$/i;
/** A shorter cookie under an innocent name is a setting, such as a theme, and may well be an enum's value too. */
const LONG_COOKIE = 12;

export interface SentRequest {
  readonly url: URL;
  /** By lower-case name. */
  readonly headers: Pairs;
  readonly cookies?: Pairs;
  /** A HAR file's `postData`. */
  readonly body?: unknown;
}

export function credentialsIn(request: SentRequest, schemes: readonly SecurityScheme[], setCookie = ""): string[] {
  const { url, headers, cookies = [], body } = request;
  const isSecret = (name: string): boolean =>
    !name.startsWith(":") &&
    (SECRET_NAME.test(name) ||
      schemes.some((it) => it.kind === "apiKey" && it.key.toLowerCase() === name.toLowerCase()));
  const cookieText = [...headers.filter(([name]) => name === "cookie").map(([, value]) => value), setCookie].join(";");
  const allCookies = [...cookies, ...pairsIn(cookieText, /([^\s;,=]+)=([^;,]*)/g)];
  const text = isObject(body) && typeof body.text === "string" ? body.text.slice(0, 10_000) : "";
  const fields = /^\s*[{[]/.test(text) ? pairsIn(text, /"([\w-]+)"\s*:\s*"([^"]*)"/g) : new URLSearchParams(text);
  const values = [
    ...[...headers, ...url.searchParams, ...fields].filter(([name]) => isSecret(name)),
    ...allCookies.filter(([name, value]) => isSecret(name) || value.length >= LONG_COOKIE),
  ].flatMap(([, value]) => formsOf(value));
  return [...new Set([...values, percentDecode(url.password || url.username)])].filter(Boolean);
}

/** A value, and the credential in it without a scheme such as `Bearer`. */
export function formsOf(value: string): string[] {
  const word = value.trim().split(/\s+/).at(-1) ?? "";
  const password = /^basic /i.test(value) ? /:(.+)/.exec(Buffer.from(word, "base64").toString())?.[1] : undefined;
  return [value, word, password ?? ""].filter(Boolean);
}

function pairsIn(text: string, pattern: RegExp): Pairs {
  return [...text.matchAll(pattern)].map(([, name = "", value = ""]) => [name, value]);
}

/** A path in which IDs, addresses and what may be a token are written as `*`. */
export function printablePath(segments: readonly string[], secrets: readonly string[], origin = ""): string {
  const isValue = (segment: string): boolean =>
    /^\d+$|[@=]|^(?=.*\d).{16}|^[^-_.]{24}/.test(segment) ||
    secrets.some((secret) => (secret.length > 3 ? segment.includes(secret) : segment === secret));
  const shown = segments.map((segment) => segment.replace(/;.*/s, "")).map((it) => (isValue(it) ? "*" : it));
  return origin + shown.map((segment) => `/${segment}`).join("") || "/";
}

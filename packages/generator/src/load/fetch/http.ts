import { isObject } from "../documents.js";
import { collect, MAX_BYTES, MAX_REDIRECTS, tooLarge } from "../limits.js";
import { LoadError } from "../load-error.js";
import { isRemote, join, nameOf, percentDecode } from "./address.js";

export interface Access {
  /** The spec as the user named it. Its origin alone is sent `headers`, and the credentials in it. */
  readonly spec: URL;
  readonly headers: Readonly<Record<string, string>>;
  /** For one document, with its redirects and its body. */
  readonly timeout: number;
}

const REDIRECTS = new Set([301, 302, 303, 307, 308]);
const ACCEPT = "application/json, application/yaml;q=0.9, */*;q=0.8";

/** Fetches a document, and gives the URL that it finally came from. */
export async function download(start: URL, access: Access): Promise<{ bytes: Buffer; url: URL }> {
  const signal = AbortSignal.timeout(Math.min(Math.ceil(access.timeout), 2 ** 31 - 1));
  let url = start;
  try {
    // Redirects are followed here, because fetch would carry a custom header such as X-Api-Key to another origin.
    for (let hops = 0; hops <= MAX_REDIRECTS; hops++) {
      const headers = headersFor(url, access);
      url = withoutCredentials(url);
      const response = await fetch(url, { headers, signal, redirect: "manual" });
      const oversized = Number(response.headers.get("content-length")) > MAX_BYTES;
      if (response.ok && !oversized) return { bytes: response.body ? await collect(response.body) : Buffer.of(), url };
      await response.body?.cancel();
      if (response.ok) throw tooLarge();
      const location = response.headers.get("location");
      if (!REDIRECTS.has(response.status) || location === null) throw badStatus(response, url, hops > 0, access);
      const next = join(location, url);
      if (!next || !isRemote(next))
        throw new LoadError("bad-redirect", "The server redirects to a URL that is not HTTP.");
      url = next;
    }
  } catch (error) {
    if (error instanceof LoadError) throw error;
    if (!signal.aborted) throw unreachable(error, url);
    const message = `The download timed out after ${access.timeout / 1000} s.`;
    throw new LoadError("fetch-timeout", message, "Check the server, or save the spec to a file.");
  }
  const message = `The server redirects more than ${MAX_REDIRECTS} times.`;
  throw new LoadError("bad-redirect", message, "If it wants you to sign in, pass credentials with --header.");
}

function withoutCredentials(url: URL): URL {
  return Object.assign(new URL(url), { username: "", password: "" });
}

function headersFor(url: URL, { spec, headers }: Access): Headers {
  const sent = new Headers({ accept: ACCEPT });
  const own = url.origin === spec.origin;
  const { username, password } = own && !url.username && !url.password ? spec : url;
  if (username || password) {
    sent.set("authorization", `Basic ${Buffer.from(percentDecode(`${username}:${password}`)).toString("base64")}`);
  }
  for (const [name, value] of own ? Object.entries(headers) : []) {
    try {
      sent.set(name, value);
    } catch {
      // The error from `Headers` is replaced, because it would show the header's value, which may be secret.
      const message = `The header "${name.split(/[\s:]/)[0]}" has a character that HTTP does not allow.`;
      throw new LoadError("fetch-failed", message, "Write it as --header 'Name: value', on one line.");
    }
  }
  return sent;
}

function badStatus({ status, statusText }: Response, url: URL, redirected: boolean, access: Access): LoadError {
  const answer = `${status} ${statusText}`.trim();
  const message = `The server answered ${answer}${redirected ? ` at ${nameOf(url, "")}` : ""}.`;
  if (status === 404) return new LoadError("http-status", message, "Check the URL. A private one may need --header.");
  if (status !== 401 && status !== 403) return new LoadError("http-status", message);
  if (url.origin !== access.spec.origin) {
    return new LoadError(
      "http-status",
      message,
      "Headers are sent only to the spec's own origin, and this is another.",
    );
  }
  const given = Object.keys(access.headers).length > 0;
  const mend = given ? "Check the credentials in --header." : "Pass credentials: --header 'Authorization: Bearer …'.";
  return new LoadError("http-status", message, mend);
}

function unreachable(error: unknown, url: URL): LoadError {
  const cause = error instanceof Error && isObject(error.cause) ? error.cause : {};
  const code = String(cause.code ?? cause.message ?? "unknown cause");
  if (code === "ECONNREFUSED") {
    return new LoadError(
      "fetch-failed",
      `The connection to ${url.host} was refused.`,
      "Is the server running on that port?",
    );
  }
  if (code === "ENOTFOUND" || code === "EAI_AGAIN") {
    return new LoadError("fetch-failed", `The host ${url.hostname} was not found.`, "Check the URL and the network.");
  }
  if (/CERT|SIGNATURE/.test(code)) {
    const mend = "To trust a private authority, set NODE_EXTRA_CA_CERTS to its certificate file.";
    return new LoadError("fetch-failed", `The certificate of ${url.host} is not trusted (${code}).`, mend);
  }
  return new LoadError("fetch-failed", `The download from ${url.host} failed (${code}).`);
}

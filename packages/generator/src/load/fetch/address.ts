import { posix, relative, resolve, sep } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

export function isRemote(url: URL): boolean {
  return url.protocol === "http:" || url.protocol === "https:";
}

/** The URL of what a user typed: a path, or a URL. `undefined` for a URL that is malformed. */
export function addressOf(spec: string, cwd: string): URL | undefined {
  return /^(?:https?|file):\/\//i.test(spec) ? join(spec, undefined) : pathToFileURL(resolve(cwd, spec));
}

/** Resolves a URI reference to one spelling of its document's URL, without the fragment. */
export function join(reference: string, base: URL | undefined): URL | undefined {
  try {
    const url = new URL(reference.replace(/%(?![\da-f]{2})/gi, "%25"), base);
    url.hash = "";
    return url.protocol === "file:" ? pathToFileURL(fileURLToPath(url)) : url;
  } catch {
    return undefined;
  }
}

/** A name that is safe to print. A URL may carry a password, and a token in its query. */
export function nameOf(url: URL, cwd: string): string {
  if (url.protocol === "file:") return relative(cwd, fileURLToPath(url)).replaceAll(sep, "/") || ".";
  if (!isRemote(url)) return url.href;
  const query = url.search.slice(1).split("&");
  const hidden = query.map((pair) => (pair.includes("=") ? `${pair.split("=")[0]}=***` : "***"));
  return `${url.origin}${url.pathname}${url.search && `?${hidden.join("&")}`}`;
}

/** A document's key in places: relative to the root document where it can be, so the same on every machine. */
export function keyOf(url: URL, root: URL): string {
  const near = url.protocol === root.protocol && url.host === root.host;
  const path = near ? posix.relative(posix.dirname(`${root.pathname}_`), url.pathname) : url.origin + url.pathname;
  // Importing `crypto` would cost every run several milliseconds.
  const hash = url.search && process.getBuiltinModule("node:crypto").createHash("sha256").update(url.search);
  const query = hash && `?${hash.digest("hex").slice(0, 8)}`;
  return `${percentDecode(path).replaceAll("#", "%23") || "."}${query}`;
}

/** Decodes what is well formed, and leaves a stray `%` as it is. */
export function percentDecode(text: string): string {
  if (!text.includes("%")) return text;
  return text.replace(/(?:%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
}

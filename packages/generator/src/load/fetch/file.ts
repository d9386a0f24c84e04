import { createReadStream, readFileSync, statSync } from "node:fs";
import { readdir } from "node:fs/promises";
import { basename, dirname } from "node:path";
import { nearest } from "../../diagnostics/suggest.js";
import { isObject } from "../documents.js";
import { collect, MAX_BYTES, tooLarge } from "../limits.js";
import { LoadError } from "../load-error.js";

/** The user may name a pipe, as `<(curl …)` does. A `$ref` may not, because reading a pipe can block for ever. */
export async function readLocal(path: string, namedBy: "user" | "document"): Promise<Buffer> {
  try {
    const stats = statSync(path);
    if (stats.isDirectory()) throw await directory(path);
    if (stats.size > MAX_BYTES) throw tooLarge();
    if (stats.isFile()) return readFileSync(path);
    if (namedBy === "user") return await collect(createReadStream(path));
    throw new LoadError("unreadable-file", "This is not a regular file.");
  } catch (error) {
    if (error instanceof LoadError) throw error;
    const code = isObject(error) ? String(error.code) : "unknown";
    if (code === "ENOENT" || code === "ENOTDIR") throw await missing(path);
    const cause = code === "EACCES" || code === "EPERM" ? "permission denied" : code;
    throw new LoadError("unreadable-file", `The file cannot be read: ${cause}.`);
  }
}

export async function readStandardInput(): Promise<Buffer> {
  if (!process.stdin.isTTY) return collect(process.stdin);
  throw new LoadError("empty-document", "Nothing is piped to standard input.", "Pipe the spec in, or give its path.");
}

async function missing(path: string): Promise<LoadError> {
  const guess = nearest(basename(path), await readdir(dirname(path)).catch(() => []));
  return new LoadError(
    "file-not-found",
    "The file does not exist.",
    guess ? `Did you mean ${guess}?` : "Check the path.",
  );
}

async function directory(path: string): Promise<LoadError> {
  const guess = (await readdir(path)).sort().find((name) => /^(?:openapi|swagger).*\.(?:json|ya?ml)$/i.test(name));
  const mend = guess ? `Did you mean ${guess} inside it?` : "Name the JSON or YAML file itself.";
  return new LoadError("unreadable-file", "This is a directory, not a file.", mend);
}

// Reads a recording piece by piece, so that memory does not grow with the size of the file.
import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { dirname, resolve } from "node:path";
import { BrandwrightError, problemWith } from "../../diagnostics/diagnostic.js";
import { utf16Order } from "../../load/parse/text-encoding.js";
import { badRecording } from "./evidence.js";

const MB = 1024 * 1024;
const MAX_RECORDING_BYTES = 1024 * MB;
/** One entry of a HAR file, or one line of a log, has to fit into a string and be parsed whole. */
export const MAX_ENTRY_LENGTH: number = 256 * MB;

export interface Recording {
  readonly name: string;
  /** Where its attachments lie. */
  readonly folder: string;
  readonly isHar: boolean;
  /** Starts from the beginning on each call. */
  text(): AsyncIterable<string>;
}

export function tooLarge(name: string, what: string, limit: number): BrandwrightError {
  const message = `${what} is larger than the limit of ${limit / MB} MB.`;
  const mend = "Record only the API's requests, or split the recording into several files.";
  return new BrandwrightError([problemWith(name, { code: "too-large", message, mend })]);
}

/** Opens a file, a pipe or standard input (`-`), and refuses at once what cannot be a recording. */
export async function openRecording(path: string, cwd: string): Promise<Recording> {
  if (/^https?:\/\//i.test(path)) {
    throw badRecording("", "A recording is a file, and cannot be a URL.", "To call a server, write --live URL.");
  }
  const name = path === "-" ? "standard input" : path;
  const file = resolve(cwd, path);
  const bytes = await bytesOf(path === "-" ? undefined : file, name).catch((error) => unreadable(error, name));
  const text = (): AsyncIterable<string> => decoded(bytes(), name);
  let head = "";
  for await (const piece of text()) {
    head += piece;
    if (head.length > 4096) break;
  }
  if (head.slice(0, 512).includes("\0")) {
    const mend = "If it is an archive, such as Playwright's .zip, unpack it and name the .har file inside.";
    throw badRecording(name, "The recording is binary data, not a HAR file or JSON Lines.", mend);
  }
  const isHar = /\.har$/i.test(path) || /"log"\s*:\s*\{\s*"(?:version|creator|browser|pages|entries)"/.test(head);
  return { name, folder: path === "-" ? cwd : dirname(file), isHar, text };
}

type Bytes = AsyncIterable<Buffer> | Iterable<Buffer>;

async function bytesOf(file: string | undefined, name: string): Promise<() => Bytes> {
  const stats = file === undefined ? undefined : await stat(file);
  if (stats && stats.size > MAX_RECORDING_BYTES) throw tooLarge(name, "The recording", MAX_RECORDING_BYTES);
  if (file !== undefined && stats?.isFile()) return () => createReadStream(file);
  // A pipe can be read only once, and a HAR file is read twice.
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of file === undefined ? process.stdin : createReadStream(file)) {
    size += chunk.length;
    if (size > MAX_RECORDING_BYTES) throw tooLarge(name, "The recording", MAX_RECORDING_BYTES);
    chunks.push(chunk);
  }
  return () => chunks;
}

async function* decoded(bytes: Bytes, name: string): AsyncGenerator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  try {
    for await (const chunk of bytes) {
      decoder ??= new TextDecoder(utf16Order(chunk) ?? "utf-8");
      yield decoder.decode(chunk, { stream: true });
    }
  } catch (error) {
    unreadable(error, name);
  }
}

function unreadable(error: unknown, name: string): never {
  const { code } = error as NodeJS.ErrnoException;
  if (code === undefined) throw error;
  if (code === "ENOENT") throw badRecording(name, "There is no such file.", "Check the recording's path.");
  if (code === "EISDIR") throw badRecording(name, "This is a folder.", "Name the recordings inside it.");
  throw badRecording(name, `The recording cannot be read (${code}).`);
}

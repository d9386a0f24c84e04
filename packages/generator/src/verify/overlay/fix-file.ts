// The file of `verify --fix`.
import { access, chmod, constants, mkdir, readFile, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { isDeepStrictEqual } from "node:util";
import { BrandwrightError, problemWith, toDiagnostics } from "../../diagnostics/diagnostic.js";
import { Findings } from "../../diagnostics/findings.js";
import { isObject, type JsonObject } from "../../load/documents.js";
import { addressOf, nameOf } from "../../load/fetch/address.js";
import { readLocal } from "../../load/fetch/file.js";
import { failureOf } from "../../load/fetch/retrieve.js";
import { LoadError } from "../../load/load-error.js";
import { actionsOf } from "../../load/overlay/actions.js";
import { parse } from "../../load/parse/index.js";
import { decode } from "../../load/parse/text-encoding.js";
import { Sources } from "../../load/sources.js";
import type { Action } from "../mends/action.js";
import { appendActions } from "./append.js";
import { emptyOverlay, entryOf } from "./print.js";

export interface FixFile {
  /** Absolute, and past any symbolic link. */
  readonly path: string;
  readonly name: string;
  /** `undefined` while there is no such file. */
  readonly bytes: Buffer | undefined;
  /** With none, there is nothing to apply to the spec, and the file may not be an Overlay yet. */
  readonly actions: readonly unknown[];
}

const BLANK = /^(?:\s|#.*(?!.))*$/;

function refuse(file: string, message: string, mend: string): never {
  throw new BrandwrightError([problemWith(file, { code: "invalid-option", message, mend })]);
}

/** Call it before the evidence is gathered, so that a wrong name costs nothing. Throws a `BrandwrightError`. */
export async function openFixFile(file: string, spec: string, cwd: string): Promise<FixFile> {
  const url = file === "-" ? undefined : addressOf(file, cwd);
  if (url?.protocol !== "file:") refuse("", "--fix needs the path of a file to write.", "Give one such as fixes.yaml.");
  const name = nameOf(url, cwd);
  const path = await realpath(url).catch(() => fileURLToPath(url));
  if (path === (await realpath(addressOf(spec, cwd) ?? "").catch(() => undefined)))
    refuse(name, "--fix names the spec itself, which it never changes.", "Give another file, such as fixes.yaml.");
  const stats = await stat(path).catch(() => undefined);
  if (!stats) return { path, name, bytes: undefined, actions: [] };
  if (!stats.isFile()) refuse(name, "--fix needs a regular file.", "Give one such as fixes.yaml.");

  const [sources, findings] = [new Sources(), new Findings()];
  try {
    const bytes = await readLocal(path, "user");
    const { text, warning } = decode(bytes);
    if (warning) refuse(name, "The file is not UTF-8, so --fix cannot add to it.", "Save it as UTF-8.");
    if (BLANK.test(text)) return { path, name, bytes, actions: [] };
    const source = { name, text: () => text };
    sources.add("", source);
    const { value, scan } = await parse(text, []);
    Object.assign(source, { scan });
    if (!isObject(value) || value.overlay === undefined)
      refuse(name, "This is not an OpenAPI Overlay, so --fix leaves it as it is.", "Give an Overlay, or a new file.");
    const actions = value.actions === null ? [] : value.actions;
    actionsOf({ value: { ...value, actions }, at: "#" }, findings);
    if (!findings.failed) return { path, name, bytes, actions: actions as unknown[] };
  } catch (error) {
    const { problem, at } = failureOf(error, "", name);
    sources.add("", { name });
    findings.add({ ...problem, severity: "error", at });
  }
  throw new BrandwrightError(toDiagnostics(findings, sources, false));
}

/** Adds the actions after those that the file has. With none to add, it is neither made nor touched. */
export async function writeFixes(file: FixFile, actions: readonly Action[]): Promise<number> {
  const entries = actions.map(entryOf).map((entry) => JSON.parse(JSON.stringify(entry)) as JsonObject);
  if (holdsAll(file.actions, entries)) return 0;
  const old = file.bytes ? decode(file.bytes).text : "";
  const start = `${old}${/[^\n]$/.test(old) ? "\n" : ""}${emptyOverlay(/\.json$/i.test(file.name) && !old.trim())}`;
  try {
    await replace(file, encodeLike(file.bytes, old, await appendActions(BLANK.test(old) ? start : old, entries)));
  } catch (error) {
    if (error instanceof LoadError) throw new BrandwrightError([problemWith(file.name, error.problem)]);
    if (!isObject(error) || typeof error.code !== "string") throw error;
    const message = `The file cannot be written: ${error.code === "EACCES" ? "permission denied" : error.code}.`;
    throw new BrandwrightError([problemWith(file.name, { code: "write-failed", message })]);
  }
  return entries.length;
}

/**
 * Whether the file has all of the actions. They count only together, because an earlier mend may have written half of a
 * removal and its update.
 */
function holdsAll(held: readonly unknown[], entries: readonly JsonObject[]): boolean {
  const same = (a: JsonObject, b: unknown): boolean =>
    isObject(b) && ["target", "x-document", "update", "remove"].every((key) => isDeepStrictEqual(a[key], b[key]));
  return entries.every((entry) => held.some((other) => same(entry, other)));
}

/** With the byte-order mark and the encoding of the old bytes. Windows PowerShell redirects output as UTF-16. */
function encodeLike(bytes: Buffer | undefined, old: string, text: string): Buffer {
  const encoders = [
    (it: string) => Buffer.from(it),
    (it: string) => Buffer.from(it, "utf16le"),
    (it: string) => Buffer.from(it, "utf16le").swap16(),
  ];
  for (const encode of encoders) {
    const body = encode(old);
    const mark = bytes?.subarray(0, bytes.length - body.length) ?? body;
    const isMark = mark.equals(encode("\ufeff".repeat(mark.length / encode("\ufeff").length)));
    if (isMark && bytes?.subarray(mark.length).equals(body)) return Buffer.concat([mark, encode(text)]);
  }
  return Buffer.from(text);
}

/** Writes beside the file and then moves in, so that a full disk leaves it whole. */
async function replace({ path, name, bytes }: FixFile, content: Buffer): Promise<void> {
  const now = await readFile(path).catch(() => undefined);
  if (!isDeepStrictEqual(now, bytes))
    refuse(name, "The file changed while verify ran, and is left as it is.", "Run it again.");
  const pending = `${path}.${process.pid}.brandwright-tmp`;
  await (bytes ? access(path, constants.W_OK) : mkdir(dirname(path), { recursive: true }));
  try {
    await writeFile(pending, content, { flush: true });
    if (bytes) await chmod(pending, (await stat(path)).mode);
    await rename(pending, path);
  } finally {
    await rm(pending, { force: true });
  }
}

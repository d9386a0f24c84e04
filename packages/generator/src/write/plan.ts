import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { bytesOf } from "../emit/content.js";
import { headerOf } from "../emit/header.js";
import type { Files } from "../emit/index.js";

/** What has to happen in the output folder. Paths are relative to it. */
export interface Plan {
  readonly write: readonly string[];
  readonly remove: readonly string[];
  /** Files that are in the way and are not ours. */
  readonly foreign: readonly string[];
}

/** How many characters into a file our header line is looked for. */
const HEAD_LENGTH = 4096;

function isMissing(error: unknown): boolean {
  return (error as NodeJS.ErrnoException).code === "ENOENT";
}

function readIfThere(file: string): Buffer | undefined {
  try {
    // Asking first is much quicker than an error for each file of a new client.
    return statSync(file, { throwIfNoEntry: false }) && readFileSync(file);
  } catch (error) {
    if (isMissing(error)) return undefined;
    throw error;
  }
}

/** Whether a file has our header line. A formatter or a licence tool may have put other lines above it. */
function isGenerated(path: string, bytes: Buffer): boolean {
  // No character takes more than three bytes for each of its units.
  const lines = bytes
    .toString("utf8", 0, 3 * HEAD_LENGTH)
    .slice(0, HEAD_LENGTH)
    .split("\n");
  return lines.some((line) => line.trim() === headerOf(path));
}

/** After a power cut, a file may be too short to hold our header line. It has no content, so it is safe to replace. */
function isTruncated(path: string, bytes: Buffer): boolean {
  return bytes.equals(Buffer.from(headerOf(path)).subarray(0, bytes.length));
}

/** Git may check files out with CRLF, which is no change. */
function isCurrent(existing: Buffer, wanted: Buffer): boolean {
  if (existing.equals(wanted)) return true;
  return existing.includes("\r\n") && existing.toString().replaceAll("\r\n", "\n") === wanted.toString();
}

/** The files that an earlier run may have written. Other folders are left alone: they may hold another client. */
export function candidatesIn(folder: string, within = ""): string[] {
  try {
    return readdirSync(join(folder, within), { withFileTypes: true }).flatMap((entry) => {
      const path = within + entry.name;
      if (entry.isDirectory()) return path === "runtime" || within ? candidatesIn(folder, `${path}/`) : [];
      return entry.isFile() ? path : [];
    });
  } catch (error) {
    if (isMissing(error)) return [];
    throw error;
  }
}

export function planOutput(folder: string, files: Files): Plan {
  const [write, foreign]: [string[], string[]] = [[], []];
  for (const [path, content] of files) {
    const existing = readIfThere(join(folder, path));
    if (existing && !isGenerated(path, existing) && !isTruncated(path, existing)) foreign.push(path);
    else if (!existing || !isCurrent(existing, bytesOf(content))) write.push(path);
  }
  const isStale = (path: string): boolean =>
    /\.[jt]s$/.test(path) && !files.has(path) && isGenerated(path, readIfThere(join(folder, path)) ?? Buffer.alloc(0));
  // The compiler would read `client.ts` in place of `client.d.ts`, and some bundlers in place of `client.js`.
  const hidesOurs = (path: string): boolean => /\.tsx?$/.test(path) && files.has(path.replace(/\.tsx?$/, ".js"));
  const remove: string[] = [];
  for (const path of candidatesIn(folder)) {
    if (isStale(path)) remove.push(path);
    else if (hidesOurs(path)) foreign.push(path);
  }
  return { write, remove, foreign };
}

import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { headerOf } from "../emit/header.js";
import type { Files } from "../emit/index.js";

/** What has to happen in the output folder. Paths are relative to it. */
export interface Plan {
  readonly write: readonly string[];
  readonly remove: readonly string[];
  /** Files that are in the way and are not ours. */
  readonly foreign: readonly string[];
}

function isMissing(error: unknown): boolean {
  return (error as NodeJS.ErrnoException).code === "ENOENT";
}

function readIfThere(file: string): string | undefined {
  try {
    // Asking first is much quicker than an error for each file of a new client.
    return statSync(file, { throwIfNoEntry: false }) && readFileSync(file, "utf8");
  } catch (error) {
    if (isMissing(error)) return undefined;
    throw error;
  }
}

/** Whether a file has our header line. A formatter or a licence tool may have put other lines above it. */
function isGenerated(path: string, text: string): boolean {
  const lines = text.slice(0, 4096).split("\n");
  return lines.some((line) => line.trim() === headerOf(path));
}

/** After a power cut, a file may be too short to hold our header line. It has no content, so it is safe to replace. */
function isTruncated(path: string, text: string): boolean {
  return headerOf(path).startsWith(text);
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
  for (const [path, text] of files) {
    const existing = readIfThere(join(folder, path));
    if (existing === text) continue;
    if (existing !== undefined && !isGenerated(path, existing) && !isTruncated(path, existing)) foreign.push(path);
    // Git may check files out with CRLF, which is no change.
    else if (existing?.replaceAll("\r\n", "\n") !== text) write.push(path);
  }
  const isStale = (path: string): boolean =>
    /\.[jt]s$/.test(path) && !files.has(path) && isGenerated(path, readIfThere(join(folder, path)) ?? "");
  // The compiler would read `client.ts` in place of `client.d.ts`, and some bundlers in place of `client.js`.
  const hidesOurs = (path: string): boolean => /\.tsx?$/.test(path) && files.has(path.replace(/\.tsx?$/, ".js"));
  const remove: string[] = [];
  for (const path of candidatesIn(folder)) {
    if (isStale(path)) remove.push(path);
    else if (hidesOurs(path)) foreign.push(path);
  }
  return { write, remove, foreign };
}

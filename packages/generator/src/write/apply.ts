import { closeSync, mkdirSync, openSync, readdirSync, renameSync, rmdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import type { Content } from "../emit/content.js";
import type { Files } from "../emit/index.js";
import { candidatesIn, type Plan } from "./plan.js";

const PENDING = /\.[jt]s\.(\d+)\.brandwright-tmp$/;

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

/** Removes the pending files of this process, and of those that have ended. */
function removeAbandoned(folder: string): void {
  const isAbandoned = (path: string): boolean => {
    const pid = Number(PENDING.exec(path)?.[1]);
    return pid > 0 && (pid === process.pid || !isRunning(pid));
  };
  for (const path of candidatesIn(folder).filter(isAbandoned)) rmSync(join(folder, path), { force: true });
}

function writeContent(file: string, content: Content): void {
  const descriptor = openSync(file, "w");
  try {
    for (const piece of content) writeFileSync(descriptor, piece);
  } finally {
    closeSync(descriptor);
  }
}

/**
 * Writes all files under temporary names before it renames any, so that a full disk leaves the earlier client intact.
 */
export function applyPlan(folder: string, files: Files, { write, remove }: Plan): void {
  removeAbandoned(folder);

  const pending = (path: string): string => join(folder, `${path}.${process.pid}.brandwright-tmp`);
  try {
    for (const parent of new Set(write.map((path) => dirname(pending(path))))) mkdirSync(parent, { recursive: true });
    for (const path of write) writeContent(pending(path), files.get(path) as Content);
    for (const path of write) renameSync(pending(path), join(folder, path));
  } catch (error) {
    removeAbandoned(folder);
    throw error;
  }
  for (const path of remove) {
    rmSync(join(folder, path), { force: true });
    for (
      let parent = posix.dirname(path);
      parent !== "." && readdirSync(join(folder, parent)).length === 0;
      parent = posix.dirname(parent)
    ) {
      rmdirSync(join(folder, parent));
    }
  }
}

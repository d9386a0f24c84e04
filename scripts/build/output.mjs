// `dist` stays usable throughout a build: a test run or a second build may be reading it.
import fs from "node:fs";
import path from "node:path";
import { filesUnder } from "./layout.mjs";

/** A command that started before this build may still import a chunk of the last one. */
const GRACE_MS = 5 * 60_000;

/** Writes in the order given, each file by a rename so that nobody reads half of one. */
export function writeFiles(dir, files) {
  for (const [name, text] of files) {
    const file = path.join(dir, name);
    const draft = `${file}.${process.pid}.tmp`;
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(draft, text, { mode: text.startsWith("#!") ? 0o755 : 0o644 });
    fs.renameSync(draft, file);
  }
}

export function removeStale(dir, isCurrent, { now }) {
  for (const name of filesUnder(dir).filter((name) => !isCurrent(name))) {
    const file = path.join(dir, name);
    const written = fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
    if (now || Date.now() - written > GRACE_MS) fs.rmSync(file, { force: true });
  }
}

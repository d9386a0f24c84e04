// Files are polled. Watchers that go by events, chokidar among them, lose a file when its folder is deleted and made
// again, miss one whose folders do not exist yet, and hear nothing on many mounted volumes.
import { type Stats, statSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";

const POLL_MS = 100;
/** The pause between polls grows with the time that a poll takes, by this factor, which bounds the use of the CPU. */
const REST_FACTOR = 50;
/** Some file systems round their times to this. */
const CLOCK_GRAIN_MS = 2000;

/** By path or URL, a text that differs once the source has changed. `undefined` differs from every stamp. */
export type Stamps = ReadonlyMap<string, string | undefined>;

function statsOf(file: string): Stats | undefined {
  try {
    return statSync(file, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

function stampOf(stats: Stats | undefined): string {
  return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : "missing";
}

export function stampFiles(files: Iterable<string>): Stamps {
  return new Map([...files].map((file) => [file, stampOf(statsOf(file))]));
}

/**
 * For a file that was read at some time after `start`. If it may have been saved or deleted since, it counts as
 * changed.
 */
export function stampAfterReading(file: string, start: number): string | undefined {
  const stats = statsOf(file);
  return !stats || stats.ctimeMs >= start - CLOCK_GRAIN_MS ? undefined : stampOf(stats);
}

export function sameStamps(a: Stamps, b: Stamps): boolean {
  return [...a].every(([source, stamp]) => b.get(source) === stamp);
}

/** Gives `false` if `signal` cut it short. */
export function pause(ms: number, signal: AbortSignal): Promise<boolean> {
  return sleep(ms, true, { signal }).catch(() => false);
}

/**
 * Ends on abort, or when a file has changed and all have then held still for a poll: a burst of saves is one change.
 */
export async function untilFilesChange(stamps: Stamps, signal: AbortSignal): Promise<void> {
  let [previous, changed, cost] = [stamps, false, 0];
  while (await pause(Math.max(POLL_MS, cost * REST_FACTOR), signal)) {
    const start = performance.now();
    const current = stampFiles(stamps.keys());
    cost = Math.min(performance.now() - start, POLL_MS);
    const still = sameStamps(previous, current);
    if (still && changed) return;
    changed ||= !still;
    previous = current;
  }
}

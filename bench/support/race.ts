// Times work that is too short for a clock, inside one process.
import { median, turns } from "./sampling.js";

/** Does the work `count` times. Each has a loop of its own, so that no call site is shared between rivals. */
export type Loop = (count: number) => void | Promise<void>;

// Short batches, and many: a shared machine changes speed from one tenth of a second to the next.
const WARM_UP_MS = 700;
const BATCH_MS = 5;
const ROUNDS = 150;

async function timeOf(loop: Loop, count: number): Promise<number> {
  const start = performance.now();
  await loop(count);
  return (performance.now() - start) / count;
}

/** The median milliseconds for one piece of each work, from interleaved batches. */
export async function race<Name extends string>(loops: Record<Name, Loop>): Promise<Record<Name, number>> {
  const rivals: { name: string; loop: Loop; count: number; times: number[] }[] = [];
  for (const [name, loop] of Object.entries<Loop>(loops)) {
    let count = 1;
    for (const end = performance.now() + WARM_UP_MS; performance.now() < end; ) {
      count = Math.min(count * 10, Math.ceil(BATCH_MS / (await timeOf(loop, count))));
    }
    rivals.push({ name, loop, count, times: [] });
  }
  for (const { loop, count, times } of turns(rivals, ROUNDS)) times.push(await timeOf(loop, count));
  return Object.fromEntries(rivals.map(({ name, times }) => [name, median(times)])) as Record<Name, number>;
}

import fs from "node:fs";
import os from "node:os";
import path from "node:path";

const SEEDS: readonly number[] = [1, 2, 3];

/** The first fault of each factory or operation, or `null` where every seed passed. */
export type Faults = Record<string, string | null>;

const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Runs a trial with each seed. One that throws has failed. */
export async function firstFault(
  trial: (seed: number) => string | undefined | Promise<string | undefined>,
): Promise<string | null> {
  try {
    for (const seed of SEEDS) {
      const fault = await trial(seed);
      if (fault) return fault;
    }
    return null;
  } catch (error) {
    return `throws ${messageOf(error)}`;
  }
}

/** Answers the jobs of `runJobs`, each with a scratch folder of its own. */
export function serve<Job>(measure: (job: Job, dir: string) => Promise<unknown>): void {
  process.on("disconnect", () => process.exit());
  process.on("message", async (job: Job) => {
    const dir = fs.mkdtempSync(path.join(os.tmpdir(), "brandwright-mocks-"));
    const answer = await measure(job, dir).then(
      (value) => ({ value }),
      (error) => ({ error: messageOf(error) }),
    );
    fs.rmSync(dir, { recursive: true });
    process.send?.(answer);
  });
}

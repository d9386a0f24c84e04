// Specs are measured in worker processes, so that one that hangs or crashes costs only itself.
import { type ChildProcess, fork } from "node:child_process";
import path from "node:path";
import { esbuild, NODE, ROOT } from "../support/peers.js";

/** A module that was imported is never freed, so a worker is replaced after this many specs. */
const SPECS_PER_WORKER = 60;

export type Answer<T> = { readonly value: T } | { readonly error: string };

function ask<T>(child: ChildProcess, job: object, seconds: number): Promise<Answer<T>> {
  return new Promise((resolve) => {
    const finish = (answer: Answer<T>): void => {
      clearTimeout(timer);
      child.removeAllListeners("message").removeAllListeners("exit");
      resolve(answer);
    };
    const timer = setTimeout(finish, seconds * 1000, { error: `It took over ${seconds} s.` });
    child.on("message", finish).on("exit", () => finish({ error: "The worker crashed." }));
    child.send(job);
  });
}

/** Gives each job to a process that runs `bench/workers/<worker>.ts`. */
export async function runJobs<Job extends object, T>(
  worker: string,
  jobs: readonly Job[],
  { workers, secondsPerSpec }: { readonly workers: number; readonly secondsPerSpec: number },
  onAnswer: (job: Job, answer: Answer<T>) => void,
): Promise<void> {
  const outfile = path.join(ROOT, "bench/dist", `${worker}.mjs`);
  const entryPoints = [path.join(ROOT, "bench/workers", `${worker}.ts`)];
  esbuild().buildSync({ entryPoints, outfile, format: "esm", bundle: true, platform: "node", packages: "external" });
  const queue = [...jobs];
  const work = async (): Promise<void> => {
    while (queue.length > 0) {
      const child = fork(outfile, { execPath: NODE, execArgv: [], stdio: ["ignore", "ignore", "ignore", "ipc"] });
      for (let count = 0; count < SPECS_PER_WORKER; count++) {
        const job = queue.shift();
        if (!job) break;
        const answer = await ask<T>(child, job, secondsPerSpec);
        onAnswer(job, answer);
        if ("error" in answer) break;
      }
      child.kill("SIGKILL");
    }
  };
  await Promise.all(Array.from({ length: workers }, work));
}

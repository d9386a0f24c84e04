// Every measurement runs in a fresh process, away from this one's heap and its TypeScript loader.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { esbuild, NODE, ROOT } from "./peers.js";
import type { Bench } from "./report.js";
import { median } from "./sampling.js";

export interface Cost {
  readonly seconds: number;
  readonly megabytes: number;
}

export interface Run extends Cost {
  readonly stdout: string;
}

interface RunOptions {
  readonly node?: string | undefined;
  readonly cwd?: string;
  /** The exit codes that mean that the work was done. */
  readonly statuses?: readonly number[];
}

function workerFile({ dir }: Bench, name: string, format: "esm" | "cjs"): string {
  const outfile = path.join(dir, `${name}.${format === "esm" ? "mjs" : "cjs"}`);
  if (fs.existsSync(outfile)) return outfile;
  const entryPoints = [path.join(ROOT, "bench/workers", `${name}.ts`)];
  esbuild().buildSync({ entryPoints, outfile, format, bundle: true, platform: "node", packages: "external" });
  return outfile;
}

/** Times Node from start to exit. */
export function runNode(bench: Bench, args: readonly string[], options: RunOptions = {}): Run {
  const { node = NODE, cwd = bench.dir, statuses = [0] } = options;
  const probe = workerFile(bench, "peak-memory", "cjs");
  const peakFile = path.join(bench.dir, "peak");
  fs.writeFileSync(peakFile, "NaN");
  // An inherited NODE_OPTIONS could raise the heap's limit.
  const env = { ...process.env, NODE_OPTIONS: "", NO_COLOR: "1", BENCH_PEAK_FILE: peakFile };
  const start = performance.now();
  const run = spawnSync(node, ["--require", probe, ...args], { cwd, env, encoding: "utf8", maxBuffer: 2 ** 29 });
  const seconds = (performance.now() - start) / 1000;
  if (run.status === null || !statuses.includes(run.status)) {
    const output = run.error?.message ?? (run.stdout + run.stderr).slice(-1500);
    throw new Error(`${args.join(" ")} ended with ${run.status ?? run.signal}:\n${output}`);
  }
  return { seconds, megabytes: (Number(fs.readFileSync(peakFile, "utf8")) * 1024) / 1e6, stdout: run.stdout };
}

/** Runs a file of `bench/workers`, which prints its answer as JSON. */
export function runWorker<T>(bench: Bench, name: string, args: readonly string[]): T {
  return JSON.parse(runNode(bench, [workerFile(bench, name, "esm"), ...args]).stdout);
}

export function medianCost(costs: readonly Cost[]): Cost {
  return {
    seconds: median(costs.map(({ seconds }) => seconds)),
    megabytes: median(costs.map(({ megabytes }) => megabytes)),
  };
}

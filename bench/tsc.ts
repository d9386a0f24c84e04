// The time that `tsc` takes to check a program that makes one call with GitHub's client.
import fs from "node:fs";
import path from "node:path";
import { COMPILER_OPTIONS } from "./support/compiler-options.js";
import {
  type Generator,
  heyApiZod,
  inferring,
  inferringJs,
  openapiTypescript,
  PEERS,
  projectOf,
} from "./support/generators.js";
import { peerFile, VERSIONS } from "./support/peers.js";
import { medianCost, type Run, runNode } from "./support/process.js";
import { type Bench, figure, judge, type Report, table } from "./support/report.js";
import { interleave } from "./support/sampling.js";
import { github, type Spec } from "./support/specs.js";
import { REPOS_GET_IN_BOTH_LANGUAGES as USAGES, type Usage } from "./support/usage.js";

/** The runs of those that decide a target. Without `--runs`, the others run once. */
const RUNS = new Map([
  [inferringJs, 5],
  [openapiTypescript, 5],
  [inferring, 3],
  [heyApiZod, 3],
]);

function check(bench: Bench, spec: Spec, { name, generator, source }: Usage): Run {
  const cwd = projectOf(bench, generator, spec);
  fs.writeFileSync(path.join(cwd, "main.ts"), source);
  fs.writeFileSync(
    path.join(cwd, "tsconfig.json"),
    JSON.stringify({ compilerOptions: COMPILER_OPTIONS, files: ["main.ts"] }),
  );
  // A peer's type errors are counted and shown; ours end the measurement.
  const statuses = PEERS.includes(generator) ? [0, 2] : [0];
  const run = runNode(bench, [peerFile("typescript/bin/tsc"), "--pretty", "false", "--listFiles"], { cwd, statuses });
  const firstError = /.*error TS.*/.exec(run.stdout)?.[0];
  if (firstError) console.error(`${name}: ${firstError.slice(0, 200)}`);
  // The time means nothing after a syntax error, when tsc checks no types, or if the call itself is wrong.
  return /error TS1\d{3}:|^main\.ts\(/m.test(run.stdout) ? { ...run, seconds: Number.NaN } : run;
}

/** The size of the generated files that `tsc` says it read. */
function megabytesRead(stdout: string): number {
  const files = stdout.split(/\r?\n/).filter((line) => path.isAbsolute(line) && /\/api\//.test(line));
  return files.reduce((sum, file) => sum + (file.includes("/node_modules/") ? 0 : fs.statSync(file).size), 0) / 1e6;
}

export function tsc(bench: Bench): Report {
  const spec = github();
  const samples = interleave(
    USAGES,
    bench.runs ?? Math.max(...RUNS.values()),
    (usage) => check(bench, spec, usage),
    (usage, soFar) => soFar(usage).length < (bench.runs ?? RUNS.get(usage.generator) ?? 1),
  );
  const time = (wanted: Generator): number =>
    medianCost(USAGES.filter(({ generator }) => generator === wanted).flatMap(samples)).seconds;
  const rows = USAGES.map((usage) => {
    const { seconds, megabytes } = medianCost(samples(usage));
    const stdout = samples(usage)[0]?.stdout ?? "";
    const cost = [figure(seconds, "s"), figure(seconds / time(openapiTypescript)), figure(megabytes, "MB")];
    const errors = stdout.match(/error TS\d+/g)?.length ?? 0;
    return [usage.name, ...cost, figure(megabytesRead(stdout), "MB"), errors, samples(usage).length];
  });
  const head = [`\`tsc\` ${VERSIONS.typescript}`, "Time", "÷ openapi-fetch", "Peak memory", "Source", "Errors", "Runs"];
  return {
    title: "Type checking",
    blocks: [table(head, rows)],
    verdicts: [
      judge(
        "`tsc`, `--language js`: time ÷ openapi-fetch's",
        time(inferringJs) / time(openapiTypescript),
        "at most",
        0.8,
      ),
      judge("`tsc`, `--language ts`: time ÷ hey-api with zod's", time(inferring) / time(heyApiZod), "at most", 0.5),
    ],
  };
}

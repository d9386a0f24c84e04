// The time that `tsc` takes to check GitHub's client.
import fs from "node:fs";
import path from "node:path";
import { COMPILER_OPTIONS } from "./support/compiler-options.js";
import { brandwright, type Generator, heyApi, PEERS, projectOf, sourceFiles } from "./support/generators.js";
import { peerFile, VERSIONS } from "./support/peers.js";
import { medianCost, runNode } from "./support/process.js";
import { type Bench, figure, judge, type Report, table } from "./support/report.js";
import { interleave } from "./support/sampling.js";
import { github } from "./support/specs.js";

export function tsc(bench: Bench): Report {
  const spec = github();
  const generators = [brandwright, ...PEERS];
  const samples = interleave(generators, bench.runs ?? 3, (generator) => {
    const cwd = projectOf(bench, generator, spec);
    const config = { compilerOptions: COMPILER_OPTIONS, include: ["api"] };
    fs.writeFileSync(path.join(cwd, "tsconfig.json"), JSON.stringify(config));
    // A peer's type errors are counted and shown; ours end the measurement.
    const statuses = generator === brandwright ? [0] : [0, 2];
    const run = runNode(bench, [peerFile("typescript/bin/tsc"), "--pretty", "false"], { cwd, statuses });
    const firstError = /.*error TS.*/.exec(run.stdout)?.[0];
    if (firstError) console.error(`${generator.name}: ${firstError.slice(0, 200)}`);
    // After a syntax error, tsc checks no types, and its time would mean nothing.
    return /error TS1\d{3}:/.test(run.stdout) ? { ...run, seconds: Number.NaN } : run;
  });
  const ratio = (generator: Generator): number =>
    medianCost(samples(generator)).seconds / medianCost(samples(heyApi)).seconds;
  const rows = generators.map((generator) => {
    const { seconds, megabytes } = medianCost(samples(generator));
    const files = sourceFiles(path.join(projectOf(bench, generator, spec), "api"));
    const bytes = files.reduce((sum, file) => sum + fs.statSync(file).size, 0);
    const errors = samples(generator)[0]?.stdout.match(/error TS\d+/g)?.length ?? 0;
    const cost = [figure(seconds, "s"), figure(ratio(generator)), figure(megabytes, "MB")];
    return [generator.name, ...cost, figure(bytes / 1e6, "MB"), errors];
  });
  return {
    title: "Type checking",
    blocks: [table([`\`tsc\` ${VERSIONS.typescript}`, "Time", "÷ hey-api", "Peak memory", "Source", "Errors"], rows)],
    verdicts: [judge("`tsc` over GitHub's client: time ÷ hey-api with zod's", ratio(brandwright), "at most", 0.5)],
  };
}

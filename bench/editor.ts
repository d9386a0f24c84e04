// The wait for the first completion in a file that calls GitHub's client.
import fs from "node:fs";
import path from "node:path";
import { inferringJs, PEERS, projectOf } from "./support/generators.js";
import { runWorker } from "./support/process.js";
import { type Bench, figure, judge, type Report, table } from "./support/report.js";
import { fastest, interleave, median, OUTPACED, type Samples } from "./support/sampling.js";
import { github, type Spec } from "./support/specs.js";
import { REPOS_GET_IN_BOTH_LANGUAGES as USAGES, type Usage } from "./support/usage.js";

function secondsToComplete(bench: Bench, spec: Spec, { generator, source }: Usage): number {
  // Every client gives a union, in which one member holds the repository as `data`.
  const body = `Extract<Awaited<ReturnType<typeof use.call>>, { data: { id: number } }>["data"]`;
  const file = path.join(projectOf(bench, generator, spec), "edited.ts");
  const head = source.replace("Object.assign(globalThis, ", "const use = (");
  fs.writeFileSync(file, `${head}declare const repository: ${body};\nrepository.`);
  return runWorker<number>(bench, "completion", [file, "stargazers_count"]) / 1000;
}

const isPeer = ({ generator }: Usage): boolean => PEERS.includes(generator);

function fastestPeer(samples: Samples<Usage, number>): number {
  return fastest(USAGES.filter(isPeer).map((usage) => median(samples(usage))));
}

export function editor(bench: Bench): Report {
  const spec = github();
  const samples = interleave(
    USAGES,
    bench.runs ?? 5,
    (usage) => secondsToComplete(bench, spec, usage),
    (usage, soFar) =>
      bench.runs !== undefined || !isPeer(usage) || median(soFar(usage)) <= OUTPACED * fastestPeer(soFar),
  );
  const rows = USAGES.map((usage) => {
    const time = median(samples(usage));
    return [usage.name, figure(time, "s"), figure(time / fastestPeer(samples)), samples(usage).length];
  });
  const js = median(USAGES.filter(({ generator }) => generator === inferringJs).flatMap(samples));
  return {
    title: "The editor",
    blocks: [table(["First completion, GitHub's client", "Time", "÷ fastest peer", "Runs"], rows)],
    verdicts: [
      judge("First completion, `--language js`: time ÷ the fastest peer's", js / fastestPeer(samples), "below", 1),
    ],
  };
}

// The time that Node takes to import GitHub's client without a bundler.
import { inferring, openapiTypescript, projectOf } from "./support/generators.js";
import { peerFile } from "./support/peers.js";
import { runWorker } from "./support/process.js";
import { type Bench, figure, type Report, table } from "./support/report.js";
import { interleave, median } from "./support/sampling.js";
import { github } from "./support/specs.js";
import { transpile } from "./support/unbundled.js";
import { REPOS_GET } from "./support/usage.js";

export function importTime(bench: Bench): Report {
  const spec = github();
  const subjects = REPOS_GET.map(({ name, generator }) => ({
    name,
    // Of openapi-typescript's output nothing is left at run time.
    args:
      generator === openapiTypescript
        ? [peerFile("openapi-fetch/dist/index.mjs"), "default"]
        : [transpile(projectOf(bench, generator, spec)), "reposGet"],
  }));
  const samples = interleave(subjects, bench.runs ?? 5, ({ args }) => runWorker<number>(bench, "import", args));
  const ours = median(subjects.filter(({ name }) => name === inferring.name).flatMap(samples));
  const rows = subjects.map((subject) => {
    const time = median(samples(subject));
    return [subject.name, figure(time, "ms"), figure(time / ours)];
  });
  return {
    title: "Importing",
    blocks: [table(["GitHub's client, unbundled", "Time", "÷ Brandwright"], rows)],
    verdicts: [],
  };
}

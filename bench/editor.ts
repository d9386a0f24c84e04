// The wait for the first completion in a file that calls GitHub's client.
import fs from "node:fs";
import path from "node:path";
import { brandwright, projectOf } from "./support/generators.js";
import { runWorker } from "./support/process.js";
import { type Bench, figure, type Report, table } from "./support/report.js";
import { interleave, median } from "./support/sampling.js";
import { github } from "./support/specs.js";
import { REPOS_GET } from "./support/usage.js";

export function editor(bench: Bench): Report {
  const spec = github();
  const samples = interleave(REPOS_GET, bench.runs ?? 3, ({ generator, source }) => {
    // Every client gives a union, in which one member holds the repository as `data`.
    const body = `Extract<Awaited<ReturnType<typeof use.call>>, { data: { id: number } }>["data"]`;
    const file = path.join(projectOf(bench, generator, spec), "edited.ts");
    const head = source.replace("Object.assign(globalThis, ", "const use = (");
    fs.writeFileSync(file, `${head}declare const repository: ${body};\nrepository.`);
    return runWorker<number>(bench, "completion", [file, "stargazers_count"]) / 1000;
  });
  const ours = median(REPOS_GET.filter(({ generator }) => generator === brandwright).flatMap(samples));
  const rows = REPOS_GET.map((usage) => {
    const time = median(samples(usage));
    return [usage.name, figure(time, "s"), figure(time / ours)];
  });
  return {
    title: "The editor",
    blocks: [table(["First completion, GitHub's client", "Time", "÷ Brandwright"], rows)],
    verdicts: [],
  };
}

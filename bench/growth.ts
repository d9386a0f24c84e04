// How time and memory grow when the spec is ten times the size.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { brandwright, brandwrightWith, CLI, inferring, projectOf, runGenerator } from "./support/generators.js";
import { type Cost, medianCost, runNode } from "./support/process.js";
import { type Bench, figure, judge, type Report, table } from "./support/report.js";
import { interleave } from "./support/sampling.js";
import { multiply, revise } from "./support/scaling.js";
import { github, graphBeta, readDocument, type Spec, sizeOf, writeSpec } from "./support/specs.js";

const LIMIT = 12;

interface Input {
  readonly spec: Spec;
  readonly next: Spec;
}

function emit(bench: Bench, spec: Spec, output: "mocks" | "pages"): Cost {
  const generator = brandwrightWith(`Brandwright with ${output}`, "--soft-brands", "--emit", output);
  const run = runGenerator(bench, generator, spec);
  const text = fs.readFileSync(path.join(projectOf(bench, generator, spec), "api", `${output}.ts`), "utf8");
  assert.match(text, /ReposListForOrg/i, `${output}.ts lacks an operation that lists in pages`);
  return run;
}

function verify(bench: Bench, { spec }: Input): Cost {
  // Some of GitHub's examples depart from its schemas.
  const run = runNode(bench, [CLI, "verify", spec.file, "--examples", "--format", "json"], { statuses: [1] });
  assert.ok(JSON.parse(run.stdout).summary.responses > spec.operationIds.length / 2, "verify judged few examples");
  return run;
}

function diff(bench: Bench, { spec, next }: Input): Cost {
  const run = runNode(bench, [CLI, "diff", spec.file, next.file], { statuses: [1] });
  // A crash exits with 1 too.
  assert.match(run.stdout, /breaking/i, "diff reported no breaking change");
  return run;
}

const WORKS: Record<string, (bench: Bench, input: Input) => Cost> = {
  "`generate`": (bench, { spec }) => runGenerator(bench, brandwright, spec),
  "`generate --soft-brands`": (bench, { spec }) => runGenerator(bench, inferring, spec),
  "`generate --soft-brands --emit mocks`": (bench, { spec }) => emit(bench, spec, "mocks"),
  "`generate --soft-brands --emit pages`": (bench, { spec }) => emit(bench, spec, "pages"),
  "`diff`": diff,
  "`verify --examples`": verify,
};

function inputOf(bench: Bench, times: number): Input {
  const document = multiply(readDocument(github().file), times);
  return {
    spec: writeSpec(bench, `GitHub × ${times}`, `github-${times}.json`, document),
    next: writeSpec(bench, `GitHub × ${times}, revised`, `github-${times}-next.json`, revise(document)),
  };
}

function graphCost(bench: Bench, spec: Spec): Cost {
  try {
    return medianCost(Array.from({ length: bench.runs ?? 1 }, () => runGenerator(bench, brandwright, spec)));
  } catch (error) {
    console.error(String(error));
    return medianCost([]);
  }
}

const cell = ({ seconds, megabytes }: Cost): string => `${figure(seconds, "s")}, ${figure(megabytes, "MB")}`;

export function growth(bench: Bench): Report {
  const [small, large] = [inputOf(bench, 1), inputOf(bench, 10)];
  const results = Object.entries(WORKS).map(([name, work]) => {
    const samples = interleave([small, large], bench.runs ?? 1, (input) => work(bench, input));
    const [from, to] = [medianCost(samples(small)), medianCost(samples(large))];
    return { name, from, to, time: to.seconds / from.seconds, memory: to.megabytes / from.megabytes };
  });
  const graph = graphBeta();
  const cost = graphCost(bench, graph);
  return {
    title: "Growth",
    blocks: [
      table(
        ["Command", ...[small, large].map(({ spec }) => `${spec.name}, ${sizeOf(spec)}`), "Time ×", "Memory ×"],
        results.map(({ name, from, to, time, memory }) => [name, cell(from), cell(to), figure(time), figure(memory)]),
      ),
      `${graph.name} (${sizeOf(graph)}) on Node's default heap: ${cell(cost)}.`,
    ],
    verdicts: [
      ...results.flatMap(({ name, time, memory }) => [
        judge(`${name} on ten times the spec: time ×`, time, "at most", LIMIT),
        judge(`${name} on ten times the spec: memory ×`, memory, "at most", LIMIT),
      ]),
      { work: `${graph.name} on the default heap`, measured: cell(cost), target: "works", holds: cost.seconds > 0 },
    ],
  };
}

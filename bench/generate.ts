// The time and peak memory of a whole process that generates into an empty folder.
import {
  brandwright,
  brandwrightWith,
  type Generator,
  inferring,
  oazapfts,
  PEERS,
  runGenerator,
} from "./support/generators.js";
import { installOldestNode, NODE, OLDEST_NODE, VERSIONS } from "./support/peers.js";
import { type Cost, medianCost } from "./support/process.js";
import { type Bench, figure, judge, type Report, table, type Verdict } from "./support/report.js";
import { fastest, interleave, OUTPACED, type Samples } from "./support/sampling.js";
import { github, githubYaml, jira, petstore, type Spec, sizeOf, stripe } from "./support/specs.js";

/** Without `--runs`, a peer this much slower than the fastest peer on Node 22 is not run on Node 20. */
const FAR_BEHIND = 2;

const withoutInference = brandwrightWith("Brandwright, without inference");

/** Our set-ups, each with the most that it may take of the fastest peer's time. */
type Limits = readonly (readonly [Generator, number])[];
type Costs = Samples<Generator, Cost>;

function fastestPeer(costs: Costs): number {
  return fastest(PEERS.map((peer) => medianCost(costs(peer)).seconds));
}

function ratioOf(generator: Generator, costs: Costs): number {
  return medianCost(costs(generator)).seconds / fastestPeer(costs);
}

function measure(bench: Bench, spec: Spec, generators: readonly Generator[], node: string): Costs {
  const sample = (generator: Generator): Cost => {
    try {
      return runGenerator(bench, generator, spec, node);
    } catch (error) {
      if (!PEERS.includes(generator)) throw error;
      console.error(`${generator.name} failed on ${spec.name} with ${node}. ${error}`);
      return medianCost([]);
    }
  };
  return interleave(generators, bench.runs ?? 5, sample, (generator, soFar) => {
    if (!PEERS.includes(generator)) return true;
    // oazapfts decides the target for memory, whatever its time.
    const limit = bench.runs || generator === oazapfts ? Number.POSITIVE_INFINITY : OUTPACED;
    return ratioOf(generator, soFar) <= limit;
  });
}

function cellsOf(generator: Generator, costs: Costs): (string | number)[] {
  const runs = costs(generator).length;
  if (runs === 0) return ["not run", "", "", 0];
  const { seconds, megabytes } = medianCost(costs(generator));
  if (Number.isNaN(seconds)) return ["failed", "", "", runs];
  return [figure(seconds, "s"), figure(ratioOf(generator, costs)), figure(megabytes, "MB"), runs];
}

function compare(bench: Bench, spec: Spec, limits: Limits): { block: string; verdicts: Verdict[] } {
  const generators = [...limits.map(([generator]) => generator), ...PEERS];
  const costs = measure(bench, spec, generators, NODE);
  const isFarBehind = (generator: Generator): boolean =>
    !bench.runs && PEERS.includes(generator) && generator !== oazapfts && ratioOf(generator, costs) > FAR_BEHIND;
  const near = generators.filter((generator) => !isFarBehind(generator));
  const nodes = [
    { name: `Node ${Number.parseInt(VERSIONS.node, 10)}`, costs },
    { name: `Node ${Number.parseInt(OLDEST_NODE, 10)}`, costs: measure(bench, spec, near, installOldestNode()) },
  ];
  return {
    block: table(
      [
        `${spec.name}, ${sizeOf(spec)}`,
        ...nodes.flatMap(({ name }) => [name, "÷ fastest peer", "Peak memory", "Runs"]),
      ],
      generators.map((generator) => [generator.name, ...nodes.flatMap(({ costs }) => cellsOf(generator, costs))]),
    ),
    verdicts: limits.flatMap(([generator, limit]) =>
      nodes.flatMap(({ name, costs }) => {
        const work = `${generator.name.replace("Brandwright", `Generate ${spec.name}`)}, ${name}`;
        const memory = medianCost(costs(generator)).megabytes / medianCost(costs(oazapfts)).megabytes;
        return [
          judge(`${work}: time ÷ the fastest peer's`, ratioOf(generator, costs), "at most", limit),
          judge(`${work}: peak memory ÷ oazapfts's`, memory, "below", 1),
        ];
      }),
    ),
  };
}

export function generate(bench: Bench): Report {
  const limits = (inferred: number, plain: number): Limits => [
    [inferring, inferred],
    [withoutInference, plain],
  ];
  const parts = [
    compare(bench, github(), limits(0.4, 0.33)),
    compare(bench, stripe(), limits(0.4, 0.4)),
    compare(bench, githubYaml(bench), limits(0.6, 0.6)),
    compare(bench, petstore(), [[brandwright, 0.3]]),
  ];
  return {
    title: "Generating",
    // Jira has no targets, since meeting one would mean tuning on it.
    blocks: [compare(bench, jira(), limits(Infinity, Infinity)), ...parts].map(({ block }) => block),
    verdicts: parts.flatMap(({ verdicts }) => verdicts),
  };
}

// The time and peak memory of a whole process that generates into an empty folder.
import { brandwright, type Generator, oazapfts, PEERS, runGenerator } from "./support/generators.js";
import { type Cost, medianCost } from "./support/process.js";
import { type Bench, figure, judge, type Report, table, type Verdict } from "./support/report.js";
import { turns } from "./support/sampling.js";
import { github, githubYaml, petstore, type Spec, sizeOf, stripe } from "./support/specs.js";

/** Without `--runs`, a peer this much slower than the fastest peer runs once: it cannot decide a target. */
const OUTPACED = 1.4;

const onOwnNode: Generator = {
  ...brandwright,
  name: `Brandwright on Node ${process.versions.node}`,
  node: process.execPath,
};
const GENERATORS = [brandwright, onOwnNode, ...PEERS];

function compare(bench: Bench, spec: Spec, limit: number): { block: string; verdicts: Verdict[] } {
  const samples = new Map<Generator, Cost[]>();
  const failed = new Set<Generator>();
  const costOf = (generator: Generator): Cost => medianCost(samples.get(generator) ?? []);
  const fastestPeer = (): number => Math.min(...PEERS.map((peer) => costOf(peer).seconds).filter(Number.isFinite));
  const isOutpaced = (peer: Generator): boolean => !bench.runs && costOf(peer).seconds > OUTPACED * fastestPeer();

  for (const generator of turns(GENERATORS, bench.runs ?? 3)) {
    const isPeer = PEERS.includes(generator);
    if (failed.has(generator) || (isPeer && isOutpaced(generator))) continue;
    try {
      samples.set(generator, [...(samples.get(generator) ?? []), runGenerator(bench, generator, spec)]);
    } catch (error) {
      if (!isPeer) throw error;
      console.error(`${generator.name} failed on ${spec.name}. ${error}`);
      failed.add(generator);
    }
  }

  const rows = GENERATORS.map((generator) => {
    const { seconds, megabytes } = costOf(generator);
    const runs = samples.get(generator)?.length ?? 0;
    return [generator.name, figure(seconds, "s"), figure(seconds / fastestPeer()), figure(megabytes, "MB"), runs];
  });
  const { seconds, megabytes } = costOf(brandwright);
  return {
    block: table([`${spec.name}, ${sizeOf(spec)}`, "Time", "÷ fastest peer", "Peak memory", "Runs"], rows),
    verdicts: [
      judge(`Generate ${spec.name}: time ÷ the fastest peer's`, seconds / fastestPeer(), "at most", limit),
      judge(`Generate ${spec.name}: peak memory ÷ oazapfts's`, megabytes / costOf(oazapfts).megabytes, "below", 1),
    ],
  };
}

export function generate(bench: Bench): Report {
  const parts = [
    compare(bench, github(), 0.4),
    compare(bench, stripe(), 0.4),
    compare(bench, githubYaml(bench), 0.6),
    compare(bench, petstore(), 0.3),
  ];
  return {
    title: "Generating",
    blocks: parts.map(({ block }) => block),
    verdicts: parts.flatMap(({ verdicts }) => verdicts),
  };
}

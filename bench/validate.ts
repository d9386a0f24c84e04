// The time to validate 1,000 tagged objects.
import { brandwright, projectOf } from "./support/generators.js";
import { runWorker } from "./support/process.js";
import { type Bench, figure, judge, type Report, table } from "./support/report.js";
import { median } from "./support/sampling.js";
import { writeSpec } from "./support/specs.js";
import { DOCUMENT } from "./support/tagged.js";
import { transpile } from "./support/unbundled.js";
import type { Times } from "./workers/validate.js";

const LABELS: Record<keyof Times, string> = {
  is: "Brandwright, `X.is`",
  client: "Brandwright, in the client",
  ajv: "Ajv with `discriminator`",
  valibot: "valibot",
  zod: "zod",
  compiledZod: "zod with `z.compile`",
  parse: "`JSON.parse`, for scale",
};

export function validate(bench: Bench): Report {
  const entry = transpile(projectOf(bench, brandwright, writeSpec(bench, "Tagged", "tagged.json", DOCUMENT)));
  const samples = Array.from({ length: bench.runs ?? 3 }, () => runWorker<Times>(bench, "validate", [entry]));
  const time = (key: keyof Times): number => median(samples.map((times) => times[key]));
  const rows = (Object.keys(LABELS) as (keyof Times)[]).map((key) => [
    LABELS[key],
    figure(time(key), "ms"),
    figure(time(key) / time("ajv")),
    figure(time(key) / time("zod")),
  ]);
  return {
    title: "Validating",
    blocks: [table(["1,000 tagged objects", "Time", "÷ Ajv", "÷ zod"], rows)],
    verdicts: (["is", "client"] as const).flatMap((key) => {
      const work = LABELS[key].replace("Brandwright", "Validate");
      return [
        judge(`${work}: times as fast as zod`, time("zod") / time(key), "at least", 3),
        judge(`${work}: time ÷ Ajv's`, time(key) / time("ajv"), "at most", key === "client" ? 1.3 : 2),
      ];
    }),
  };
}

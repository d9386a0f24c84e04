// What a client adds to one call, with the network taken away.
import { brandwright, heyApi, heyApiValibot, heyApiZod, projectOf } from "./support/generators.js";
import { runWorker } from "./support/process.js";
import { type Bench, figure, judge, type Report, table } from "./support/report.js";
import { median } from "./support/sampling.js";
import { petstore } from "./support/specs.js";
import { transpile } from "./support/unbundled.js";
import type { Times } from "./workers/call.js";

export function call(bench: Bench): Report {
  const generators = [brandwright, heyApi, heyApiValibot, heyApiZod];
  const entries = generators.map((generator) => transpile(projectOf(bench, generator, petstore())));
  const samples = Array.from({ length: bench.runs ?? 3 }, () => runWorker<Times>(bench, "call", entries));
  const time = (key: keyof Times): number => median(samples.map((times) => times[key]));
  const ratio = (key: keyof Times): number => time(key) / time("openapiFetch");
  const row = (label: string, key: keyof Times): string[] => [
    label,
    figure(time(key) * 1000, "µs"),
    figure(ratio(key)),
  ];
  const rows = [
    row("Brandwright, validating", "ours"),
    row("openapi-fetch", "openapiFetch"),
    row(heyApi.name, "heyApi"),
    row(heyApiValibot.name, "heyApiValibot"),
    row(heyApiZod.name, "heyApiZod"),
    row("`Request` and `json()` alone", "bare"),
  ];
  return {
    title: "Calling",
    blocks: [table(["`getPet` over a stub `fetch`", "Time", "÷ openapi-fetch"], rows)],
    verdicts: [judge("One call: time ÷ openapi-fetch's", ratio("ours"), "at most", 1.2)],
  };
}

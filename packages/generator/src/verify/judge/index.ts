import type { SpecOptions } from "../../options/index.js";
import { withDocuments } from "../../pipeline/analyze.js";
import { departuresOf } from "../departures/describe.js";
import { Secrets } from "../departures/secrets.js";
import { Tally } from "../departures/tally.js";
import { mend } from "../mends/index.js";
import { Judge } from "./judge.js";
import { Samples } from "./samples.js";
import { readSpec } from "./spec.js";
import type { Verifier } from "./verifier.js";

export type { Mending, Verdict, Verifier } from "./verifier.js";

/**
 * A fault can hide others inside the same value, so the evidence is read again after mending. Real bodies need two or
 * three readings.
 */
const MAX_READINGS = 20;

/** Reads a spec as `generate` does, and throws as it does. */
export async function openVerifier(specPath: string, options: SpecOptions): Promise<Verifier> {
  let unneeded: Verifier["unneeded"] = [];
  const onUnneededActions = (actions: typeof unneeded): void => {
    unneeded = actions;
  };
  const [spec, warnings, sources] = await withDocuments(
    specPath,
    options,
    { onUnneededActions },
    (documents, findings) => readSpec(documents, options, findings),
  );
  const judge = new Judge(spec);
  const tally = new Tally();
  const samples = new Samples();
  const secrets = new Secrets();
  return {
    model: spec.model,
    documents: spec.documents,
    sources,
    warnings,
    unneeded,
    async add(exchange) {
      secrets.add(exchange.secrets);
      const judgement = await judge.judge(exchange);
      const { verdict } = judgement;
      if (verdict === "passes" || verdict === "departs") samples.offer(exchange, tally.add(exchange, judgement));
      return verdict;
    },
    departures: () => departuresOf(tally, spec, secrets),
    async mend(again) {
      for (let reading = 0; ; reading++) {
        const { actions, remaining, ...mended } = await mend({ spec, tally }, samples.exchanges, secrets, options);
        if (!again || samples.isComplete || !mended.mayUncover || reading === MAX_READINGS)
          return { actions, remaining };
        const [after, kept] = [new Judge(mended.spec), samples.exchanges.length];
        for await (const exchange of again())
          if (mended.tally.add(exchange, await after.judge(exchange)).isNew) samples.keep(exchange);
        if (samples.exchanges.length === kept) return { actions, remaining };
      }
    },
  };
}

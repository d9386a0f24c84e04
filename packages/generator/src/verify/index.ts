// One run of `verify`: reads the spec, judges all the evidence, and mends if asked to.
import { realpath } from "node:fs/promises";
import { type Diagnostic, problemWith } from "../diagnostics/diagnostic.js";
import { count } from "../diagnostics/render.js";
import { addressOf } from "../load/fetch/address.js";
import { listed, type SpecOptions } from "../options/index.js";
import { type Evidence, skipped } from "./evidence/evidence.js";
import { exampleEvidence } from "./evidence/examples.js";
import { harEvidence } from "./evidence/har.js";
import { type LiveOptions, liveEvidence } from "./evidence/live/index.js";
import { loggedEvidence } from "./evidence/logged-errors.js";
import { openRecording, type Recording } from "./evidence/recording.js";
import { specOf } from "./evidence/spec.js";
import type { Exchange } from "./exchange.js";
import { openVerifier } from "./judge/index.js";
import { type FixFile, openFixFile, writeFixes } from "./overlay/fix-file.js";
import { CoverageCounter } from "./report/coverage.js";
import { type Report, schemasAtFault } from "./report/report.js";

const MAX_LIVE_BYTES = 256 * 2 ** 20;

export interface VerifyRun {
  readonly spec: string;
  readonly options: SpecOptions & { readonly cwd: string };
  readonly recordings: readonly string[];
  readonly baseUrls: readonly string[];
  readonly examples: boolean;
  readonly live: Omit<LiveOptions, "onProgress"> | undefined;
  readonly fix: string | undefined;
  /** What to do so that the client is generated with the file of `--fix`. */
  readonly nextStep: (isApplied: boolean) => string;
  readonly onWarnings: (warnings: readonly Diagnostic[]) => void;
  readonly onProgress: (text: string) => void;
}

/** Throws a `BrandwrightError` for input that cannot be read. Evidence that proves nothing is in `Report.errors`. */
export async function verify(run: VerifyRun): Promise<Report> {
  const { options, onProgress } = run;
  const fixFile = run.fix === undefined ? undefined : await openFixFile(run.fix, run.spec, options.cwd);
  const recordings: Recording[] = [];
  for (const path of run.recordings) recordings.push(await openRecording(path, options.cwd));
  const { overlay, isApplied } = await overlaysWith(fixFile, run);
  const verifier = await openVerifier(run.spec, { ...options, overlay });
  run.onWarnings(verifier.warnings);

  const spec = specOf(verifier.model, verifier.documents);
  const counter = new CoverageCounter(verifier.model);
  const errors: Diagnostic[] = [];
  const take = async (all: AsyncIterable<Evidence> | Iterable<Evidence>, name?: string): Promise<void> => {
    let taken = 0;
    for await (const evidence of all) {
      if (name && ++taken % 500 === 0) onProgress(`${name}: ${count(taken, "record")}`);
      if (evidence.kind === "failure") errors.push(problemWith("", evidence.problem));
      const verdict = evidence.kind === "exchange" ? await verifier.add(evidence.exchange) : "passes";
      counter.add(verdict === "passes" || verdict === "departs" ? evidence : skipped(verdict), verdict === "departs");
    }
  };
  const sources = recordings.map((it) => ({
    name: it.name,
    read: (): AsyncIterable<Evidence> => (it.isHar ? harEvidence(it, spec, run.baseUrls) : loggedEvidence(it, spec)),
  }));
  if (run.examples)
    sources.push({ name: "examples", read: () => exampleEvidence(spec, verifier.sources, options.cwd) });
  for (const { name, read } of sources) await take(read(), name);
  // A server is not called twice, so its answers are kept for `--fix`.
  const answers: Exchange[] = [];
  if (run.live) await take(keeping(liveEvidence(spec, { ...run.live, onProgress }), fixFile ? answers : undefined));
  async function* again(): AsyncGenerator<Exchange> {
    for (const { name, read } of sources) {
      onProgress(`${name}: judging again with the mends`);
      for await (const evidence of read()) if (evidence.kind === "exchange") yield evidence.exchange;
    }
    yield* answers;
  }

  const coverage = counter.coverage();
  if (coverage.responses === 0 && errors.length === 0) {
    const message = "No response could be judged, so nothing is known about the server.";
    const mend = recordings.some(({ isHar }) => isHar)
      ? "Save the HAR file with its content. If the API is at another address than was found, name it with --base-url."
      : "Give a HAR file, a log with errors of the client, or --live URL.";
    errors.push(problemWith("", { code: "no-evidence", message, mend }));
  }
  const departures = verifier.departures();
  const schemas = schemasAtFault(departures, verifier.sources);
  const report = { schemas, coverage, unneeded: verifier.unneeded, errors, fix: undefined };
  if (!fixFile || errors.length > 0) return report;

  const { actions, remaining } = departures.length > 0 ? await verifier.mend(again) : { actions: [], remaining: [] };
  const added = await writeFixes(fixFile, actions);
  // Actions that the file holds already were applied, and did not help.
  const left = added === 0 && actions.length > 0 ? departures : remaining;
  const next = added > 0 ? run.nextStep(isApplied) : undefined;
  return { ...report, fix: { file: fixFile.name, added, remaining: schemasAtFault(left, verifier.sources), next } };
}

async function* keeping(all: AsyncIterable<Evidence>, kept: Exchange[] | undefined): AsyncGenerator<Evidence> {
  let size = 0;
  for await (const evidence of all) {
    if (kept && evidence.kind === "exchange" && size < MAX_LIVE_BYTES) {
      const { body } = evidence.exchange;
      size += typeof body === "string" || body instanceof Uint8Array ? body.length : 0;
      kept.push(evidence.exchange);
    }
    yield evidence;
  }
}

/** The overlays to judge with. The file of `--fix` counts once, and comes last unless it is given a place among them. */
async function overlaysWith(
  file: FixFile | undefined,
  run: VerifyRun,
): Promise<{ overlay: string[]; isApplied: boolean }> {
  const given = [...listed(run.options.overlay)];
  if (!file) return { overlay: given, isApplied: false };
  const own = addressOf(run.fix ?? "", run.options.cwd)?.href;
  const isFixFile = async (name: string): Promise<boolean> => {
    const url = addressOf(name, run.options.cwd);
    return url?.href === own || (await realpath(url ?? "").catch(() => undefined)) === file.path;
  };
  const marks = await Promise.all(given.map(isFixFile));
  const overlay = given.filter((_, index) => !marks[index]);
  const position = marks.indexOf(true);
  if (file.actions.length > 0) overlay.splice(position < 0 ? overlay.length : position, 0, file.name);
  return { overlay, isApplied: position >= 0 };
}

import { BrandwrightError, type Diagnostic, problemWith } from "../diagnostics/diagnostic.js";
import { addressOf } from "../load/fetch/address.js";
import { DEFAULT_TIMEOUT } from "../load/limits.js";
import { type GenerateOptions, headersOf, listed } from "../options/index.js";
import type { GenerateResult } from "../pipeline/generate-result.js";
import type { Observer } from "../pipeline/observer.js";
import { diagnosticsOf, run } from "../pipeline/run.js";
import { type Stamps, stampAfterReading, stampFiles, untilFilesChange } from "./stamps.js";
import { isUrl, untilUrlsChange } from "./urls.js";

export interface Listener extends Pick<Observer, "onStage"> {
  /** Called for the first run, and for each later run that changes a file or a diagnostic. */
  onResult(result: GenerateResult): void;
  /** Called instead for the runs that change nothing. */
  onNoNews?(): void;
}

export function watchProblems({ spec, overlay, check }: GenerateOptions, file = ""): Diagnostic[] {
  const refuse = (message: string, mend: string): Diagnostic[] => [
    problemWith(file, { code: "invalid-option", message, mend }),
  ];
  if (check) return refuse("--watch does not go with --check, which writes nothing.", "Leave one of them out.");
  if (![spec, ...listed(overlay)].includes("-")) return [];
  return refuse("--watch cannot follow standard input.", "Give a path or a URL.");
}

/** Generates now and after every change, until `signal` aborts. */
export async function watchSpec(options: GenerateOptions, signal: AbortSignal, listener: Listener): Promise<void> {
  const problems = watchProblems(options);
  if (problems.length > 0) throw new BrandwrightError(problems);
  let files: string[] = [];
  let urls: Stamps = new Map();
  let told: string | undefined;
  while (!signal.aborted) {
    // Stamps are taken before the reading, so that a save during the run is not lost.
    const [start, before] = [Date.now(), stampFiles(files)];
    const ran = await runUnlessAborted(options, signal, listener);
    if (!ran) return;
    const { result, sources } = ran;
    const telling = JSON.stringify(diagnosticsOf(result));
    if (telling !== told || (result.success && result.data.changed.length > 0)) listener.onResult(result);
    else listener.onNoNews?.();
    told = telling;
    files = sources.filter((source) => !isUrl(source));
    const fileStamps = new Map(files.map((file) => [file, before.get(file) ?? stampAfterReading(file, start)]));
    // The server may have answered the poll and then failed during the run, so after a failure its stamp is not
    // trusted.
    const urlStamps: Stamps = new Map(
      sources.filter(isUrl).map((url) => [url, result.success ? urls.get(url) : undefined]),
    );
    urls = await untilChange(fileStamps, urlStamps, options, signal);
  }
}

async function runUnlessAborted(
  options: GenerateOptions,
  signal: AbortSignal,
  listener: Listener,
): Promise<{ result: GenerateResult; sources: readonly string[] } | undefined> {
  let sources: readonly string[] = [];
  const running = run(options, {
    onStage(stage) {
      signal.throwIfAborted();
      listener.onStage?.(stage);
    },
    onSources(tried) {
      sources = tried;
    },
  });
  const result = await unlessAborted(running, signal);
  return result && { result, sources };
}

/** Gives the URLs' latest stamps. */
async function untilChange(
  files: Stamps,
  urls: Stamps,
  options: GenerateOptions,
  signal: AbortSignal,
): Promise<Stamps> {
  const round = new AbortController();
  const spec = addressOf(options.spec, options.cwd ?? process.cwd());
  const waits = [untilFilesChange(files, round.signal).then(() => urls)];
  if (spec && urls.size > 0) {
    waits.push(untilUrlsChange(urls, { spec, headers: headersOf(options), timeout: DEFAULT_TIMEOUT }, round.signal));
  }
  return (await unlessAborted(Promise.race(waits), signal).finally(() => round.abort())) ?? urls;
}

/** Stopping does not wait for a server that hangs. */
function unlessAborted<T>(work: Promise<T>, signal: AbortSignal): Promise<T | undefined> {
  return new Promise((resolve, reject) => {
    const stop = (): void => resolve(undefined);
    if (signal.aborted) stop();
    signal.addEventListener("abort", stop);
    work.then(resolve, reject).finally(() => signal.removeEventListener("abort", stop));
  });
}

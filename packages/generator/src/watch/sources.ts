import { addressOf } from "../load/fetch/address.js";
import { DEFAULT_TIMEOUT } from "../load/limits.js";
import { headersOf, type SpecOptions } from "../options/index.js";
import type { Observer } from "../pipeline/observer.js";
import { type Stamps, stampAfterReading, stampFiles, untilFilesChange } from "./stamps.js";
import { isUrl, untilUrlsChange } from "./urls.js";

export type Followed = SpecOptions & { readonly spec: string };

export interface Job<Result> {
  /** Reads the spec, and tells `observer` what it read. */
  run(observer: Observer): Promise<Result>;
  /** A run may find nothing new, because a source whose state is in doubt counts as changed. */
  onResult(result: Result): void | Promise<void>;
}

/** Runs a job now, and again whenever a file or a URL that it read changes, until `signal` aborts. */
export async function followSources<Result extends { readonly success: boolean }>(
  options: Followed,
  signal: AbortSignal,
  job: Job<Result>,
): Promise<void> {
  let sources: readonly string[] = [];
  let files: string[] = [];
  let urls: Stamps = new Map();
  const observer: Observer = {
    onStage: () => signal.throwIfAborted(),
    onSources(tried) {
      sources = tried;
    },
  };
  while (!signal.aborted) {
    // Stamps are taken before the reading, so that a save during the run is not lost.
    const [start, before] = [Date.now(), stampFiles(files)];
    const result = await unlessAborted(job.run(observer), signal);
    if (!result) return;
    await job.onResult(result);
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

/** Gives the URLs' latest stamps. */
async function untilChange(files: Stamps, urls: Stamps, options: Followed, signal: AbortSignal): Promise<Stamps> {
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

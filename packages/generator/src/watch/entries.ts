import { importsOf } from "../config/imports.js";
import { BrandwrightError } from "../diagnostics/diagnostic.js";
import type { GenerateOptions } from "../options/index.js";
import { run } from "../pipeline/run.js";
import { type Listener, watchSpec } from "./spec.js";
import { stampFiles, untilFilesChange } from "./stamps.js";

export interface Session {
  /** Where the config may be. Empty when there is none to follow. */
  readonly configFiles: readonly string[];
  /** Called at the start, and whenever the config or a module that it imports changes. */
  load(): Promise<readonly GenerateOptions[]>;
  /** Nothing is generated until the config is fixed. */
  onConfigError(error: BrandwrightError): void;
  listenerFor(entry: GenerateOptions): Listener;
}

/** Follows a config, and those of its entries that have `watch`, until `signal` aborts. The others run once a load. */
export async function watchEntries(session: Session, signal: AbortSignal): Promise<void> {
  while (!signal.aborted) {
    const stamps = stampFiles(importsOf(session.configFiles));
    const entries = await session.load().catch((error: unknown) => {
      if (!(error instanceof BrandwrightError)) throw error;
      session.onConfigError(error);
      return [];
    });
    if (signal.aborted) return;
    const round = new AbortController();
    const stop = (): void => round.abort();
    signal.addEventListener("abort", stop);
    try {
      await Promise.all([
        untilFilesChange(stamps, round.signal).then(stop),
        ...entries.map((entry) => follow(entry, round.signal, session.listenerFor(entry))),
      ]);
    } finally {
      stop();
      signal.removeEventListener("abort", stop);
    }
  }
}

async function follow(entry: GenerateOptions, signal: AbortSignal, listener: Listener): Promise<void> {
  if (entry.watch) await watchSpec(entry, signal, listener);
  else listener.onResult(await run(entry, listener));
}

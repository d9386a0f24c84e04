import { assertOptions, type GenerateOptions } from "../options/index.js";
import type { GenerateReport, GenerateResult } from "../pipeline/generate-result.js";
import { run } from "../pipeline/run.js";

/** The options of `generate()` that have no flag or config key. */
interface Controls {
  /** Ends `watch`. A run that it cuts short writes nothing. */
  signal?: AbortSignal | undefined;
  /** Under `watch`, is called after the first run, and after each later one that changes a file or a diagnostic. */
  onResult?: ((result: GenerateResult) => void) | undefined;
}

/**
 * Writes the client for a spec. Bad input rejects with a `BrandwrightError`, and leaves the output as it was.
 * With `watch` it settles only once `signal` aborts: with the last good report, or as a failure if there was none.
 */
export async function generate(given: GenerateOptions & Controls): Promise<GenerateReport> {
  const { signal, onResult, ...options } = { ...given };
  assertOptions(options, ["spec", "output"]);
  let kept: GenerateResult | undefined;
  if (options.watch) {
    const { watchSpec } = await import("../watch/spec.js");
    await watchSpec(options, signal ?? new AbortController().signal, {
      onResult(result) {
        if (result.success || !kept?.success) kept = result;
        onResult?.(result);
      },
    });
  } else kept = await run(options, { onStage: () => signal?.throwIfAborted() });
  if (kept?.success) return kept.data;
  throw kept ? kept.error : signal?.reason;
}

import { BrandwrightError, type Diagnostic, problemWith } from "../diagnostics/diagnostic.js";
import { type GenerateOptions, listed } from "../options/index.js";
import type { GenerateResult } from "../pipeline/generate-result.js";
import type { Observer } from "../pipeline/observer.js";
import { diagnosticsOf, run } from "../pipeline/run.js";
import { followSources } from "./sources.js";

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
  let told: string | undefined;
  await followSources(options, signal, {
    run: (observer) =>
      run(options, {
        ...observer,
        onStage(stage) {
          observer.onStage?.(stage);
          listener.onStage?.(stage);
        },
      }),
    onResult(result) {
      const telling = JSON.stringify(diagnosticsOf(result));
      if (telling !== told || (result.success && result.data.changed.length > 0)) listener.onResult(result);
      else listener.onNoNews?.();
      told = telling;
    },
  });
}

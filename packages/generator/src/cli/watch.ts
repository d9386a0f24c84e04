import { configCandidates } from "../config/index.js";
import { BrandwrightError } from "../diagnostics/diagnostic.js";
import type { GenerateOptions } from "../options/index.js";
import { watchEntries } from "../watch/entries.js";
import { type Listener, watchProblems } from "../watch/spec.js";
import { createProgress } from "./progress.js";
import { report } from "./report.js";
import { EXIT, paint, showDiagnostics } from "./terminal.js";

interface WatchRequest {
  /** The result of the first call to `load`, which was made to find out whether any entry has `watch`. */
  readonly first: readonly GenerateOptions[] | BrandwrightError;
  readonly load: () => Promise<readonly GenerateOptions[]>;
  readonly usesConfig: boolean;
  readonly config: string | undefined;
  readonly quiet: boolean;
}

export async function runWatch({ first, load, usesConfig, config, quiet }: WatchRequest): Promise<never> {
  if (!(first instanceof BrandwrightError)) watchable(first);
  const note = (text: string): void => {
    if (!quiet) process.stderr.write(`${paint(process.stderr, "aside", text)}\n`);
  };
  const listenerFor = (entry: GenerateOptions): Listener => {
    const progress = createProgress(entry.output, quiet);
    return {
      onStage: progress.onStage,
      onNoNews: progress.end,
      onResult(result) {
        report(entry, result, progress.end(), quiet);
        if (!result.success) note(`${entry.output}: left as it was; waiting for a change.`);
      },
    };
  };
  const stop = new AbortController();
  // Writing is synchronous, so a signal handler cannot interrupt it.
  for (const name of ["SIGINT", "SIGTERM"]) process.once(name, () => stop.abort());
  note("Watching for changes. Press Ctrl+C to stop.");
  await watchEntries(
    {
      configFiles: usesConfig ? configCandidates(process.cwd(), config) : [],
      load: async () => watchable(await load()),
      onConfigError(error) {
        showDiagnostics(error.diagnostics);
        note("Waiting for the config to change.");
      },
      listenerFor,
    },
    stop.signal,
  );
  // A download that hangs would keep the process alive until it timed out.
  process.exit(EXIT.done);
}

function watchable(entries: readonly GenerateOptions[]): readonly GenerateOptions[] {
  const problems = entries.filter(({ watch }) => watch).flatMap((entry) => watchProblems(entry));
  if (problems.length > 0) throw new BrandwrightError(problems);
  return entries;
}

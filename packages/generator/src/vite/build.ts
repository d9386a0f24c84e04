import { importsOf } from "../config/imports.js";
import { run } from "../pipeline/run.js";
import { isUrl } from "../watch/urls.js";
import type { BuildContext, Logger } from "./host.js";
import { logReport } from "./log.js";
import type { Source } from "./serve.js";

/** Generates every entry, and then throws with what went wrong in any. */
export async function build(context: BuildContext, source: Source, logger: Logger): Promise<void> {
  // For `vite build --watch`.
  const onSources = (files: readonly string[]): void => {
    for (const file of files) if (!isUrl(file)) context.addWatchFile(file);
  };
  onSources(importsOf(source.configFiles));
  const failures: string[] = [];
  for (const entry of await source.load()) {
    const result = await run(entry, { onSources });
    if (!result.success) failures.push(result.error.message);
    else if (entry.check && result.data.changed.length > 0) {
      failures.push([`The client in ${entry.output} is stale:`, ...result.data.changed].join("\n  "));
    } else logReport(logger, entry, result.data);
  }
  // Vite prints the stack, and ours would say nothing about the spec.
  const message = failures.join("\n\n");
  if (message !== "") throw Object.assign(new Error(message), { stack: message });
}

import { replaceControlCharacters } from "../diagnostics/frame.js";
import type { GenerateOptions } from "../options/index.js";
import type { GenerateResult } from "../pipeline/generate-result.js";
import { diagnosticsOf } from "../pipeline/run.js";
import { summaryOf } from "../pipeline/summary.js";
import { EXIT, type ExitCode, paint, showDiagnostics } from "./terminal.js";

/** Prints how a run ended, and gives the exit code for it. */
export function report(entry: GenerateOptions, result: GenerateResult, ms: number, quiet: boolean): ExitCode {
  const { stdout, stderr } = process;
  const output = replaceControlCharacters(entry.output);
  showDiagnostics(diagnosticsOf(result));
  if (!result.success) return EXIT.badInput;
  const { changed } = result.data;
  if (entry.check && changed.length > 0) {
    stderr.write(
      `The client in ${output} is stale:\n${changed.map((path) => `  ${replaceControlCharacters(path)}\n`).join("")}`,
    );
    return EXIT.finding;
  }
  if (!quiet) {
    const time = paint(stdout, "aside", `(${ms < 1000 ? `${Math.round(ms)} ms` : `${(ms / 1000).toFixed(1)} s`})`);
    stdout.write(`${paint(stdout, "done", output)}: ${summaryOf(result.data)} ${time}\n`);
  }
  return EXIT.done;
}

import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { render } from "../diagnostics/render.js";

export const EXIT = { done: 0, finding: 1, badInput: 2, internalError: 3 } as const;
export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

const STYLES = { done: "32", aside: "2" } as const;

/** The command line itself is wrong. */
export class UsageError extends Error {}

export function wantsColor(stream: NodeJS.WriteStream): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  return FORCE_COLOR ? FORCE_COLOR !== "0" : stream.isTTY === true && TERM !== "dumb";
}

let warningsMuted = false;

/** For `--quiet`, which every command takes. */
export function muteWarnings(): void {
  warningsMuted = true;
}

export function showDiagnostics(all: readonly Diagnostic[]): void {
  const diagnostics = warningsMuted ? all.filter(({ severity }) => severity === "error") : all;
  if (diagnostics.length > 0) process.stderr.write(`${render(diagnostics, { color: wantsColor(process.stderr) })}\n`);
}

export function paint(stream: NodeJS.WriteStream, style: keyof typeof STYLES, text: string): string {
  return wantsColor(stream) ? `\u001b[${STYLES[style]}m${text}\u001b[0m` : text;
}

/** A reader such as `head` may close the pipe early. The command still finishes, with the same exit code. */
export function ignoreClosedPipes(): void {
  for (const stream of [process.stdout, process.stderr]) {
    stream.on("error", (error: NodeJS.ErrnoException) => {
      if (error.code !== "EPIPE") throw error;
    });
  }
}

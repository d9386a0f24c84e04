import type { Diagnostic } from "./diagnostic-type.js";
import type { Findings, Problem } from "./findings.js";
import { type Locator, pointerOf } from "./location.js";
import { render } from "./render.js";

export type { Diagnostic };

/** Gives each finding its file and line, in reading order. With `strict`, warnings become errors. */
export function toDiagnostics(findings: Findings, sources: Locator, strict: boolean): Diagnostic[] {
  const all = findings.all;
  const locations = sources.locateAll(all.map((finding) => finding.at));
  return all
    .map(
      ({ severity, code, message, mend, at }, index): Diagnostic => ({
        severity: strict ? "error" : severity,
        code,
        message,
        ...(mend === undefined ? {} : { mend }),
        pointer: pointerOf(at),
        ...(locations[index] ?? { file: "", line: 0, column: 0 }),
      }),
    )
    .sort(inReadingOrder);
}

/** An error about a whole file, or about an option when `file` is empty. */
export function problemWith(file: string, { code, message, mend }: Problem): Diagnostic {
  return {
    severity: "error",
    code,
    message,
    ...(mend === undefined ? {} : { mend }),
    file,
    line: 0,
    column: 0,
    pointer: "",
  };
}

export function inReadingOrder<T extends Pick<Diagnostic, "file" | "line" | "column">>(a: T, b: T): number {
  if (a.file !== b.file) return a.file < b.file ? -1 : 1;
  return a.line - b.line || a.column - b.column;
}

/** The input cannot be used. `message` is the text that the command line prints. */
export class BrandwrightError extends Error {
  override readonly name = "BrandwrightError";
  readonly diagnostics: readonly Diagnostic[];

  constructor(diagnostics: readonly Diagnostic[]) {
    super(render(diagnostics, { color: false }));
    this.diagnostics = diagnostics;
  }
}

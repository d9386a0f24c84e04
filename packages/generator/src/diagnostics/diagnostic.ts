import type { Findings, Problem } from "./findings.js";
import { type Locator, pointerOf } from "./location.js";
import { render } from "./render.js";

/** Something wrong with the input, and where it is written. Plain data. */
export interface Diagnostic {
  readonly severity: "error" | "warning";
  /** Stable across releases, in kebab case. */
  readonly code: string;
  readonly message: string;
  /** What to do about it. */
  readonly mend?: string;
  /** A path relative to the working directory, or a URL without its credentials and query values. */
  readonly file: string;
  /** Starts at 1. It is 0, as is `column`, when the file could not be read. */
  readonly line: number;
  readonly column: number;
  /** A JSON pointer into `file`, such as `/components/schemas/Pet`. Empty for the file as a whole. */
  readonly pointer: string;
  /** A few numbered lines of `file`, with a caret under the spot. */
  readonly frame?: string;
}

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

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

/** A generated name that a change touches, by which lines of the user's code are traced back to it. */
export interface AffectedExport {
  /** A type, an operation, or an operation's `Args` or `Result` type, as the old client exports it. */
  readonly name: string;
  /** The property names that lead from that type to the changed part. Arrays, maps and unions add none. */
  readonly path: readonly string[];
  /** The enum values, tags, statuses or brands that came or went. */
  readonly values?: readonly string[];
}

/** One difference between two models. */
export interface Change {
  readonly severity: "breaking" | "warning" | "safe";
  /** Stable, in kebab case, and listed in docs/diff.md. */
  readonly code: string;
  /** What changed, in the client's names: `Pet.owner.name`, `getPet query.limit`. */
  readonly subject: string;
  readonly message: string;
  /** `deployed`: a client made from the old spec fails against the new server. `source`: code may stop compiling. */
  readonly breaks: readonly ("deployed" | "source")[];
  /** The operations that it reaches, by name. */
  readonly operations: readonly string[];
  readonly touched: readonly AffectedExport[];
}

/** A line of the user's code that compiles with the old client and not with the new one. */
export interface BrokenLine {
  /** Relative to the working directory. */
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** The compiler's message. */
  readonly message: string;
  /** The line itself, trimmed. */
  readonly text: string;
  /** The change that causes it, where that can be told. */
  readonly cause: Change | undefined;
}

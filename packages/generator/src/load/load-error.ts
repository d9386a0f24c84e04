import type { Place, Problem } from "../diagnostics/findings.js";

/** A recoverable problem in a document's text, at a character offset. */
export interface ParseWarning extends Problem {
  readonly offset: number;
}

/**
 * Thrown when a document cannot be read or parsed. Callers turn it into a diagnostic, so users never see this class.
 */
export class LoadError extends Error {
  readonly problem: Problem;
  /** An offset into the text, or a place whose document key is left out. */
  readonly where: number | Place;

  constructor(code: string, message: string, mend?: string, where: number | Place = "#") {
    super(message);
    this.problem = { code, message, mend };
    this.where = where;
  }
}

export function noBreakSpace(offset: number): ParseWarning {
  return {
    code: "no-break-space",
    message: "This is a no-break space (U+00A0). It is read as a plain space, as are any others outside values.",
    mend: "Replace them with plain spaces.",
    offset,
  };
}

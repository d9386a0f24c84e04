import type { Place, Problem } from "../diagnostics/findings.js";

/** A problem with the text of a document, at a character of it. */
export interface ParseWarning extends Problem {
  readonly offset: number;
}

/** Why a document cannot be used. Thrown while one is read or parsed; it never leaves this stage. */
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

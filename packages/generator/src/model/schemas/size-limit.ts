// Some schemas double in size at each level when inlined. This limit reports an error for them, where the generator
// would otherwise hang.
import type { Findings, Place } from "../../diagnostics/findings.js";
import { type Shape, UNKNOWN } from "../shape.js";
import { summaryOf, TooManyParts } from "../summary.js";

/** For one named schema, parameter or body. */
const MAX_PARTS = 100_000;

export class SizeLimit {
  readonly #findings: Findings;
  #spent = 0;
  #hasRunOut = false;

  constructor(findings: Findings) {
    this.#findings = findings;
  }

  spend(): void {
    if (++this.#spent > MAX_PARTS) throw new TooManyParts();
  }

  /** Runs one conversion. After a refusal the others are skipped, since each might take as long to fail. */
  limit(at: Place, convert: () => Shape): Shape {
    if (this.#hasRunOut) return UNKNOWN;
    try {
      this.#spent = 0;
      const shape = convert();
      // A part that is made once may stand in many places, and is written out in each.
      summaryOf(shape, MAX_PARTS);
      return shape;
    } catch (error) {
      if (!(error instanceof TooManyParts)) throw error;
      this.#hasRunOut = true;
      const message = `Written out, this schema has more than ${MAX_PARTS} parts.`;
      this.#findings.error("too-complex", at, message, "Move its nested schemas to components, and refer to them.");
      return UNKNOWN;
    }
  }
}

import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { Documents } from "../../load/documents.js";
import type { Sources } from "../../load/index.js";
import type { UnneededAction } from "../../load/overlay/unneeded-actions.js";
import type { Model } from "../../model/model.js";
import type { Departure } from "../departures/departure.js";
import type { Exchange } from "../exchange.js";
import type { Action } from "../mends/action.js";

/** The last three are no evidence: a proxy's error page, a body that was cut, and a status that fetch never shows. */
export type Verdict = "passes" | "departs" | "error-page" | "cut-body" | "hidden-status";

export interface Mending {
  /** To be applied after the overlays that the spec was opened with. */
  readonly actions: readonly Action[];
  /** What still departs afterwards, each with its reason. */
  readonly remaining: readonly Departure[];
}

/** Judges exchanges against one spec. `openVerifier(spec, options)` in `./index.js` makes one. */
export interface Verifier {
  /** An exchange's operation has to be one of this model's, or of another reading of the same spec. */
  readonly model: Model;
  /** With the overlays applied, and without inferred brands. */
  readonly documents: Documents;
  readonly sources: Sources;
  readonly warnings: readonly Diagnostic[];
  /** The actions of the overlays that the spec no longer needs, whatever the evidence. */
  readonly unneeded: readonly UnneededAction[];
  /** Judges an exchange, and keeps only what the report and the mends need. */
  add(exchange: Exchange): Promise<Verdict>;
  /** Sorted by place. */
  departures(): Departure[];
  /** `again` gives the exchanges once more, to find what lay behind a mended fault in those that were not kept. */
  mend(again?: () => AsyncIterable<Exchange>): Promise<Mending>;
}

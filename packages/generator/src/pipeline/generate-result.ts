// These types are public, so they import nothing of the pipeline, whose declarations would then ship too.
import type { BrandwrightError, Diagnostic } from "../diagnostics/diagnostic.js";

export interface GenerateReport {
  /** The files that were written or removed, or with `check` would have been, relative to `cwd`. */
  readonly changed: readonly string[];
  readonly warnings: readonly Diagnostic[];
  readonly operations: number;
  readonly models: number;
  readonly brands: number;
}

/** How one run ended. After a failure the output is as it was. */
export type GenerateResult =
  | { readonly success: true; readonly data: GenerateReport }
  | { readonly success: false; readonly error: BrandwrightError };

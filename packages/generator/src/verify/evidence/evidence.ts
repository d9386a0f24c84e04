import { BrandwrightError, problemWith } from "../../diagnostics/diagnostic.js";
import type { Problem } from "../../diagnostics/findings.js";
import type { Exchange } from "../exchange.js";

/** Why something that was read is no evidence. The keys are public, in the JSON report. */
export const SKIP_REASONS = {
  "other-host": "went to another host, or outside the base URL",
  asset: "loaded a page, a script, a style, a font or an image",
  preflight: "asked for CORS permission",
  "no-response": "got no response",
  redirect: "led to a redirect",
  "not-modified": "got a 304 without the cached body",
  "no-body": "had no recorded body",
  "cut-body": "had a body that was cut short",
  "error-page": "got a proxy's error page",
  "hidden-status": "had a status that fetch never shows",
  excluded: "belonged to an operation that --include or --exclude leaves out",
  "other-line": "held no error of the client",
  "altered-body": "had a body that the logger shortened or masked",
  "not-logged": "concerned a header, a file or an event, which a logged error does not hold",
  "not-json": "had an example that is not JSON, or that cannot be read",
  "not-asked": "had a media type that the client does not ask for",
  "refused-request": "got an undeclared refusal, which a guessed value or the credentials may have caused",
} as const;

export type SkipReason = keyof typeof SKIP_REASONS;

/** What a source of evidence yields. */
export type Evidence =
  | { readonly kind: "exchange"; readonly exchange: Exchange }
  | { readonly kind: "skipped"; readonly reason: SkipReason }
  /** A request to the API that no operation describes. The path is safe to print. */
  | { readonly kind: "unmatched"; readonly method: string; readonly path: string }
  /** Where the API was taken to be. `others` also had paths that match, and were left out. */
  | { readonly kind: "base"; readonly source: string; readonly url: string; readonly others: readonly string[] }
  | { readonly kind: "unreached"; readonly operation: string; readonly reason: string }
  /** The run cannot count as a pass, whatever else it saw. */
  | { readonly kind: "failure"; readonly problem: Problem };

export function skipped(reason: SkipReason): Evidence {
  return { kind: "skipped", reason };
}

export function badRecording(file: string, message: string, mend?: string): BrandwrightError {
  return new BrandwrightError([problemWith(file, { code: "invalid-recording", message, mend })]);
}

import type { Operation } from "../model/model.js";

/** One answer of a server to one operation, wherever it was recorded. */
export interface Exchange {
  readonly operation: Operation;
  readonly status: number;
  /** The response's headers, by lower-case name. A logged error has none. */
  readonly headers: Readonly<Record<string, string>>;
  /** The whole body after any content coding: as bytes, as decoded text, or as the JSON that a log or an example holds. */
  readonly body: Uint8Array | string | { readonly json: unknown };
  /** Where a person finds it, such as `traffic.har, entry 12`. It holds no recorded value. */
  readonly source: string;
  /** The credentials of the request, as far as they are known. No report or overlay may show them. */
  readonly secrets: readonly string[];
}

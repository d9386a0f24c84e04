import type { Place, Problem } from "../diagnostics/findings.js";

export type JsonObject = { [key: string]: unknown };

export function isObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** `at` is canonical: two references to one value give the same place. */
export type Resolution =
  | { readonly found: true; readonly value: unknown; readonly at: Place }
  | { readonly found: false; readonly problem: Problem };

/** A spec and every document that it refers to, as plain JSON trees that share no nodes. */
export interface Documents {
  readonly root: JsonObject;
  /** Follows one reference, written at `from`, one step. */
  resolve(reference: string, from: Place): Resolution;
}

import type { Place, Problem } from "../diagnostics/findings.js";

export type JsonObject = { [key: string]: unknown };

export function isObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Sets a member whose name comes from a document. Assigning to `__proto__` would set the prototype instead. */
export function setMember(object: JsonObject, key: string, value: unknown): void {
  if (key !== "__proto__") object[key] = value;
  else Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
}

/** `at` is canonical: two references to one value give the same place. */
export type Resolution =
  | { readonly found: true; readonly value: unknown; readonly at: Place }
  | { readonly found: false; readonly problem: Problem };

/** A number or a boolean as its document has it. */
export interface Spelling {
  readonly text: string;
  readonly isYaml: boolean;
}

/** A spec and every document that it refers to, as plain JSON trees that share no nodes. */
export interface Documents {
  readonly root: JsonObject;
  /** For a spec from HTTP. `url` is the one after redirects, without the credentials and the query. */
  readonly fetched: { readonly url: string; readonly askedHostname: string } | undefined;
  readonly hasDynamicAnchors: boolean;
  /** The spelling of a number or a boolean under `enum`, `const` or `default`. A first call parses its document again. */
  spellingAt(place: Place): Spelling | undefined;
  /** Follows one reference, written at `from`, one step. */
  resolve(reference: string, from: Place): Resolution;
}

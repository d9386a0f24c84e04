import type { Findings, Place } from "../diagnostics/findings.js";
import { type Documents, isObject, type JsonObject } from "../load/documents.js";
import type { Doc } from "./schema.js";

export type Version = "2.0" | "3.0" | "3.1" | "3.2";

export interface Located<T = JsonObject> {
  readonly value: T;
  readonly at: Place;
}

/** Reads values of an expected kind out of the documents, and reports those of another. */
export class Reader {
  readonly documents: Documents;
  readonly findings: Findings;
  readonly version: Version;
  /** Before 3.1, schemas were not JSON Schema, and their authors wrote them more loosely. */
  readonly hasLooseSchemas: boolean;
  /**
   * A cache, by kind of object, of the keyword that each unknown key is a typo of. The same keys occur thousands of
   * times.
   */
  readonly spellings: { [kind: string]: Map<string, string | undefined> } = {};

  constructor(documents: Documents, findings: Findings, version: Version) {
    this.documents = documents;
    this.findings = findings;
    this.version = version;
    this.hasLooseSchemas = version === "2.0" || version === "3.0";
  }

  /** Follows one reference, written in the object at `at`. */
  resolve(reference: string, at: Place, keyword = "$ref"): Located<unknown> | undefined {
    const target = this.documents.resolve(reference, at);
    if (target.found) return target;
    this.findings.add({ ...target.problem, severity: "error", at: `${at}/${keyword}` });
    return undefined;
  }

  /** The object at a place, or at the end of the references that start there. */
  object(value: unknown, at: Place): Located | undefined {
    if (value === undefined) return undefined;
    if (isObject(value)) {
      const reference = value["$ref"];
      if (typeof reference !== "string") return { value, at };
      // Nearly every reference leads straight to its object.
      const target = this.documents.resolve(reference, at);
      if (target.found && isObject(target.value) && target.value["$ref"] === undefined) return target as Located;
    }
    let current: Located<unknown> | undefined = { value, at };
    let seen: Set<Place> | undefined;
    while (current && isObject(current.value) && typeof current.value["$ref"] === "string") {
      seen ??= new Set();
      if (seen.has(current.at)) {
        this.findings.error("circular-ref", at, "These references only point at each other.", "Define one of them.");
        return undefined;
      }
      seen.add(current.at);
      current = this.resolve(current.value["$ref"], current.at);
    }
    if (!current || current.value === undefined || current.value === null) return undefined;
    if (isObject(current.value)) return current as Located;
    this.ignore(current.value, current.at, "an object");
    return undefined;
  }

  list(value: unknown, at: Place): readonly unknown[] {
    if (Array.isArray(value)) return value;
    if (value !== undefined && value !== null) this.ignore(value, at, "a list");
    return [];
  }

  ignore(value: unknown, at: Place, wanted: string): void {
    const plain = typeof value === "string" ? JSON.stringify(value) : undefined;
    const found = Array.isArray(value) ? "a list" : isObject(value) ? "an object" : (plain ?? `${value}`).slice(0, 60);
    this.findings.warn("invalid-value", at, `Expected ${wanted}, found ${found}; it is ignored.`, `Write ${wanted}.`);
  }
}

/** YAML reads an unquoted name such as `404` as a number. */
export function textOf(value: unknown): string | undefined {
  if (typeof value === "string") return value;
  return typeof value === "number" || typeof value === "boolean" ? String(value) : undefined;
}

export function isTrue(value: unknown): boolean {
  return value === true || value === "true";
}

export function docOf(source: JsonObject, heading?: unknown): Doc | undefined {
  const description = typeof source["description"] === "string" ? source["description"].trim() : "";
  const lead = typeof heading === "string" ? heading.trim() : "";
  const text = lead && !description.startsWith(lead) ? `${lead}${description && `\n\n${description}`}` : description;
  const deprecated = isTrue(source["deprecated"]);
  const written = source["default"] ?? undefined;
  const preset = typeof written === "number" && !Number.isFinite(written) ? undefined : written;
  return text || deprecated || preset !== undefined
    ? { text: text || undefined, deprecated, default: preset }
    : undefined;
}

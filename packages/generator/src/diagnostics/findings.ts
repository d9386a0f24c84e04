import { memoizedByText } from "../collections/memoized.js";

/**
 * A spot in the input: a document's key, `#`, and a JSON pointer that is escaped but not percent-encoded.
 * The root document's key is empty, so its places read `#/components/schemas/Pet`.
 */
export type Place = string;

/** The place of a member of the value at `parent`. */
export function inside(parent: Place, key: string | number): Place {
  return parent + (typeof key === "string" ? stepTo(key) : `/${key}`);
}

const stepTo = memoizedByText((key) => `/${key.replace(/[~/]/g, (sign) => (sign === "~" ? "~0" : "~1"))}`);
const unescaped = memoizedByText((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"));

/** The keys on the way from a document's root to `place`. */
export function keysOf(place: Place): string[] {
  const pointer = place.slice(place.indexOf("#") + 1);
  const keys = pointer.split("/").slice(1);
  return pointer.includes("~") ? keys.map(unescaped) : keys;
}

export interface Problem {
  /** Stable, in kebab case, and listed in docs/diagnostics.md. */
  readonly code: string;
  readonly message: string;
  readonly mend?: string | undefined;
}

/** A problem at a place. Lines and columns are found later, and only for what is shown. */
export interface Finding extends Problem {
  readonly severity: "error" | "warning";
  readonly at: Place;
}

/** Collects what the stages find, so that all of it is shown at once. */
export class Findings {
  readonly #found = new Map<string, Finding>();
  #failed = false;

  warn(code: string, at: Place, message: string, mend?: string): void {
    this.add({ severity: "warning", code, at, message, mend });
  }

  error(code: string, at: Place, message: string, mend?: string): void {
    this.add({ severity: "error", code, at, message, mend });
  }

  /** A schema that several others extend is read several times, but reported once. */
  add(finding: Finding): void {
    this.#failed ||= finding.severity === "error";
    this.#found.set(`${finding.code} ${finding.at} ${finding.message}`, finding);
  }

  withdraw(isObsolete: (finding: Finding) => boolean): void {
    for (const [key, finding] of this.#found) if (isObsolete(finding)) this.#found.delete(key);
  }

  get failed(): boolean {
    return this.#failed;
  }

  get all(): readonly Finding[] {
    return [...this.#found.values()];
  }
}

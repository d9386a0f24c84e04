// The location that a comparison has reached in the two specs, and the differences that it has found.
import type { Place } from "../diagnostics/findings.js";
import type { Doc } from "../normalize/schema.js";
import type { Code, Direction } from "./rules.js";
import { canonical } from "./shapes/fingerprint.js";

/** A type, an operation or a pair of shapes that is compared only once, however many others refer to it. */
export interface ComparisonUnit {
  /** `type` and `operation` have a name of their own. `inner` is a pair of shapes that only its users name. */
  readonly kind: "type" | "operation" | "inner" | "document";
  /** The old client's export that paths start from. */
  readonly name: string;
  /** The name with which the subject of a change starts in the report. */
  readonly label: string;
  readonly operation?: string;
  readonly direction?: Direction;
  readonly users: DiffLocation[];
  readonly uses: Set<ComparisonUnit>;
}

export interface DiffLocation {
  readonly unit: ComparisonUnit;
  /** From the unit, as in `AffectedExport`. */
  readonly path: readonly string[];
  /** The path as the report prints it, such as `.tags[].name`. */
  readonly trail: string;
  /** The nearest place in the spec. Differences that agree in it and in `below` are one change. */
  readonly at: Place;
  readonly below: string;
}

export interface Difference {
  readonly code: Code;
  readonly location: DiffLocation;
  readonly message: string;
  readonly values: readonly string[];
}

export function unitOf(parts: Omit<ComparisonUnit, "users" | "uses">): ComparisonUnit {
  return { ...parts, users: [], uses: new Set() };
}

export function startOf(unit: ComparisonUnit, at: Place, trail = "", path: readonly string[] = []): DiffLocation {
  return { unit, path, trail, at, below: "" };
}

export function intoProperty(
  location: DiffLocation,
  { name, at }: { readonly name: string; readonly at: Place },
): DiffLocation {
  return { unit: location.unit, path: [...location.path, name], trail: `${location.trail}.${name}`, at, below: name };
}

/** A step into an array, a map or a variant, which has no place of its own. */
export function intoPart(location: DiffLocation, step: string): DiffLocation {
  return { ...location, trail: location.trail + step, below: location.below + step };
}

export class Differences {
  readonly all: Difference[] = [];
  /**
   * Discriminator properties whose changed values are already reported on their union, so they are not reported again.
   */
  readonly coveredByUnion = new Map<Place, Difference>();

  add(code: Code, location: DiffLocation, message: string, values: readonly unknown[] = []): Difference {
    const difference = { code, location, message, values: values.map(String) };
    this.all.push(difference);
    return difference;
  }

  /** Compares `deprecated` and `default`. A changed description is not reported. */
  docs(before: Doc | undefined, after: Doc | undefined, location: DiffLocation): void {
    if (after?.deprecated && !before?.deprecated) this.add("deprecated", location, "Is now deprecated");
    const [old, now] = [before?.default, after?.default].map((value) =>
      value === undefined ? "none" : canonical(value),
    );
    if (old !== now) this.add("default-changed", location, `The default changed from ${old} to ${now}`);
  }
}

// Where a comparison stands, and what it has found there.
import type { Place } from "../diagnostics/findings.js";
import type { Doc } from "../normalize/schema.js";
import type { Code, Direction } from "./rules.js";
import { canonical } from "./shapes/fingerprint.js";

/** One thing that is compared once, however many others use it. */
export interface Unit {
  /** `type` and `operation` have a name of their own. `inner` is a pair of shapes that only its users name. */
  readonly kind: "type" | "operation" | "inner" | "document";
  /** The old client's export that paths start from. */
  readonly name: string;
  /** What subjects start with. */
  readonly label: string;
  readonly operation?: string;
  readonly direction?: Direction;
  readonly users: Site[];
  readonly uses: Set<Unit>;
}

export interface Site {
  readonly unit: Unit;
  /** From the unit, as in `Touched`. */
  readonly path: readonly string[];
  /** The same way for a reader, such as `.tags[].name`. */
  readonly trail: string;
  /** The nearest place in the spec. Differences that agree in it and in `below` are one change. */
  readonly at: Place;
  readonly below: string;
}

export interface Difference {
  readonly code: Code;
  readonly site: Site;
  readonly message: string;
  readonly values: readonly string[];
}

export function unitOf(parts: Omit<Unit, "users" | "uses">): Unit {
  return { ...parts, users: [], uses: new Set() };
}

export function startOf(unit: Unit, at: Place, trail = "", path: readonly string[] = []): Site {
  return { unit, path, trail, at, below: "" };
}

export function intoProperty(site: Site, { name, at }: { readonly name: string; readonly at: Place }): Site {
  return { unit: site.unit, path: [...site.path, name], trail: `${site.trail}.${name}`, at, below: name };
}

/** A step into an array, a map or a variant, which has no place of its own. */
export function intoPart(site: Site, step: string): Site {
  return { ...site, trail: site.trail + step, below: site.below + step };
}

export class Differences {
  readonly all: Difference[] = [];
  /** The places of tag properties whose changed values a union's own difference already tells. */
  readonly retold = new Map<Place, Difference>();

  add(code: Code, site: Site, message: string, values: readonly unknown[] = []): Difference {
    const difference = { code, site, message, values: values.map(String) };
    this.all.push(difference);
    return difference;
  }

  /** Descriptions are no change. */
  docs(before: Doc | undefined, after: Doc | undefined, site: Site): void {
    if (after?.deprecated && !before?.deprecated) this.add("deprecated", site, "Is now deprecated");
    const [old, now] = [before?.default, after?.default].map((value) =>
      value === undefined ? "none" : canonical(value),
    );
    if (old !== now) this.add("default-changed", site, `The default changed from ${old} to ${now}`);
  }
}

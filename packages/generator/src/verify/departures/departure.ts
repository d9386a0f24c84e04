import type { Place } from "../../diagnostics/findings.js";
import type { Operation } from "../../model/model.js";

export type DepartureKind =
  /** `null` where it is not allowed. */
  | "null"
  /** A required property is absent. */
  | "missing"
  | "type"
  | "enum"
  /** A union's tag is absent, or is none of those listed. */
  | "tag"
  /** A value breaks what its brand promises. */
  | "constraint"
  | "status"
  | "media-type"
  | "header"
  /** The body is empty or cannot be read. */
  | "body";

/** One way in which a server departs from one schema of its spec, however often it was seen. */
export interface Departure {
  readonly kind: DepartureKind;
  /** The schema at fault, or else the response or the operation. `Sources.locateAll` gives its file and line. */
  readonly at: Place;
  /** In words, such as `a string`. */
  readonly expected: string;
  /** In words, such as `null`. It holds no recorded value apart from an enum value or a tag. */
  readonly seen: string;
  /** The number of exchanges that showed it. */
  readonly count: number;
  /** Sorted by name. */
  readonly operations: readonly Operation[];
  /** The source of the first exchange that showed it. */
  readonly source: string;
  /** It is `null` in an optional property, which `--nullable-optionals` allows. */
  readonly isNullableOptional: boolean;
  /** A sentence that says why no action can mend it. Absent when one can. */
  readonly unmendable?: string;
}

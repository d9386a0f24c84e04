import type { Members } from "../../checks/objects-and-arrays.js";
import { own } from "../../client/values.js";
import type { Path } from "../../pages/pager.js";
import type { OperationDescription } from "../description.js";
import { membersOf, Sketch } from "../values/slot.js";
import type { Row } from "./table.js";

/** A valid request, as the store sees it. */
export interface Visit {
  readonly name: string;
  readonly operation: OperationDescription;
  readonly args: Members;
  readonly url: URL;
  /** The request's path without the base URL's. */
  readonly path: string;
  /** The entities that the path leads through, by kind. */
  readonly named: Map<string, Row>;
}

export type Outcome =
  | { readonly kind: "refused"; readonly status: 404 | 409; readonly message: string }
  | {
      readonly kind: "done";
      /** What the response's body is made around. */
      readonly given?: unknown;
      readonly headers?: Members;
      readonly isCreated?: boolean;
    };

/** Puts a value into the sketch of a response. */
export function placed(holder: unknown, [key, ...rest]: Path, value: unknown): unknown {
  if (key === undefined) return value;
  const members = membersOf(holder);
  return new Sketch({ ...members, [key]: placed(own(members, key), rest, value) }, true);
}

import type { Place } from "../../diagnostics/findings.js";
import type { Operation } from "../../model/model.js";
import type { Tag } from "../../model/shape.js";
import type { Schema } from "../../normalize/schema.js";
import type { Verdict } from "../judge/verifier.js";
import type { Slot } from "./slots.js";

/** One thing that is wrong in one exchange, with what a mend has to know. Equal faults make one departure. */
export type Fault = {
  /** The schema at fault. */
  readonly at: Place;
  /** Where the value stands, when the fault is in a value. */
  readonly slot?: Slot;
  /** The value at the slot, or the body. It is dropped once it is counted. */
  readonly value?: unknown;
} & (
  | { readonly cause: "null" | "type"; readonly slot: Slot }
  /** Another value than a list where a schema has `items` but no `type`. */
  | { readonly cause: "typeless-items"; readonly slot: Slot }
  /** An item of `items: [A, B]` fits the schema of another position. */
  | { readonly cause: "no-tuple"; readonly slot: Slot }
  | { readonly cause: "big-integer"; readonly slot: Slot }
  | { readonly cause: "missing"; readonly slot: Slot; readonly name: string }
  /** With `isAtUse`, the list is a shared constant, and `at` is the slot. */
  | { readonly cause: "enum"; readonly slot: Slot; readonly isAtUse: boolean }
  /** `at` has the discriminator, and `choice` the members. */
  | { readonly cause: "absent-tag"; readonly slot: Slot; readonly property: string; readonly choice: Schema }
  /** `at` has the members, or is the schema that they extend. */
  | {
      readonly cause: "unknown-tag";
      readonly slot: Slot;
      readonly property: string;
      readonly tag: Tag;
      readonly holder: Schema;
    }
  /** With `keywords`, the brand itself is wrong, and these stand at `at`. Without, only this use is. */
  | { readonly cause: "brand"; readonly slot: Slot; readonly brand: string; readonly keywords?: readonly string[] }
  | { readonly cause: "key"; readonly slot: Slot }
  | { readonly cause: "header"; readonly slot: Slot; readonly name: string }
  /** `type` is empty when there is no body. */
  | { readonly cause: "status"; readonly operation: Operation; readonly status: number; readonly type: string }
  | { readonly cause: "media-type"; readonly slot: Slot; readonly type: string; readonly declared: string }
  | { readonly cause: "unmendable"; readonly seen: string; readonly reason: string }
);

export interface Judgement {
  readonly verdict: Verdict;
  readonly faults: readonly Fault[];
  /** The whole body, as a last place to admit what no schema inside it can. */
  readonly body?: { readonly slot: Slot; readonly value: unknown };
  /** What passed and has to go on passing: `list <place>` for typeless `items`, and `success <route> <status>`. */
  readonly notes: ReadonlySet<string>;
}

function detailOf(fault: Fault): string {
  switch (fault.cause) {
    case "null":
    case "type":
    case "media-type":
    case "header":
      // Several uses may end in one schema, and each use of a shared response is mended on its own.
      return [
        ...fault.slot.schemas.map(({ at }) => at),
        fault.slot.response?.isShared ? fault.slot.response.usedAt : "",
        fault.cause === "media-type" ? fault.type : "",
      ].join(" ");
    case "missing":
      return fault.name;
    case "unknown-tag":
      return JSON.stringify(fault.tag);
    case "brand":
      return String(fault.keywords ?? "");
    case "status":
      return `${fault.status} ${fault.type}`;
    case "unmendable":
      return fault.seen;
    default:
      return "";
  }
}

export function keyOf(fault: Fault): string {
  return `${fault.at} ${fault.cause} ${detailOf(fault)}`;
}

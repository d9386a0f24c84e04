import type { Place } from "../../diagnostics/findings.js";
import type { ActionWriter } from "./writer.js";

/** Turns `items: [A, B]` into a list in which each item is an `A` or a `B`. */
export function allowAnyOrder(at: Place, writer: ActionWriter): void {
  const { items } = writer.objectAt(at);
  writer.remove(at, "items");
  writer.update(at, { items: { anyOf: items } });
}

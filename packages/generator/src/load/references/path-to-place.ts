import { keysOf, type Place } from "../../diagnostics/findings.js";
import { documentKeyOf } from "../../diagnostics/location.js";
import type { Documents, JsonObject } from "../documents.js";

/** The values from a document's root down to a place. */
export function valuesOnPathTo(at: Place, documents: Documents): unknown[] {
  const key = documentKeyOf(at);
  const other = key === "" ? undefined : documents.resolve("#", `${key}#`);
  const trail: unknown[] = [other ? other.found && other.value : documents.root];
  for (const step of keysOf(at)) {
    const value = trail.at(-1);
    trail.push(typeof value === "object" && value !== null ? (value as JsonObject)[step] : undefined);
  }
  return trail;
}

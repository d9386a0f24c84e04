// Some converters wrap a schema in `items` and give it no `type`. The client reads that as a list.
import type { Place } from "../../diagnostics/findings.js";
import { isObject, type JsonObject } from "../../load/documents.js";
import { keywordsOf } from "./widen-type.js";
import type { ActionWriter } from "./writer.js";

/** In characters of JSON. A longer schema is referred to where it stands, so that the backend's edits to it count. */
const MAX_COPIED = 400;

/** The same converters write the type `null` as `{ nullable: true }`, which to the letter allows anything. */
function unwrapped(items: JsonObject): JsonObject {
  const members: unknown[] = Array.isArray(items["anyOf"]) ? items["anyOf"] : [];
  const typed = members.filter((it) => !(isObject(it) && it["nullable"] === true && keywordsOf(it).length === 0));
  if (typed.length === members.length) return items;
  const { anyOf: _, ...rest } = items;
  return { ...rest, ...(typed.length > 0 && { anyOf: typed }), nullable: true };
}

/** `seen` describes the values, for `items` that say nothing about them. */
export function unwrapItems(at: Place, seen: readonly JsonObject[], keepsList: boolean, writer: ActionWriter): void {
  const items = writer.objectAt(`${at}/items`);
  const isObjectOnly = seen.every(({ type }) => type === "object");
  const isReferred = isObjectOnly && JSON.stringify(items).length > MAX_COPIED;
  let inner = isReferred ? { type: "object", allOf: [writer.reference(`${at}/items`, at)] } : unwrapped(items);
  if (keywordsOf(inner).length === 0) inner = { ...inner, ...(seen.length > 1 ? { anyOf: seen } : seen[0]) };
  if (keepsList) {
    writer.update(at, {
      anyOf: [
        { type: "array", items: {} },
        { ...(isObjectOnly && { type: "object" }), ...inner },
      ],
    });
    return;
  }
  if (!isReferred) writer.remove(at, "items");
  writer.update(at, inner);
}

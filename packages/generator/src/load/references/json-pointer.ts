import { inside } from "../../diagnostics/findings.js";
import { isObject, type JsonObject } from "../documents.js";
import { percentDecode } from "../fetch/address.js";
import type { Target } from "./document-cache.js";

/** How far a pointer got. `rest` holds the segments that are left, as written, and is empty when it got there. */
export interface Descent {
  readonly reached: Target;
  readonly rest: readonly string[];
}

/** `through` follows a `$ref` that stands in the way, as when all of `components/schemas` is in another file. */
export function descend(
  start: Target,
  pointer: string,
  through: (reference: string, holder: Target) => Target | undefined,
): Descent {
  const segments = pointer.split("/").slice(1);
  let reached = start;
  let index = 0;
  for (let segment = segments[0]; segment !== undefined; segment = segments[index]) {
    const member = memberOf(reached, keyOfSegment(segment)) ?? memberOf(reached, unescapeSegment(segment));
    const reference = !member && isObject(reached.value) ? reached.value.$ref : undefined;
    const next = typeof reference === "string" ? through(reference, reached) : member;
    if (!next) break;
    if (member) index++;
    reached = next;
  }
  return { reached, rest: segments.slice(index) };
}

export function keyOfSegment(segment: string): string {
  return unescapeSegment(percentDecode(segment));
}

function unescapeSegment(segment: string): string {
  return segment.includes("~") ? segment.replaceAll("~1", "/").replaceAll("~0", "~") : segment;
}

function memberOf({ value, at }: Target, key: string): Target | undefined {
  if (typeof value !== "object" || value === null || !Object.hasOwn(value, key)) return undefined;
  if (Array.isArray(value) && key === "length") return undefined;
  return { value: (value as JsonObject)[key], at: inside(at, key) };
}

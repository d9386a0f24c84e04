// Parsing loses how a number was written: `1.10` becomes 1.1, and a 64-bit integer is rounded. Few specs need to know,
// so the text is scanned again only when a later stage asks.
import { inside, type Place } from "../../diagnostics/findings.js";
import type { Spelling } from "../documents.js";
import type { Document } from "../fetch/retrieve.js";
import type { Sources } from "../sources.js";

const HOLDS_VALUES = new Set(["enum", "const", "x-extensible-enum", "default"]);

/** The spellings of all the numbers and booleans that a document lists as values, found in one scan. */
export function spellingsIn({ key, value }: Document, sources: Sources): ReadonlyMap<Place, Spelling> {
  const places: Place[] = [];
  const visit = (holder: object, at: Place, isListed: boolean): void => {
    for (const [name, member] of Object.entries(holder)) {
      const isValue = isListed || HOLDS_VALUES.has(name);
      if (typeof member === "object" && member !== null) visit(member, inside(at, name), isValue);
      else if (isValue && (typeof member === "number" || typeof member === "boolean")) places.push(inside(at, name));
    }
  };
  if (typeof value === "object" && value !== null) visit(value, `${key}#`, false);
  return sources.spellingsAt(places);
}

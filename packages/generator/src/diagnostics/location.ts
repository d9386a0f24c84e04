import type { Place } from "./findings.js";

/** Where a place is written. `line` and `column` start at 1, and are 0 when the file could not be read. */
export interface Location {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly frame?: string;
  /** The pointer into `file`, where an overlay has made it differ from the place's own. */
  readonly pointer?: string;
}

export interface Locator {
  /** Takes all places at once, so that each document is scanned once. The result is in the same order. */
  locateAll(places: readonly Place[]): Location[];
}

/** The place of a character, for a problem in the text that no JSON pointer can name. */
export function atOffset(documentKey: string, offset: number): Place {
  return `${documentKey}#@${offset}`;
}

export function offsetOf(place: Place): number | undefined {
  const hash = place.indexOf("#");
  return place[hash + 1] === "@" ? Number(place.slice(hash + 2)) : undefined;
}

export function documentKeyOf(place: Place): string {
  return place.slice(0, Math.max(0, place.indexOf("#")));
}

export function pointerOf(place: Place): string {
  const hash = place.indexOf("#");
  return place[hash + 1] === "/" ? place.slice(hash + 1) : "";
}

import { keysOf, type Place } from "../diagnostics/findings.js";
import { Lines } from "../diagnostics/frame.js";
import { documentKeyOf, type Location, type Locator, offsetOf, pointerOf } from "../diagnostics/location.js";
import type { Spelling } from "./documents.js";
import { PointerTree, type Scan } from "./parse/positions.js";

/** What is known about one document. The fields are filled in as reading and parsing succeed. */
export interface Source {
  readonly name: string;
  /** Decodes again on each call: bytes take less memory than text, and most runs show nothing. */
  text?: () => string;
  scan?: Scan;
}

/** The text of everything that was read, to say where a place is written. */
export class Sources implements Locator {
  readonly #sources = new Map<string, Source>();
  readonly #files = new Set<string>();
  readonly #edited = new Map<string, (place: Place) => Place>();

  /** Every absolute path and URL that was tried, the missing ones too: what a watcher has to watch. */
  get files(): readonly string[] {
    return [...this.#files];
  }

  tried(file: string): void {
    this.#files.add(file);
  }

  /** Gives the key that the source is known by: `wanted`, unless that is taken. */
  add(wanted: string, source: Source): string {
    let key = wanted;
    for (let count = 2; this.#sources.has(key); count++) key = `${wanted}~${count}`;
    this.#sources.set(key, source);
    return key;
  }

  /** Says that a document is no longer as its text has it. `trace` gives the place where a part is written. */
  edited(key: string, trace: (place: Place) => Place): void {
    this.#edited.set(key, trace);
  }

  /** Each call scans the document. For many places, use `locateAll`. */
  locate(place: Place): Location {
    const written = this.#writtenAt(place);
    return this.#locatorFor(documentKeyOf(written), [written])(written);
  }

  locateAll(asked: readonly Place[]): Location[] {
    const places = asked.map((place) => this.#writtenAt(place));
    const groups = new Map<string, Place[]>();
    for (const place of places) {
      const group = groups.get(documentKeyOf(place));
      if (group) group.push(place);
      else groups.set(documentKeyOf(place), [place]);
    }
    const found = new Map<Place, Location>();
    for (const [key, group] of groups) {
      const locate = this.#locatorFor(key, group);
      for (const place of group) found.set(place, locate(place));
    }
    return places.flatMap((place, index) => {
      const location = found.get(place);
      return location && place !== asked[index] ? { ...location, pointer: pointerOf(place) } : (location ?? []);
    });
  }

  /** How the numbers and booleans at some places are written. Each document among them is scanned once. */
  spellingsAt(places: readonly Place[]): Map<Place, Spelling> {
    const trees = new Map<string, PointerTree>();
    const nodes = places.map((place): [Place, PointerTree] => {
      const written = this.#writtenAt(place);
      const tree = trees.get(documentKeyOf(written)) ?? new PointerTree();
      trees.set(documentKeyOf(written), tree);
      return [place, tree.add(keysOf(written))];
    });
    for (const [key, tree] of trees) {
      const { scan, text } = this.#sources.get(key) ?? {};
      if (text) scan?.(text(), tree);
    }
    return new Map(nodes.flatMap(([place, { spelling }]) => (spelling ? [[place, spelling]] : [])));
  }

  #writtenAt(place: Place): Place {
    const trace = offsetOf(place) === undefined ? this.#edited.get(documentKeyOf(place)) : undefined;
    return trace?.(place) ?? place;
  }

  #locatorFor(key: string, places: readonly Place[]): (place: Place) => Location {
    const source = this.#sources.get(key);
    const file = source?.name ?? key;
    const text = source?.text?.();
    if (text === undefined) return () => ({ file, line: 0, column: 0 });
    if (text === "") return () => ({ file, line: 1, column: 1 });
    const tree = new PointerTree();
    for (const place of places) tree.add(keysOf(place));
    if (tree.members.size > 0) source?.scan?.(text, tree);
    const lines = new Lines(text);
    return (place) => ({ file, ...lines.at(offsetOf(place) ?? tree.nearestOffset(keysOf(place))) });
  }
}

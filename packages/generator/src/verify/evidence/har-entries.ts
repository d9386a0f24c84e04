import { isObject, type JsonObject } from "../../load/documents.js";
import { badRecording } from "./evidence.js";
import { MAX_ENTRY_LENGTH, type Recording, tooLarge } from "./recording.js";

const [QUOTE, BACKSLASH, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [34, 92, 91, 93, 123, 125];
/** The members of `log` stand inside two objects, and the entries inside their list too. */
const [LOG_DEPTH, ENTRY_DEPTH] = [2, 3];
const KEY_WINDOW = 256;
const SAVE_AGAIN = "Save it again from the browser's Network panel.";

/** Cuts the texts of `log.entries` out of a JSON text that arrives in pieces. */
class EntryScanner {
  depth = 0;
  list: "ahead" | "open" | "closed" = "ahead";
  /** The start of an entry that an earlier piece left unfinished. */
  pending = "";
  #inString = false;
  #isEscaped = false;
  #before = "";

  scan(piece: string): string[] {
    const entries: string[] = [];
    let start = this.pending ? 0 : -1;
    let inString = this.#inString;
    let index = this.#isEscaped ? 1 : 0;
    for (; index < piece.length; index++) {
      const code = piece.charCodeAt(index);
      if (code === QUOTE) inString = !inString;
      else if (inString) {
        if (code === BACKSLASH) index++;
      } else if (code === OPEN_OBJECT || code === OPEN_LIST) {
        if (this.list === "open" && this.depth === ENTRY_DEPTH) start = index;
        if (code === OPEN_LIST && this.list === "ahead" && this.depth === LOG_DEPTH) {
          const before = this.#before + piece.slice(Math.max(0, index - KEY_WINDOW), index);
          if (/"entries"\s*:\s*$/.test(before)) this.list = "open";
        }
        this.depth++;
      } else if (code === CLOSE_OBJECT || code === CLOSE_LIST) {
        this.depth--;
        if (this.list !== "open") continue;
        if (this.depth === LOG_DEPTH) this.list = "closed";
        if (this.depth !== ENTRY_DEPTH) continue;
        entries.push(this.pending + piece.slice(start, index + 1));
        [this.pending, start] = ["", -1];
      }
    }
    if (start >= 0) this.pending += piece.slice(start);
    [this.#inString, this.#isEscaped, this.#before] = [inString, index > piece.length, piece.slice(-KEY_WINDOW)];
    return entries;
  }
}

/** The entries of a HAR file with their numbers, which start at 1. Only one is in memory at a time. */
export async function* harEntries({ name, text }: Recording): AsyncGenerator<[entry: JsonObject, number: number]> {
  const scanner = new EntryScanner();
  let number = 0;
  for await (const piece of text()) {
    for (const source of scanner.scan(piece)) {
      const entry = parseJson(source);
      number++;
      if (!isObject(entry)) throw badRecording(name, `Entry ${number} of the HAR file is not valid JSON.`, SAVE_AGAIN);
      yield [entry, number];
    }
    if (scanner.pending.length > MAX_ENTRY_LENGTH) throw tooLarge(name, `Entry ${number + 1}`, MAX_ENTRY_LENGTH);
  }
  if (scanner.list === "ahead") throw badRecording(name, 'This is no HAR file: it has no "log.entries".', SAVE_AGAIN);
  if (scanner.depth !== 0) throw badRecording(name, `The HAR file breaks off after entry ${number}.`, SAVE_AGAIN);
}

/** `undefined` for text that is not JSON. The parser's own message would quote the recording. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

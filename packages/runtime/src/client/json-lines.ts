import type { Check } from "../checks/context.js";
import type { Decoder } from "./exact-integers.js";
import type { Progress } from "./lines.js";
import { isHtml, typeOf } from "./media-types.js";
import type { Reader, Reading } from "./operation.js";
import { parseJson, unreadable, wrongType } from "./response-readers.js";
import { openStream } from "./stream.js";

const RECORD_SEPARATOR = "\x1e";

/** Reads JSON Lines, and JSON text sequences (RFC 7464), whose records begin with a separator and may span lines. */
export function jsonLines(check?: Check, decoder?: Decoder): Reader {
  // In a sequence, only the white space after a number or a literal shows that none of it was lost.
  const readRecord = (record: string): Reading =>
    /^\s*[\w.+-]+$/.test(record) ? unreadable(record, "JSON", "a truncated record") : parseJson(record, check, decoder);

  async function* parse(lines: AsyncIterable<string>, progress: Progress): AsyncGenerator<Reading> {
    let isSequence = false;
    let record = "";
    for await (const line of lines) {
      const [continuation = "", ...starts] = line.split(RECORD_SEPARATOR);
      record += continuation;
      for (const start of starts) {
        if (record.trim()) yield readRecord(record);
        record = start;
        isSequence = true;
      }
      if (isSequence && progress.isCut) break;
      // An indented line is in the middle of a record. Trying to parse at each would take quadratic time.
      const mayBeWhole = !isSequence || !/^\s/.test(line);
      const reading = mayBeWhole && record.trim() ? parseJson(record, check, decoder) : undefined;
      if (reading && !(isSequence && reading.unreadable)) {
        record = "";
        yield reading;
      } else if (record) {
        record += "\n";
      }
    }
    if (record.trim()) yield readRecord(record);
  }

  return async (response, call) =>
    isHtml(typeOf(response)) ? wrongType(response, "JSON Lines") : { data: openStream(call, response, parse) };
}

import type { Check } from "../checks/context.js";
import type { Decoder } from "./exact.js";
import { isHtml, typeOf } from "./media-types.js";
import type { Reader, Reading } from "./operation.js";
import { parseJson, wrongType } from "./readers.js";
import { openStream } from "./stream.js";

const RECORD_SEPARATOR = "\x1e";

/** Reads JSON Lines, and JSON text sequences (RFC 7464), whose records begin with a separator and may span lines. */
export function jsonLines(check?: Check, decoder?: Decoder): Reader {
  async function* parse(lines: AsyncIterable<string>): AsyncGenerator<Reading> {
    let isSequence = false;
    let record = "";
    for await (const line of lines) {
      const [continuation = "", ...starts] = line.split(RECORD_SEPARATOR);
      record += continuation;
      for (const start of starts) {
        if (record.trim()) yield parseJson(record, check, decoder);
        record = start;
        isSequence = true;
      }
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
    if (record.trim()) yield parseJson(record, check, decoder);
  }

  return async (response, call) =>
    isHtml(typeOf(response)) ? wrongType(response, "JSON Lines") : { data: openStream(call, response, parse) };
}

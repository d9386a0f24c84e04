// Dates in requests and responses. These wrap the usual parts, so a client without `--dates` holds none of this.
import type { Check } from "../checks/context.js";
import { isDateObject } from "../checks/date-time.js";
import { revive } from "../checks/dates.js";
import type { Decoder } from "./exact-integers.js";
import { refuse } from "./failures.js";
import type { BodyEncoder, Reader, Writer } from "./operation.js";
import { checked } from "./response-readers.js";

/** Revives Dates, and then checks the data or hands it to another decoder. */
export function dated(next?: Decoder): Decoder {
  return (check, data, source, wrap) => {
    const revived = revive(check, data);
    return next ? next(check, revived, source, wrap) : checked(revived, check);
  };
}

/** For a reader that may check without a decoder. Dates inside the value are revived in place. */
export function reviving(check: Check): Check {
  return (value, key, c) => check(revive(check, value), key, c);
}

/** For a body that may be a date-time as a whole, which cannot be revived in place. */
export function withDates(reader: Reader, check: Check): Reader {
  return async (response, call) => {
    const reading = await reader(response, call);
    return reading.unreadable ? reading : { ...reading, data: revive(check, reading.data) };
  };
}

/** Refuses a Date that RFC 3339 cannot spell. JSON would write an invalid one as `null`. */
export const validDates: Writer = (call, args) => {
  const seen = new Set<unknown>();
  const visit = (value: unknown, path: string): void => {
    if (isDateObject(value)) {
      const year = value.getUTCFullYear();
      if (year >= 0 && year <= 9999) return;
      call.writing = path;
      refuse(Number.isNaN(year) ? "is an invalid Date" : "is a Date outside the years 0 to 9999");
    }
    if (typeof value !== "object" || !value || ArrayBuffer.isView(value) || seen.has(value)) return;
    seen.add(value);
    for (const [name, member] of Object.entries(value)) visit(member, path ? `${path}.${name}` : name);
  };
  visit(args, "");
};

/** For a text body that may be a date-time as a whole. */
export function dateBody(encode: BodyEncoder): BodyEncoder {
  return (body, contentType) => encode(isDateObject(body) ? body.toISOString() : body, contentType);
}

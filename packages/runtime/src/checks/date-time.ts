// Reads the text of a date-time. `Date.parse` is not used, since engines differ on all but one spelling of it.
import { isDate } from "./formats.js";

const DATE_TIME =
  /^(\d{4}-\d\d-\d\d)[t ]([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d|60)(?:\.(\d+))?)?(?:z|([+-])([01]\d|2[0-3])(?::?([0-5]\d))?)?$/i;
const HTTP_DATE = /^(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun), (\d\d) ([A-Z][a-z]{2}) (\d{4}) (\d\d:\d\d:\d\d) GMT$/;
const MONTHS = "JanFebMarAprMayJunJulAugSepOctNovDec";

/** Specs call `Last-Modified` and its like a date-time, although HTTP spells them in its own way. */
function fromHttpDate(text: string): string {
  const [, day, name, year, time] = HTTP_DATE.exec(text) ?? [];
  return name ? `${year}-${`${MONTHS.indexOf(name) / 3 + 1}`.padStart(2, "0")}-${day}T${time}` : "";
}

/** The moment that a text names, if any. A time without an offset is in UTC, so that every machine reads it alike. */
export function parseDateTime(text: string): Date | undefined {
  const [, day, hours, minutes, seconds = "0", fraction = "", sign, offsetHours = "0", offsetMinutes = "0"] =
    DATE_TIME.exec(text) ?? DATE_TIME.exec(fromHttpDate(text)) ?? [];
  if (!day || !isDate(day)) return undefined;
  const offset = (Number(offsetHours) * 60 + Number(offsetMinutes)) * (sign === "-" ? -1 : 1);
  // A Date has no leap seconds. The last millisecond of the minute keeps moments in their order.
  const milliseconds = Math.min(Number(seconds) * 1000 + Number(fraction.slice(0, 3).padEnd(3, "0")), 59999);
  const date = new Date(0);
  // `Date.UTC` would move the years up to 99 into the twentieth century.
  date.setUTCFullYear(Number(day.slice(0, 4)), Number(day.slice(5, 7)) - 1, Number(day.slice(8)));
  date.setUTCHours(Number(hours), Number(minutes) - offset, 0, milliseconds);
  return date;
}

/** Unlike `instanceof`, this knows a Date from another frame or from a test's sandbox. */
export function isDateObject(value: unknown): value is Date {
  return typeof value === "object" && Object.prototype.toString.call(value) === "[object Date]";
}

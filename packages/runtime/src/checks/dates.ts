// The checks of `--dates`, and the pass that turns the text of a response into Dates.
import { isBlob } from "../blobs.js";
import { type Check, type Context, expected, type Issue, inspect, type Key, pathTo, report } from "./context.js";
import { isDateObject, parseDateTime } from "./date-time.js";
import { isArray, isObject } from "./objects-and-arrays.js";

interface DateContext extends Context {
  /** Set while date-times are text. It collects those that have to become Dates. */
  dates?: [path: Issue["path"], date: Date][] | undefined;
}

type Holder = { [key: string | number]: unknown };

/** A date-time as a server writes it. */
export function dateTimeText(value: unknown, key: Key, c: DateContext): void {
  const date = typeof value === "string" && parseDateTime(value);
  if (!date) expected(value, key, c, "a date-time", "format", "date-time");
  else if (!c.trials) c.dates?.push([pathTo(key, c), date]);
}

export function dateTime(value: unknown, key: Key, c: DateContext): void {
  if (isDateObject(value)) {
    if (Number.isNaN(value.getTime())) report(key, c, "is an invalid Date", "format", "date-time");
  } else if (c.dates) dateTimeText(value, key, c);
  else expected(value, key, c, c.full ? "a Date" : "a date-time", "type", c.full ? "Date" : "string");
}

/** Turns the texts that a check wants as Dates into Dates, in place. Faults are left for the check itself to report. */
export function revive(check: Check, data: unknown): unknown {
  const dates: DateContext["dates"] = [];
  // A check gives up after many issues, but a lenient `validate` needs every Date. So this list keeps none.
  const issues = Object.assign([], { push: () => 0 });
  // With a list for bigints, a union runs its matching member once more, outside a trial.
  inspect((value, key, c) => check(value, key, Object.assign(c, { dates, issues })), data, undefined, []);
  const root: Holder = { data };
  for (const [path, date] of dates) {
    let [holder, last]: [Holder, string | number] = [root, "data"];
    for (const key of path) [holder, last] = [holder[last] as Holder, key];
    holder[last] = date;
  }
  return root["data"];
}

/** A copy of a value with its Dates as they are sent. */
export function datesAsText(value: unknown): unknown {
  if (isDateObject(value)) return value.toJSON();
  if (isArray(value)) return value.map(datesAsText);
  if (!isObject(value) || isBlob(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([name, member]) => [name, datesAsText(member)]));
}

/** Runs rules such as `if` and `not` on a value as it is sent, since they may take a date-time for any string. */
export function asSent(value: unknown, c: DateContext, run: (sent: unknown) => void): void {
  const { dates } = c;
  c.dates = [];
  run(dates ? value : datesAsText(value));
  c.dates = dates;
}

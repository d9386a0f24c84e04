// Engines inline only so much code. So each of the commonest checks holds just its test, and reports from another
// function.
import { isBlob } from "../blobs.js";
import { type Context, describe, expected, type Key, pathTo, report } from "./context.js";
import type { Format } from "./keywords.js";

export function string(value: unknown, key: Key, c: Context): void {
  if (typeof value !== "string") notString(value, key, c);
}

function notString(value: unknown, key: Key, c: Context): void {
  expected(value, key, c, "a string", "type", "string");
}

/** A string with a format, which only `X.is` and `X.parse` test. */
export function formatted(value: unknown, key: Key, c: Context, format: Format): void {
  if (typeof value !== "string") string(value, key, c);
  else if (c.full && !c.full[format](value)) expected(value, key, c, `the format ${format}`, "format", format);
}

export function number(value: unknown, key: Key, c: Context): void {
  if (!Number.isFinite(value)) notNumber(value, key, c);
}

function notNumber(value: unknown, key: Key, c: Context): void {
  expected(value, key, c, "a number", "type", "number");
}

export function isInteger(value: unknown): value is number {
  return Number.isSafeInteger(value);
}

export function integer(value: unknown, key: Key, c: Context): void {
  if (!Number.isSafeInteger(value)) notInteger(value, key, c);
}

function notInteger(value: unknown, key: Key, c: Context): void {
  if (Number.isInteger(value))
    report(key, c, "an integer past 2^53 needs format int64 and --int64 bigint", "type", "integer");
  else expected(value, key, c, "an integer", "type", "integer");
}

export function int32(value: unknown, key: Key, c: Context): void {
  if (!c.full || !Number.isInteger(value)) integer(value, key, c);
  else if (((value as number) | 0) !== value) expected(value, key, c, "a 32-bit integer", "format", "int32");
}

export function bigint(value: unknown, key: Key, c: Context): void {
  if (typeof value === "bigint") return;
  if (!c.bigints || !Number.isInteger(value))
    expected(value, key, c, c.bigints ? "an integer" : "a bigint", "type", c.bigints ? "integer" : "bigint");
  else if (!c.trials) c.bigints.push(pathTo(key, c));
}

export function boolean(value: unknown, key: Key, c: Context): void {
  if (typeof value !== "boolean") notBoolean(value, key, c);
}

function notBoolean(value: unknown, key: Key, c: Context): void {
  expected(value, key, c, "a boolean", "type", "boolean");
}

export function nil(value: unknown, key: Key, c: Context): void {
  if (value !== null) expected(value, key, c, "null", "type", "null");
}

export function binary(value: unknown, key: Key, c: Context): void {
  if (!isBlob(value)) expected(value, key, c, "a Blob", "type", "Blob");
}

/** A value of any kind, as long as it is there. */
export function present(value: unknown, key: Key, c: Context): void {
  if (value === undefined) expected(value, key, c, "a value");
}

export function never(_value: unknown, key: Key, c: Context): void {
  report(key, c, "is not allowed here", "not", true);
}

export function constant(value: unknown, key: Key, c: Context, wanted: unknown): void {
  if (value !== wanted) notAmong(value, key, c, [wanted]);
}

/** One of some primitive values. */
export function among(value: unknown, key: Key, c: Context, values: readonly unknown[]): void {
  // Engines inline this loop, but call out for `includes`.
  for (let index = 0; index < values.length; index++) if (values[index] === value) return;
  notAmong(value, key, c, values);
}

export function notAmong(value: unknown, key: Key, c: Context, values: readonly unknown[]): void {
  const shown = c.trials ? [] : values.slice(0, 10).map(describe);
  expected(value, key, c, shown.join(" | ") + (values.length > 10 ? " | …" : ""), "enum", values);
}

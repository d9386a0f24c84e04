// Each constraint looks only at values of its own type: the type is checked beside it.
import { isBlob } from "../blobs.js";
import { type Context, expected, type Key, report } from "./context.js";
import { isArray, isObject, keysOf, own } from "./objects-and-arrays.js";

function isNumeric(value: unknown): value is number | bigint {
  return typeof value === "number" || typeof value === "bigint";
}

export function minimum(value: unknown, key: Key, c: Context, limit: number): void {
  if (isNumeric(value) && value < limit) expected(value, key, c, `at least ${limit}`, "minimum", limit);
}

export function maximum(value: unknown, key: Key, c: Context, limit: number): void {
  if (isNumeric(value) && value > limit) expected(value, key, c, `at most ${limit}`, "maximum", limit);
}

export function exclusiveMinimum(value: unknown, key: Key, c: Context, limit: number): void {
  if (isNumeric(value) && value <= limit) expected(value, key, c, `more than ${limit}`, "exclusiveMinimum", limit);
}

export function exclusiveMaximum(value: unknown, key: Key, c: Context, limit: number): void {
  if (isNumeric(value) && value >= limit) expected(value, key, c, `less than ${limit}`, "exclusiveMaximum", limit);
}

/** A number as the decimal that JSON would hold: its digits and a power of ten. */
function decimal(value: number | bigint): [digits: bigint, exponent: number] {
  const [mantissa = "", exponent = "0"] = String(value).split("e");
  const [whole = "", fraction = ""] = mantissa.split(".");
  return [BigInt(whole + fraction), Number(exponent) - fraction.length];
}

/** Divides in decimal, since in binary 19.99 is no multiple of 0.01. */
export function multipleOf(value: unknown, key: Key, c: Context, step: number): void {
  if (!isNumeric(value) || !Number.isFinite(Number(value))) return;
  const [[digits, exponent], [stepDigits, stepExponent]] = [decimal(value), decimal(step)];
  const scale = (by: number): bigint => BigInt(10) ** BigInt(Math.max(by, 0));
  const remainder = (digits * scale(exponent - stepExponent)) % (stepDigits * scale(stepExponent - exponent));
  if (remainder) expected(value, key, c, `a multiple of ${step}`, "multipleOf", step);
}

function count(amount: number, noun: string, plural = `${noun}s`): string {
  return `${amount} ${amount === 1 ? noun : plural}`;
}

// Lengths are in code points, which are at most as many as UTF-16 units and at least half as many.
export function minLength(value: unknown, key: Key, c: Context, limit: number): void {
  if (typeof value !== "string" || value.length >= limit * 2 || [...value].length >= limit) return;
  report(key, c, `must have at least ${count(limit, "character")}`, "minLength", limit);
}

export function maxLength(value: unknown, key: Key, c: Context, limit: number): void {
  if (typeof value !== "string" || value.length <= limit || [...value].length <= limit) return;
  report(key, c, `must have at most ${count(limit, "character")}`, "maxLength", limit);
}

export const expressions: Map<string, Pick<RegExp, "test">> = /* @__PURE__ */ new Map();

/** Patterns are passed as strings, because TypeScript refuses some regex literals that every engine accepts. */
export function matches(text: string, source: string): boolean {
  let expression = expressions.get(source);
  if (!expression) {
    try {
      expression = new RegExp(source, "u");
    } catch {
      // Unicode mode refuses needless escapes such as `\_`, which many specs have.
      expression = new RegExp(source);
    }
    expressions.set(source, expression);
  }
  return expression.test(text);
}

export function pattern(value: unknown, key: Key, c: Context, source: string): void {
  if (typeof value === "string" && !matches(value, source))
    expected(value, key, c, `a match for /${source}/`, "pattern", source);
}

/** A brand's format, which the client also tests in responses. */
export function format(value: unknown, key: Key, c: Context, name: string, test: (text: string) => boolean): void {
  if (typeof value === "string" && !test(value)) expected(value, key, c, `the format ${name}`, "format", name);
}

export function minItems(value: unknown, key: Key, c: Context, limit: number): void {
  if (isArray(value) && value.length < limit)
    report(key, c, `must have at least ${count(limit, "item")}`, "minItems", limit);
}

export function maxItems(value: unknown, key: Key, c: Context, limit: number): void {
  if (isArray(value) && value.length > limit)
    report(key, c, `must have at most ${count(limit, "item")}`, "maxItems", limit);
}

export function minProperties(value: unknown, key: Key, c: Context, limit: number): void {
  if (!isObject(value) || keysOf(value).length >= limit) return;
  report(key, c, `must have at least ${count(limit, "property", "properties")}`, "minProperties", limit);
}

export function maxProperties(value: unknown, key: Key, c: Context, limit: number): void {
  if (!isObject(value) || keysOf(value).length <= limit) return;
  report(key, c, `must have at most ${count(limit, "property", "properties")}`, "maxProperties", limit);
}

export function has(value: unknown, property: string): boolean {
  return isObject(value) && own(value, property) !== undefined;
}

/** Text that two values share exactly when JSON Schema calls them equal. */
function canonical(value: unknown): string {
  if (isArray(value)) return `[${value.map(canonical).join()}]`;
  if (!isObject(value)) return typeof value === "string" ? JSON.stringify(value) : String(value);
  const members = keysOf(value).map((name) => `${JSON.stringify(name)}:${canonical(value[name])}`);
  return `{${members.sort().join()}}`;
}

export function uniqueItems(value: unknown, key: Key, c: Context): void {
  if (!isArray(value)) return;
  const distinct = new Set(value.map((item) => (isBlob(item) ? item : canonical(item))));
  if (distinct.size < value.length) report(key, c, "must not hold an item twice", "uniqueItems", true);
}

/** One of some values, among which are objects or arrays. */
export function equalsOne(value: unknown, key: Key, c: Context, values: readonly unknown[]): void {
  const wanted = values.map(canonical);
  if (!wanted.includes(canonical(value))) expected(value, key, c, wanted.join(" | "), "enum", values);
}

import { refuse } from "./failures.js";
import type { ByName } from "./operation.js";

/** An own property, so that a parameter named `constructor` is not found on every object. */
export function own(holder: unknown, name: string): unknown {
  return holder && Object.hasOwn(holder as object, name) ? (holder as ByName<unknown>)[name] : undefined;
}

export function isPresent<T>(value: T): value is NonNullable<T> {
  return value !== undefined && value !== null;
}

/** Whether a value is an array or an object with members, and not one that stands for a scalar, such as a `Date`. */
export function isContainer(value: unknown): value is ByName<unknown> {
  if (typeof value !== "object" || !value) return false;
  if (typeof (value as { toJSON?: unknown }).toJSON === "function" && !ArrayBuffer.isView(value)) return false;
  // A Blob, a typed array, a Map or a Promise would otherwise be sent as an empty or a meaningless object.
  return !(Symbol.toStringTag in value) || refuse("holds more than plain data");
}

/** The text of a scalar. No style defines nested values, so they are written as JSON, which loses nothing. */
export function toText(value: unknown): string {
  if (typeof value === "string" || Number.isFinite(value)) return `${value}`;
  const text = toJson(value);
  return text[0] === '"' ? (JSON.parse(text) as string) : text;
}

/**
 * Like `JSON.stringify`, but writes bigints exactly, and refuses what that would silently turn into `null` or `{}`.
 * `keysOf` decides the order of an object's keys.
 */
export function toJson(
  value: unknown,
  keysOf: (object: object) => string[] = Object.keys,
  parents: readonly unknown[] = [],
): string {
  if (typeof value === "bigint") return `${value}`;
  if (typeof value === "number" && !Number.isFinite(value)) refuse(`holds ${value}`);
  if (!isContainer(value)) return JSON.stringify(value ?? null) ?? refuse(`holds a ${typeof value}`);
  if (parents.includes(value)) refuse("holds a cycle");
  const lineage = [...parents, value];
  if (Array.isArray(value)) return `[${Array.from(value, (item) => toJson(item, keysOf, lineage))}]`;
  const keys = keysOf(value).filter((key) => value[key] !== undefined);
  return `{${keys.map((key) => `${JSON.stringify(key)}:${toJson(value[key], keysOf, lineage)}`)}}`;
}

/** Text that UTF-8 can carry. Encoding would silently replace half of a surrogate pair. */
export function wellFormed(text: string): string {
  return /\p{Surrogate}/u.test(text) ? refuse("holds a lone surrogate") : text;
}

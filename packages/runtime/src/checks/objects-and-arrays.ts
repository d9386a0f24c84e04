import { type Context, expected, type Key, MAX_ISSUES, report } from "./context.js";

export type Members = { readonly [key: string]: unknown };

/** `T` itself. In a tuple it makes the compiler wait, so that the tuple can hold a list of itself. */
export type Deferred<T> = T;

export function isObject(value: unknown): value is Members {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function isArray(value: unknown): value is readonly unknown[] {
  return Array.isArray(value);
}

/**
 * Steps into an object. After `true`, the caller checks the members and then calls `leave`. A run that keeps no path
 * has its answer at the first fault, and steps no further.
 */
export function object(value: unknown, key: Key, c: Context): value is Members {
  // `isObject` is written out, and the rest kept apart, because engines inline only so much code.
  return typeof value === "object" && value !== null && !Array.isArray(value) && !c.keys
    ? !c.faults
    : enterObject(value, key, c);
}

/** Steps into an array, as `object` does. */
export function array(value: unknown, key: Key, c: Context): value is readonly unknown[] {
  return Array.isArray(value) && !c.keys ? !c.faults : enterArray(value, key, c);
}

function enterObject(value: unknown, key: Key, c: Context): boolean {
  if (isObject(value)) return enter(key, c);
  expected(value, key, c, "an object", "type", "object");
  return false;
}

function enterArray(value: unknown, key: Key, c: Context): boolean {
  if (isArray(value)) return enter(key, c);
  expected(value, key, c, "an array", "type", "array");
  return false;
}

function enter(key: Key, c: Context): boolean {
  // A trial that has already failed need not look deeper, nor a run that can keep no more issues.
  if (c.faults && (c.trials || c.issues.length >= MAX_ISSUES)) return false;
  c.keys?.push(key);
  return true;
}

export function leave(c: Context): void {
  c.keys?.pop();
}

/** Reads a member such as `constructor`, which every object would otherwise seem to have. */
export function own(value: Members, key: string): unknown {
  return Object.hasOwn(value, key) ? value[key] : undefined;
}

/** An `undefined` member counts as absent, as it does in JSON. */
export function keysOf(value: Members): string[] {
  return Object.keys(value).filter((key) => value[key] !== undefined);
}

/** `additionalProperties: false`, for an object that has been stepped into. */
export function only(value: Members, c: Context, names: readonly string[]): void {
  for (const key of keysOf(value))
    if (!names.includes(key)) report(key, c, "is not a known property", "additionalProperties", false);
}

export function isListed(key: string, names: readonly string[]): boolean {
  return names.includes(key);
}

/** The number that a key spells, or else the key. */
export function numberIn(key: string): unknown {
  return String(Number(key)) === key ? Number(key) : key;
}

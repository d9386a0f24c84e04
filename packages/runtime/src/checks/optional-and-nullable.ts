// Properties that may be absent or null. These are functions because TypeScript checks a call faster than an `if`
// around each property.
import type { Check, Context, Key } from "./context.js";

export function optional(check: Check, value: unknown, key: Key, c: Context): void {
  if (value !== undefined) check(value, key, c);
}

export function nullable(check: Check, value: unknown, key: Key, c: Context): void {
  if (value !== null) check(value, key, c);
}

export function nullish(check: Check, value: unknown, key: Key, c: Context): void {
  if (value !== undefined && value !== null) check(value, key, c);
}

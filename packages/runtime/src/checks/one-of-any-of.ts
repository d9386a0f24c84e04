import { type Check, type Context, type Key, report } from "./context.js";
import { isObject, leave, object, own } from "./objects-and-arrays.js";
import { notAmong } from "./values.js";

/** Counts the faults of a value without reporting them. */
function trial(check: Check, value: unknown, c: Context): number {
  let outcomes: Map<unknown, number> | undefined;
  if (c.trials > 1 && typeof value === "object") {
    c.tried ??= new Map();
    outcomes = c.tried.get(check) ?? new Map();
    c.tried.set(check, outcomes);
    const known = outcomes.get(value);
    if (known !== undefined) return known;
  }
  const before = c.faults;
  c.faults = 0;
  c.trials++;
  check(value, undefined, c);
  const faults = c.faults;
  c.trials--;
  c.faults = before;
  outcomes?.set(value, faults);
  return faults;
}

export function passes(check: Check, value: unknown, c: Context): boolean {
  return trial(check, value, c) === 0;
}

/** At least one of several checks. When none passes, the nearest one says what is wrong. */
export function anyOf(value: unknown, key: Key, c: Context, checks: readonly Check[]): void {
  let nearest: Check | undefined;
  let fewest = Infinity;
  for (const check of checks) {
    const faults = trial(check, value, c);
    if (faults < fewest) [nearest, fewest] = [check, faults];
    if (!faults) break;
  }
  if (c.trials) c.faults += fewest;
  // Trials collect no bigints, so a match that may hold some runs once more.
  else if (fewest || c.bigints) nearest?.(value, key, c);
}

/**
 * Applies a second check to a value. The result is cached, or a recursive schema would double the work at each level.
 */
export function also(value: unknown, key: Key, c: Context, check: Check): void {
  anyOf(value, key, c, [check]);
}

/** Exactly one of several checks; the types promise only that it is at least one. */
export function oneOf(value: unknown, key: Key, c: Context, checks: readonly Check[]): void {
  const matches = c.full ? checks.filter((check) => passes(check, value, c)).length : 0;
  if (matches > 1) report(key, c, `matches ${matches} members of a oneOf, but must match only one`, "oneOf", 1);
  else if (matches === 0) anyOf(value, key, c, checks);
}

export function not(value: unknown, key: Key, c: Context, check: Check): void {
  if (passes(check, value, c)) report(key, c, "matches a schema that it must not match", "not", true);
}

/**
 * Whether a value has a discriminator value at all. An open union requires one even of variants that it does not list.
 */
export function isTagged(value: unknown, property: string): boolean {
  return isObject(value) && ["string", "number", "boolean"].includes(typeof own(value, property));
}

export function unknownTag(value: unknown, key: Key, c: Context, property: string, tags: readonly unknown[]): void {
  if (isObject(value)) {
    c.keys?.push(key);
    notAmong(own(value, property), property, c, tags);
    leave(c);
  } else object(value, key, c);
}

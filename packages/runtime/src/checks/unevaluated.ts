// The keywords that depend on which members of a value other schemas have looked at.

import { has, matches } from "./constraints.js";
import { type Check, type Context, type Key, report } from "./context.js";
import { array, isArray, isObject, keysOf, leave, object } from "./objects-and-arrays.js";
import { passes } from "./one-of-any-of.js";

/** Members that count as evaluated, provided that the value meets the conditions. */
export interface Coverage {
  readonly when?: readonly Check[];
  readonly unless?: readonly Check[];
  readonly given?: readonly string[];
  readonly all?: boolean;
  readonly names?: readonly string[];
  readonly patterns?: readonly string[];
  readonly prefix?: number;
  readonly contains?: Check;
}

function applicable(value: unknown, c: Context, coverages: readonly Coverage[]): Coverage[] {
  return coverages.filter(
    ({ when = [], unless = [], given = [] }) =>
      given.every((name) => has(value, name)) &&
      when.every((check) => passes(check, value, c)) &&
      !unless.some((check) => passes(check, value, c)),
  );
}

export function unevaluatedProperties(value: unknown, key: Key, c: Context, check: Check, by: Coverage[]): void {
  if (!isObject(value)) return;
  const coverages = applicable(value, c, by);
  if (!object(value, key, c)) return;
  for (const name of keysOf(value)) {
    const covers = ({ all, names, patterns }: Coverage): boolean | undefined =>
      all || names?.includes(name) || patterns?.some((source) => matches(name, source));
    if (!coverages.some(covers)) check(value[name], name, c);
  }
  leave(c);
}

export function unevaluatedItems(value: unknown, key: Key, c: Context, check: Check, by: Coverage[]): void {
  if (!isArray(value)) return;
  const coverages = applicable(value, c, by);
  if (!array(value, key, c)) return;
  for (const [index, item] of value.entries()) {
    const covers = ({ all, prefix = 0, contains }: Coverage): boolean | undefined =>
      all || index < prefix || (contains && passes(contains, item, c));
    if (!coverages.some(covers)) check(item, index, c);
  }
  leave(c);
}

export function contains(
  value: unknown,
  key: Key,
  c: Context,
  check: Check,
  min: number,
  max: number = Infinity,
): void {
  if (!isArray(value)) return;
  const found = value.filter((item) => passes(check, item, c)).length;
  if (found < min)
    report(key, c, `must contain at least ${min} of the wanted items, but has ${found}`, "minContains", min);
  if (found > max)
    report(key, c, `must contain at most ${max} of the wanted items, but has ${found}`, "maxContains", max);
}

// Enums that list integers past 2^53. These are written as strings, since a bigint literal needs a target of ES2020.
import { equalsOne } from "./constraints.js";
import { type Context, type Key, pathTo } from "./context.js";
import { among } from "./values.js";

export function big(digits: string): bigint {
  return BigInt(digits);
}

/** As `among`. Freshly parsed JSON has rounded numbers, which pass for now and are checked again once exact. */
export function amongBigints(value: unknown, key: Key, c: Context, values: readonly unknown[]): void {
  const isNear = c.bigints && values.some((listed) => typeof listed === "bigint" && Number(listed) === value);
  const index = c.issues.length;
  if (typeof value === "object") equalsOne(value, key, c, values);
  else if (!isNear) among(value, key, c, values);
  else if (!c.trials) c.bigints?.push(Object.assign(pathTo(key, c), { isListed: true }));

  // Programs log issues as JSON, which throws on a bigint.
  const issue = c.issues[index];
  if (issue?.expected?.keyword !== "enum") return;
  const text = JSON.stringify(values, (_name, part: unknown) => (typeof part === "bigint" ? String(part) : part));
  c.issues[index] = { ...issue, expected: { keyword: "enum", value: JSON.parse(text) as unknown[] } };
}

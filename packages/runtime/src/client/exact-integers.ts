// Reads 64-bit integers exactly. Node 20 does not give a `JSON.parse` reviver the source text of a number, so the
// digits come from a second parse in which the large numbers are quoted.
import { type Check, type Issue, inspect } from "../checks/context.js";
import type { Reading } from "./operation.js";

/** Checks `data`, which is `wrap(JSON.parse(source))`, and may change it. */
export type Decoder = (check: Check, data: unknown, source: string, wrap?: (parsed: unknown) => unknown) => Reading;

type Holder = { [key: string | number]: unknown };

/** Strings are matched too, so that the digits inside them are passed over. */
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

function quoteLargeNumbers(source: string): string {
  return source.replace(TOKEN, (token) => (Math.abs(Number(token)) > Number.MAX_SAFE_INTEGER ? `"${token}"` : token));
}

/** The integer that a JSON number spells, also as `1.5e18`; nothing if it has a fraction. */
function toBigInt(token: string): bigint | undefined {
  if (!Number.isFinite(Number(token))) return undefined;
  const [mantissa = "", exponent = "0"] = token.split(/e/i);
  const [whole = "", fraction = ""] = mantissa.split(".");
  const digits = BigInt(whole + fraction);
  const shift = Number(exponent) - fraction.length;
  const scale = BigInt(10) ** BigInt(Math.abs(shift));
  if (shift >= 0) return digits * scale;
  return digits % scale ? undefined : digits / scale;
}

function valueAt(root: unknown, path: Issue["path"]): unknown {
  return path.reduce((holder, key) => (holder as Holder | undefined)?.[key], root);
}

/** Turns the numbers that the check wants as bigints into bigints. */
export const exact: Decoder = (check, data, source, wrap = (parsed) => parsed) => {
  const paths: Issue["path"][] = [];
  const issues = inspect(check, data, undefined, paths);
  // The holder lets a number at the root be replaced like any other.
  const root: Holder = { data };
  let quoted: unknown;
  for (const path of paths) {
    const rounded = valueAt(root["data"], path);
    // Several schemas may have asked for the same number.
    if (typeof rounded !== "number") continue;
    let integer: bigint | undefined;
    if (Number.isSafeInteger(rounded)) {
      integer = BigInt(rounded);
    } else {
      quoted ??= wrap(JSON.parse(quoteLargeNumbers(source)));
      integer = toBigInt(String(valueAt(quoted, path)));
    }
    const holder = valueAt(root, ["data", ...path].slice(0, -1)) as Holder;
    if (integer === undefined) issues.push({ path, message: "expected an integer, got a fraction" });
    else holder[path.at(-1) ?? "data"] = integer;
  }
  // The first check compared enums with rounded numbers, so the exact ones are checked again.
  const isUnsure = issues.length === 0 && paths.some((path) => "isListed" in path);
  return { data: root["data"], issues: isUnsure ? inspect(check, root["data"]) : issues };
};

// The values of an enum that lists an integer past 2^53, which the normalizer gives as a bigint.
import type { Place } from "../../diagnostics/findings.js";
import type { Converter } from "./converter.js";

/**
 * Under `--int64 bigint`, all the enum's integers are bigints, so that it has one type. Otherwise an integer that a
 * number would round is left out, and the client refuses it as it does any integer past 2^53.
 */
export function withExactIntegers(values: readonly unknown[], at: Place, converter: Converter): readonly unknown[] {
  if (!values.some((value) => typeof value === "bigint")) return values;
  if (converter.bigints) return values.map((value) => (Number.isSafeInteger(value) ? BigInt(value as number) : value));
  return values.flatMap((value) => {
    if (typeof value !== "bigint") return [value];
    const isKept = String(Number(value)) === String(value);
    const reading = isKept ? "it cannot be told from its neighbours" : "it is left out of the enum";
    const message = `The value ${value} is past 2^53, where numbers are rounded; ${reading}.`;
    converter.findings.warn("inexact-enum", at, message, "Pass --int64 bigint.");
    return isKept ? [Number(value)] : [];
  });
}

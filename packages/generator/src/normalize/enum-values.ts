// The values of `enum` and `const`. Numbers are read as the spec wrote them, which parsing may have changed.
import type { Place } from "../diagnostics/findings.js";
import { isObject, type JsonObject } from "../load/documents.js";
import { canonicalJson, isString } from "./json-values.js";
import type { Reader } from "./reader.js";
import type { Schema } from "./schema.js";

/** Past 2^64, a number written with an exponent is a floating-point bound rather than an ID. */
const MAX_INTEGER = 2 ** 64;

export function readEnum(schema: Schema, source: JsonObject, reader: Reader): void {
  const { at } = schema;
  const listed = source["enum"];
  if (!Array.isArray(listed)) {
    reader.ignore(listed, `${at}/enum`, "a list");
    return;
  }
  schema.values = listed.every(isString)
    ? listed
    : listed.map((item, index) => readValue(item, `${at}/enum/${index}`, source, reader));
  if ("const" in source) {
    const only = canonicalJson(readValue(source["const"], `${at}/const`, source, reader));
    schema.values = schema.values.filter((item) => canonicalJson(item) === only);
  }
}

/** The entries of `x-extensible-enum` are values, or objects with a `value`. */
export function readExtensibleValues(
  entries: readonly unknown[],
  at: Place,
  source: JsonObject,
  reader: Reader,
): unknown[] {
  return entries.map((entry, index) =>
    isObject(entry) && "value" in entry
      ? readValue(entry["value"], `${at}/${index}/value`, source, reader)
      : readValue(entry, `${at}/${index}`, source, reader),
  );
}

/** One listed value: text if the schema is a string's, and a bigint if it is an integer past 2^53. */
export function readValue(value: unknown, at: Place, source: JsonObject, reader: Reader): unknown {
  if (typeof value !== "number" && typeof value !== "boolean") return value;
  const types = [source["type"]].flat();
  const fits = typeof value === "boolean" ? ["boolean"] : ["integer", "number"];
  if (types.includes("string") && !fits.some((type) => types.includes(type))) return asText(value, at, source, reader);
  if (typeof value === "boolean" || !isRounded(value)) return value;
  if (types.includes("number") && !/^u?int64$/.test(String(source["format"]))) return value;
  const text = reader.documents.spellingAt(at)?.text ?? "";
  return Math.abs(value) <= MAX_INTEGER || /^[+-]?\d+$/.test(text) ? (integerOf(text) ?? value) : value;
}

function isRounded(value: number): boolean {
  return Number.isInteger(value) && !Number.isSafeInteger(value);
}

function asText(value: number | boolean, at: Place, source: JsonObject, reader: Reader): unknown {
  const spelling = reader.documents.spellingAt(at);
  const isAmongText = Array.isArray(source["enum"]) && source["enum"].some(isString);
  // Only YAML authors forget quotes. In JSON, from 3.1 on, a number in a string enum stays a number, which the type
  // excludes.
  if (!spelling || (!spelling.isYaml && isAmongText && !reader.hasLooseSchemas)) return value;
  const message = "The enum's values are read as the type string.";
  const mend = "Put each value in quotes.";
  reader.findings.warn("enum-mismatch", at.replace(/\/(?:const|(?:x-extensible-)?enum\/.*)$/, ""), message, mend);
  return spelling.text;
}

function integerOf(text: string): bigint | undefined {
  if (/^0[xo][\da-f]+$/i.test(text)) return BigInt(text);
  const [, whole, fraction = "", exponent = "0"] = /^([+-]?\d+)(?:\.(\d*))?(?:e([+-]?\d+))?$/i.exec(text) ?? [];
  if (whole === undefined) return undefined;
  const [digits, shift] = [BigInt(whole + fraction), Number(exponent) - fraction.length];
  const scale = 10n ** BigInt(Math.abs(shift));
  if (shift >= 0) return digits * scale;
  return digits % scale === 0n ? digits / scale : undefined;
}

function isInexact(value: unknown, isInside: boolean): boolean {
  if (typeof value === "number") return !Number.isFinite(value) || (isInside && isRounded(value));
  return (isObject(value) || Array.isArray(value)) && Object.values(value).some((inner) => isInexact(inner, true));
}

/** Deals with the values that no literal can spell, and has the default spelled as the values are. */
export function repairEnumNumbers(schema: Schema, reader: Reader): void {
  const { values = [], doc, at } = schema;
  if (typeof doc?.default === "number" && values.every(isString)) {
    schema.doc = { ...doc, default: reader.documents.spellingAt(`${at}/default`)?.text ?? doc.default };
  }
  if (values.every(isString) || !values.some((value) => isInexact(value, false))) return;
  schema.values = undefined;
  const message =
    "A value is infinite, NaN, or holds an integer past 2^53 in a list or an object; the enum is ignored.";
  reader.findings.warn("inexact-enum", at, message, "Describe that value with a schema, or leave it out.");
}

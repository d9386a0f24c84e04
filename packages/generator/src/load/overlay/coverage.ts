// Compares a document before and after some actions by what its schemas allow, however they spell it.
import { isDeepStrictEqual } from "node:util";
import { isObject, type JsonObject } from "../documents.js";
import { type Alternative, alternativesOf, isWithin, looksLikeSchema } from "./alternatives.js";

const PROSE = ["description", "title", "example", "examples", "default", "deprecated"];
/** Under these keywords, widening a subschema does not necessarily widen the whole schema. */
const TESTS = ["not", "if"];
const PARTS = ["allOf", "properties", "patternProperties", "additionalProperties", "items", "prefixItems"];

/** Whether `before` already allows every value that `after` allows. It returns false when that cannot be decided. */
export function allowsAsMuch(before: unknown, after: unknown): boolean {
  return covering(before, PROSE)(before, after);
}

/** Whether the two allow the same, and have the same prose. */
export function meansTheSame(before: unknown, after: unknown): boolean {
  const covers = covering(before, []);
  return covers(before, after) && covers(after, before);
}

function differsInPartsAlone(a: JsonObject, b: JsonObject): boolean {
  const isAlike = (one: unknown, other: unknown): boolean =>
    Array.isArray(one) && Array.isArray(other) ? one.length === other.length : isObject(one) && isObject(other);
  return Object.keys({ ...a, ...b }).every(
    (key) => a[key] === b[key] || (PARTS.includes(key) && isAlike(a[key], b[key])),
  );
}

function covering(root: unknown, ignored: readonly string[]): (wide: unknown, narrow: unknown) => boolean {
  const covers = (wide: unknown, narrow: unknown): boolean => {
    if (Object.is(wide, narrow)) return true;
    if (Array.isArray(wide) && Array.isArray(narrow)) {
      // An item that is added a second time adds nothing.
      const isRepeat = (item: unknown): boolean => wide.some((other) => isDeepStrictEqual(item, other));
      const isKept = wide.every((item, index) =>
        index >= narrow.length ? narrow.some((it) => isDeepStrictEqual(it, item)) : covers(item, narrow[index]),
      );
      return isKept && narrow.slice(wide.length).every(isRepeat);
    }
    if (!isObject(wide) || !isObject(narrow)) return false;
    if (!looksLikeSchema(wide) && !looksLikeSchema(narrow)) return coversMembers(wide, narrow, []);
    // A repeated value adds nothing, even to an enum that contradicts its type.
    const differsInEnumAlone = Object.keys({ ...wide, ...narrow }).every(
      (key) => key === "enum" || wide[key] === narrow[key],
    );
    if (differsInEnumAlone && covers(wide.enum, narrow.enum)) return true;
    // Merging the parts of a schema would hide a change inside one, if they contradict or repeat each other.
    if (differsInPartsAlone(wide, narrow)) return coversMembers(wide, narrow, ignored);
    const allowed = alternativesOf(wide, { root, generous: false });
    return alternativesOf(narrow, { root, generous: true }).every((it) => allowed.some((own) => takes(own, it)));
  };

  const coversMembers = (wide: JsonObject, narrow: JsonObject, skipped: readonly string[]): boolean =>
    Object.keys(narrow).every((key) => skipped.includes(key) || Object.hasOwn(wide, key)) &&
    Object.keys(wide).every(
      (key) => skipped.includes(key) || (TESTS.includes(key) ? isDeepStrictEqual : covers)(wide[key], narrow[key]),
    );

  const takes = (wide: Alternative, narrow: Alternative): boolean => {
    if (wide.value !== undefined && wide.value !== narrow.value) return false;
    // Keywords without a type imply one, which is not known here.
    const isAnyType =
      wide.type === undefined && Object.keys(wide.keywords).every((key) => key === "$ref" || PROSE.includes(key));
    // Even a bare schema may refuse null, when it declares again a property of its base.
    if ((!isAnyType || narrow.type === "null") && !isWithin(narrow.type, wide.type)) return false;
    // An empty list is invalid before 3.1, so removing one is a change.
    if (isDeepStrictEqual(wide.keywords.required, []) && !narrow.keywords.required) return false;
    const [needed, given] = [wide.keywords.required ?? [], narrow.keywords.required ?? []];
    if (!Array.isArray(needed) || !Array.isArray(given)) return coversMembers(wide.keywords, narrow.keywords, ignored);
    return (
      needed.every((name) => given.includes(name)) &&
      coversMembers(wide.keywords, narrow.keywords, [...ignored, "required"])
    );
  };
  return covers;
}

// A URL, a header and a form hold only text. The recipe says what that text stands for.

import { parseDateTime } from "../../checks/date-time.js";
import { isArray } from "../../checks/objects-and-arrays.js";
import type { Schemas } from "../description.js";
import type { Recipe } from "../recipe.js";
import { alternativesOf, coreOf, fitOf, MISFIT, propertyOf } from "../values/accept.js";
import { membersOf } from "../values/slot.js";

/** Texts stand in for the numbers that JSON would round, until a recipe says what they are. */
const LARGE = /"[^"\\]*(?:\\.[^"\\]*)*"|(-?\d{16,})(?![\d.eE])|[\d.eE+-]+/g;
const LARGE_MARK = "\u0000bigint:";

/** Like `JSON.parse`, but an integer past 2^53 becomes a bigint. */
export function parseExactly(text: string): unknown {
  if (!/\d{16}/.test(text)) return JSON.parse(text);
  const mark = (token: string, digits?: string): string =>
    digits && !Number.isSafeInteger(Number(digits)) ? JSON.stringify(LARGE_MARK + digits) : token;
  return JSON.parse(text.replace(LARGE, mark), (_, value: unknown) =>
    typeof value === "string" && value.startsWith(LARGE_MARK) ? BigInt(value.slice(LARGE_MARK.length)) : value,
  );
}

/** The JSON that a text spells, or else the text. */
export function jsonOrText(text: string): unknown {
  try {
    return parseExactly(text);
  } catch {
    return text;
  }
}

/** An object that has only the keys 0, 1 and so on, as `items[0]=a` gives. */
function asList(value: unknown): readonly unknown[] {
  const members = membersOf(value);
  const isIndexed = members && Object.keys(members).every((key) => /^\d*$/.test(key));
  return isArray(value) ? value : isIndexed ? Object.values(members).flat() : [value];
}

function scalarOf(recipe: Recipe, value: unknown, isText: boolean): unknown {
  if (recipe.kind === "date") return (typeof value === "string" && parseDateTime(value)) || value;
  if (recipe.kind === "string" || recipe.kind === "unknown" || recipe.kind === "binary") return value;
  if (recipe.kind === "enum") {
    const isSame = (listed: unknown): boolean => `${listed}` === `${value}` && (isText || typeof listed === "bigint");
    const listed = typeof value === "object" ? undefined : recipe.values.find(isSame);
    if (listed !== undefined || typeof recipe.values[0] === "string") return listed ?? value;
  }
  const parsed = isText && typeof value === "string" ? jsonOrText(value.replace(/^\+?(-?)0*(?=\d)/, "$1")) : value;
  if (recipe.kind === "bigint") return Number.isInteger(parsed) ? BigInt(parsed as number) : parsed;
  return typeof parsed === "bigint" ? Number(parsed) : typeof parsed === "string" ? value : parsed;
}

/**
 * A value as the program holds it, with its Dates and bigints. With `isText`, its scalars are still text. What cannot
 * be converted stays as it is, for the check to refuse.
 */
export function convert(recipe: Recipe, value: unknown, isText: boolean, schemas: Schemas): unknown {
  if (value === null || value === undefined) return value;
  const core = coreOf(recipe, schemas);
  if (core.kind === "union") {
    // Any text is a string, so the other readings come first.
    const members = alternativesOf(core, schemas).sort(
      (a, b) => Number(a.kind === "string") - Number(b.kind === "string"),
    );
    const wraps = (member: Recipe): boolean => member.kind === "array" && !isArray(value);
    const readings = members.map((member) => {
      const reading = convert(member, value, isText, schemas);
      return { reading, fit: fitOf(member, reading, schemas) - Number(wraps(member)) / 2 };
    });
    const best = Math.max(...readings.map(({ fit }) => fit));
    return best === MISFIT ? value : readings.find(({ fit }) => fit === best)?.reading;
  }
  if (
    isText &&
    typeof value === "string" &&
    (core.kind === "object" ||
      (core.kind === "array" && /^\[[\s\S]*\]$/.test(value) && coreOf(core.items, schemas).kind !== "string"))
  ) {
    const parsed = jsonOrText(value);
    if (typeof parsed === "object") return convert(core, parsed, false, schemas);
  }
  if (core.kind === "array") {
    if (!isText && !isArray(value)) return value;
    return asList(value).map((item, index) => convert(core.prefix?.[index] ?? core.items, item, isText, schemas));
  }
  if (core.kind !== "object") return scalarOf(core, value, isText);
  const members = membersOf(value);
  if (!members) return value;
  const entries = Object.entries(members).map(([name, member]) => {
    const property = propertyOf(core, name) ?? core.others?.[0]?.[1] ?? { kind: "unknown" };
    return [name, convert(property, member, isText, schemas)] as const;
  });
  const absent = isText ? (core.required ?? []).filter((name) => !Object.hasOwn(members, name)) : [];
  const implied = absent.map((name) => [name, unwritten(propertyOf(core, name) as Recipe, schemas)] as const);
  return Object.fromEntries([...entries, ...implied.filter(([, it]) => it !== undefined)]);
}

/** No style writes `null`, an empty list or an empty object, so their absence may stand for them. */
export function unwritten(recipe: Recipe, schemas: Schemas): unknown {
  if (recipe.kind !== "unknown" && fitOf(recipe, null, schemas) > 0) return null;
  const [only] = alternativesOf(recipe, schemas).filter(({ kind }) => kind === "array" || kind === "object");
  if (only?.kind === "object") return only.required ? convert(only, {}, true, schemas) : {};
  return only && [];
}

// Reads what the parameter styles write. Scalars stay text.
import type { ByName } from "../../client/operation.js";
import { own } from "../../client/values.js";
import type { Schemas, Styled } from "../description.js";
import type { Recipe } from "../recipe.js";
import { alternativesOf, propertyOf } from "../values/accept.js";

/** A name, decoded, and a value. A text is still encoded, since a delimiter differs from its escape. */
export type Pair = readonly [name: string, value: unknown];

/** How the texts of one place are decoded. */
export interface Reading extends Schemas {
  decode(text: string): string;
}

export function decodePercent(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

export const decodeForm = (text: string): string => decodePercent(text.replace(/\+/g, " "));

export function splitPairs(text: string, separator: string | RegExp, decode: Reading["decode"]): Pair[] {
  return text
    .split(separator)
    .filter(Boolean)
    .map((pair) => [decode(pair.replace(/=[\s\S]*/, "")), /=([\s\S]*)/.exec(pair)?.[1] ?? ""]);
}

const DELIMITERS: ByName<RegExp> = {
  spaceDelimited: /%20|[ +]/,
  pipeDelimited: /%7C|\|/i,
  tabDelimited: /%09|\t/,
};

function kindsOf(recipe: Recipe, schemas: Schemas): { isList: boolean; isObject: boolean; isScalar: boolean } {
  const kinds = alternativesOf(recipe, schemas).map(({ kind }) => kind);
  const isScalar = kinds.some((kind) => kind !== "array" && kind !== "object");
  return { isList: kinds.includes("array"), isObject: kinds.includes("object"), isScalar };
}

function splitInner(text: string, separators: readonly string[]): unknown {
  const [separator, ...others] = separators;
  return separator ? text.split(separator).map((item) => splitInner(item, others)) : text;
}

/** One text that holds a whole value, such as `a,b` or `R=1,G=2`. */
function readJoined(
  text: string,
  styled: Styled,
  recipe: Recipe,
  reading: Reading,
  delimiter: string | RegExp,
): unknown {
  const { isList, isObject, isScalar } = kindsOf(recipe, reading);
  const pieces = text.split(delimiter);
  if (styled.json || !(isList || isObject) || (isScalar && pieces.length === 1)) return reading.decode(text);
  if (isList) return pieces.map((piece) => splitInner(reading.decode(piece), styled.innerSeparators ?? []));
  const entries = styled.explode
    ? splitPairs(text, delimiter, reading.decode)
    : pieces.flatMap((piece, index): Pair[] => (index % 2 ? [] : [[reading.decode(piece), pieces[index + 1] ?? ""]]));
  return Object.fromEntries(entries.map(([name, value]) => [name, reading.decode(value as string)]));
}

/** A path parameter or a header. */
export function readSegment(text: string, name: string, styled: Styled, recipe: Recipe, reading: Reading): unknown {
  const { style = "", explode } = styled;
  if (style === "matrix") return readPairs(splitPairs(text, ";", reading.decode), name, styled, recipe, reading, []);
  if (style === "label") return readJoined(text.replace(/^\./, ""), styled, recipe, reading, explode ? "." : ",");
  return readJoined(text, styled, recipe, reading, DELIMITERS[style] ?? /, */);
}

/** Builds the object that names such as `a[b][0]` describe. */
function nest(entries: readonly (readonly [keys: readonly string[], value: unknown])[]): unknown {
  const leaves = entries.filter(([keys]) => keys.length === 0).map(([, value]) => value);
  if (leaves.length > 0) return leaves.length === 1 ? leaves[0] : leaves;
  const names = Array.from(new Set(entries.map(([keys]) => keys[0] as string)));
  const below = (name: string): unknown =>
    nest(entries.filter(([keys]) => keys[0] === name).map(([keys, value]) => [keys.slice(1), value]));
  return Object.fromEntries(names.map((name) => [name, below(name)]));
}

/**
 * One value out of a query, a form or the cookies; `undefined` if it is not there. `taken` has the names that belong to
 * other values.
 */
export function readPairs(
  pairs: readonly Pair[],
  name: string,
  styled: Styled,
  recipe: Recipe,
  reading: Reading,
  taken: readonly string[],
): unknown {
  const decoded = (value: unknown): unknown => (typeof value === "string" ? reading.decode(value) : value);
  const { isList, isObject, isScalar } = kindsOf(recipe, reading);
  const values = pairs.filter(([key]) => key === name).map(([, value]) => value);
  const [first] = values;
  if (values.length === 1 && typeof first === "string" && !styled.explode && styled.style !== "deepObject") {
    return readJoined(first, styled, recipe, reading, DELIMITERS[styled.style ?? ""] ?? ",");
  }
  if (values.length > 0) {
    const inner = (value: unknown): unknown =>
      typeof value === "string" ? splitInner(reading.decode(value), styled.innerSeparators ?? []) : value;
    const isOne = values.length === 1 && (isScalar || !isList || styled.json || Array.isArray(first));
    return isOne ? decoded(first) : values.map(inner);
  }
  const bracketed = pairs.filter(([key]) => key.startsWith(`${name}[`) && key.endsWith("]") && !taken.includes(key));
  if (bracketed.length > 0)
    return nest(bracketed.map(([key, value]) => [key.slice(name.length + 1, -1).split("]["), decoded(value)]));
  if (!isObject || !styled.explode || styled.json || styled.style === "deepObject") return undefined;
  const objects = alternativesOf(recipe, reading).flatMap((it) => (it.kind === "object" ? [it] : []));
  const isFree = (key: string): boolean => !taken.some((other) => key === other || key.startsWith(`${other}[`));
  const isMember = (key: string): boolean => objects.some((it) => propertyOf(it, key) || (it.others && isFree(key)));
  const members = pairs.filter(([key]) => isMember(key));
  return members.length > 0 ? nest(members.map(([key, value]) => [[key], decoded(value)])) : undefined;
}

/** The fields of a form. One without a style repeats its name for each item, and holds an object as JSON. */
export function readForm(pairs: readonly Pair[], styles: ByName<Styled>, recipe: Recipe, reading: Reading): unknown {
  const objects = alternativesOf(recipe, reading).flatMap((it) => (it.kind === "object" ? [it] : []));
  const declared = objects.flatMap((it) => Object.keys(it.properties ?? {}));
  const spreads = Object.values(styles).some(({ style, explode }) => style === "form" && explode);
  const sent = pairs.map(([key]) => (declared.includes(key) ? key : key.replace(/(?!^)\[.*\]$/, "")));
  const names = Array.from(new Set([...declared, ...(spreads && !objects.some((it) => it.others) ? [] : sent)]));
  const fields = names.map((name): Pair => {
    const members = objects.flatMap((it) => propertyOf(it, name) ?? it.others?.[0]?.[1] ?? []);
    const styled = (own(styles, name) as Styled | undefined) ?? { style: "deepObject", explode: true };
    const field: Recipe = members.length > 0 ? { kind: "union", members } : { kind: "unknown" };
    return [name, readPairs(pairs, name, styled, field, reading, declared)];
  });
  return Object.fromEntries(fields.filter(([, value]) => value !== undefined));
}

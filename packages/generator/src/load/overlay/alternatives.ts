// Puts a schema in a normal form: a list of alternatives, each with one type and at most one value.
import { isObject, type JsonObject } from "../documents.js";
import { keyOfSegment } from "../references/json-pointer.js";

export interface Alternative {
  readonly type: string | undefined;
  /** As JSON. */
  readonly value: string | undefined;
  /** All the other keywords. */
  readonly keywords: Readonly<JsonObject>;
}

export interface Reading {
  /** The document in which references are looked up. One to another document is compared by its text. */
  readonly root: unknown;
  /**
   * Whether to count a value whose validity depends on the version or on a common mistake, such as `null` in a string's
   * enum.
   */
  readonly generous: boolean;
}

const NULL: Alternative = { type: "null", value: undefined, keywords: {} };
const SPELLINGS = ["type", "enum", "const", "nullable", "x-nullable", "$ref", "allOf", "anyOf", "oneOf"];
const SCALARS: readonly unknown[] = ["string", "number", "integer", "boolean", "null"];
const MAX_DEPTH = 8;
const MAX_COMBINATIONS = 100_000;

/** Tells a schema from a map whose members have the names of keywords. */
export function looksLikeSchema(value: JsonObject): boolean {
  return [...SPELLINGS, "required"].some((key) => value[key] !== undefined && !isObject(value[key]));
}

export function isWithin(type: string | undefined, wider: string | undefined): boolean {
  return type === wider || (type === "integer" && wider === "number");
}

export function alternativesOf(schema: unknown, reading: Reading, depth = 0): Alternative[] {
  const opaque = [{ type: undefined, value: undefined, keywords: { allOf: schema } }];
  if (!isObject(schema) || depth > MAX_DEPTH) return opaque;
  const inner = (member: unknown): Alternative[] => alternativesOf(member, reading, depth + 1);
  const parts = listOf(schema.allOf).map(inner);
  if (typeof schema.$ref === "string") parts.push(referenced(schema.$ref, reading, inner));
  if (schema.anyOf !== undefined) parts.push(listOf(schema.anyOf).flatMap(inner));
  if (schema.oneOf !== undefined) {
    const members = listOf(schema.oneOf).map(inner);
    const isChoice = members.filter((member) => member.some((it) => it !== NULL)).length > 1;
    const exclusive = (it: Alternative): Alternative => ({ ...it, keywords: { ...it.keywords, oneOf: true } });
    parts.push(members.flat().map((it) => (isChoice && it !== NULL ? exclusive(it) : it)));
  }
  let all = ownAlternatives(schema, parts.length > 0, reading);
  const grantsNull =
    schema.nullable === true ||
    schema["x-nullable"] === true ||
    (parts.length > 0 && all.includes(NULL) && !schema.enum) ||
    (reading.generous && parts.some((part) => part.includes(NULL)));
  for (const part of parts) {
    if (all.length * part.length > MAX_COMBINATIONS) return opaque;
    all = all.flatMap((a) => part.flatMap((b) => both(a, b) ?? []));
  }
  return grantsNull ? [...all, NULL] : all;
}

function listOf(value: unknown): unknown[] {
  return value === undefined ? [] : [value].flat();
}

function ownAlternatives(schema: JsonObject, isComposed: boolean, { generous }: Reading): Alternative[] {
  const keywords = Object.fromEntries(Object.entries(schema).filter(([key]) => !SPELLINGS.includes(key)));
  const entry = (type?: string, value?: string): Alternative => (type === "null" ? NULL : { type, value, keywords });
  const types = listOf(schema.type).map(String);
  const values = "const" in schema ? [schema.const] : schema.enum;
  if (Array.isArray(values)) {
    const fits = (type: string): boolean => generous || types.length === 0 || types.some((it) => isWithin(type, it));
    const listed = values.map((value) => entry(typeOf(value), JSON.stringify(value)));
    return listed.filter(({ type = "" }) => fits(type));
  }
  if (types.length > 0) return types.map((type) => entry(type));
  return [entry(isComposed ? undefined : schema.properties ? "object" : schema.items ? "array" : undefined)];
}

function typeOf(value: unknown): string {
  if (value === null) return "null";
  return Array.isArray(value) ? "array" : Number.isInteger(value) ? "integer" : typeof value;
}

/** Objects and lists stay behind their reference, so that a comparison of recursive schemas ends. */
function referenced($ref: string, { root }: Reading, read: (schema: unknown) => Alternative[]): Alternative[] {
  const step = (value: unknown, segment: string): unknown => (value as JsonObject | undefined)?.[keyOfSegment(segment)];
  const target = $ref.startsWith("#/") ? $ref.split("/").slice(1).reduce(step, root) : undefined;
  const named = (type?: string): Alternative => ({ type, value: undefined, keywords: { $ref } });
  if (!isObject(target)) return [named()];
  const all = read(target);
  const others = new Set(all.map(({ type }) => type).filter((type) => !SCALARS.includes(type)));
  return [...all.filter(({ type }) => SCALARS.includes(type)), ...[...others].map(named)];
}

function both(a: Alternative, b: Alternative): Alternative | undefined {
  const type = b.type === undefined || isWithin(a.type, b.type) ? a.type : b.type;
  if (a.type !== undefined && !isWithin(type, a.type)) return undefined;
  if (a.value !== undefined && b.value !== undefined && a.value !== b.value) return undefined;
  if (type === "null") return NULL;
  const shared = Object.keys(a.keywords).filter(
    (key) => Object.hasOwn(b.keywords, key) && a.keywords[key] !== b.keywords[key],
  );
  const joined = Object.fromEntries(shared.map((key) => [key, [a.keywords[key], b.keywords[key]].flat()]));
  return { type, value: a.value ?? b.value, keywords: { ...a.keywords, ...b.keywords, ...joined } };
}

// The names, descriptions and deprecations that a spec gives to the values of an enum.
import type { Place } from "../diagnostics/findings.js";
import { isObject, type JsonObject } from "../load/documents.js";
import { isTrue, type Reader, textOf } from "./reader.js";
import type { EnumLabel, Schema } from "./schema.js";

const NAMES = ["x-enum-varnames", "x-enumNames", "x-enum-names", "x-speakeasy-enums"];
const DESCRIPTIONS = ["x-enum-descriptions", "x-enumDescriptions"];

function labelOf(value: unknown, name: unknown, text: unknown, deprecated: unknown): EnumLabel[] {
  const trimmed = (it: unknown): string | undefined => textOf(it)?.trim() || undefined;
  const label = { value, name: trimmed(name), text: trimmed(text), deprecated: isTrue(deprecated) };
  return typeof value !== "object" && (label.name || label.text || label.deprecated) ? [label] : [];
}

/** One entry for each value, from the first keyword that is a list in their order or a map from them. */
function entriesOf(keywords: readonly string[], schema: Schema, source: JsonObject, reader: Reader): unknown[] {
  const { values = [], at } = schema;
  for (const keyword of keywords) {
    const given = source[keyword];
    if (isObject(given)) return values.map((value) => (typeof value === "object" ? undefined : given[String(value)]));
    if (!Array.isArray(given)) {
      if (given !== undefined) reader.ignore(given, `${at}/${keyword}`, "a list");
      continue;
    }
    // A `const` beside the `enum` has removed values, so the positions are those of the written list.
    const written = "const" in source && Array.isArray(source["enum"]) ? source["enum"] : undefined;
    if (given.length === written?.length) return values.map((value) => given[written.indexOf(value)]);
    if (given.length === values.length) return given;
    // The `null` of a nullable enum usually has no entry.
    let next = 0;
    if (given.length === values.filter((value) => value !== null).length)
      return values.map((value) => (value === null ? undefined : given[next++]));
    const message = `${keyword} is a list of ${given.length}, and the enum a list of ${values.length}; ${keyword} is ignored.`;
    reader.findings.warn("enum-names", `${at}/${keyword}`, message, "Write one entry for each value, in their order.");
  }
  return [];
}

/** The entries of `x-ms-enum` and `x-extensible-enum`, which are objects with a `value`. */
function objectsOf(source: JsonObject): Map<string, JsonObject> {
  const microsoft = source["x-ms-enum"];
  const entries = [source["x-extensible-enum"], isObject(microsoft) && microsoft["values"]].flat().filter(isObject);
  return new Map(entries.map((entry) => [JSON.stringify(entry["value"])?.replace(/^"|"$/g, ""), entry]));
}

function warnOfDuplicates(labels: readonly EnumLabel[], at: Place, reader: Reader): void {
  const values = new Map<string, unknown>();
  for (const { name, value } of labels) {
    if (!name) continue;
    if (!values.has(name)) values.set(name, value);
    if (values.get(name) === value) continue;
    const message = `Several values are named "${name}"; the first keeps the name, and the others are numbered.`;
    reader.findings.warn("enum-names", at, message, "Give each value its own name.");
    return;
  }
}

function hasExtensions(source: JsonObject): boolean {
  for (const key in source) if (key.startsWith("x-")) return true;
  return false;
}

export function readEnumLabels(schema: Schema, source: JsonObject, reader: Reader): void {
  if (!hasExtensions(source)) return;
  const names = entriesOf(NAMES, schema, source, reader);
  const texts = entriesOf(DESCRIPTIONS, schema, source, reader);
  const retired = source["x-enum-deprecated"];
  const listsValues = Array.isArray(retired) && retired.some((it) => typeof it !== "boolean");
  const flags = listsValues
    ? (schema.values ?? []).map((value) => retired.includes(value))
    : entriesOf(["x-enum-deprecated"], schema, source, reader);
  const objects = objectsOf(source);
  const labels = (schema.values ?? []).flatMap((value, index) => {
    const own = (typeof value === "object" ? undefined : objects.get(String(value))) ?? {};
    const deprecated = flags[index] ?? own["deprecated"];
    return labelOf(value, names[index] ?? own["name"], texts[index] ?? own["description"], deprecated);
  });
  if (labels.length > 0) schema.labels = labels;
  warnOfDuplicates(labels, schema.at, reader);
}

/** In a `oneOf` or `anyOf`, the title of a constant is its name. */
export function readTitledConstants({ choices = [], at }: Schema, reader: Reader): void {
  for (const { members } of choices) {
    for (const member of members) {
      const { values, source } = member;
      if (values?.length !== 1 || member.labels || !isObject(source)) continue;
      const labels = labelOf(values[0], source["title"], source["description"], source["deprecated"]);
      if (labels.length > 0) member.labels = labels;
    }
    const all = members.flatMap(({ labels = [] }) => labels);
    warnOfDuplicates(all, at, reader);
  }
}

// Reads `type`, including the names from other languages that specs use by mistake.
import { nearest } from "../diagnostics/suggest.js";
import type { Reader } from "./reader.js";
import type { JsonType, Schema } from "./schema.js";

const TYPES: readonly JsonType[] = ["string", "number", "integer", "boolean", "array", "object", "null"];
const SINGLE_TYPES = new Map<unknown, readonly JsonType[]>(TYPES.map((type) => [type, [type]]));
const TYPE_ALIASES: readonly (readonly [RegExp, JsonType])[] = [
  [/^(?:u?int(?:eger)?\d*|long|short)$/, "integer"],
  [/^(?:number|float\d*|double|decimal|numeric)$/, "number"],
  [/^bool(?:ean)?$/, "boolean"],
  [/^(?:str(?:ing)?|text|date|date-?time|time|uuid|guid|ur[il]|email)$/, "string"],
  [/^(?:array|list)$/, "array"],
  [/^(?:object|dict|map|hash)$/, "object"],
  [/^null$/, "null"],
];

export function readTypes(schema: Schema, value: unknown, reader: Reader): void {
  schema.types = SINGLE_TYPES.get(value);
  if (schema.types) return;
  const types = (Array.isArray(value) ? value : [value]).map((name) => readType(schema, name, reader));
  if (types.length > 0 && types.every((type) => type !== undefined)) schema.types = [...new Set(types)];
}

function readType(schema: Schema, name: unknown, reader: Reader): JsonType | undefined {
  // YAML reads an unquoted `null` as the value.
  const exact = SINGLE_TYPES.get(name ?? "null")?.[0];
  if (exact) return exact;
  if (name === "file") {
    schema.format = "binary";
    return "string";
  }
  const text = typeof name === "string" ? name : JSON.stringify(name).slice(0, 60);
  const meant = TYPE_ALIASES.find(([spelling]) => spelling.test(text.toLowerCase()))?.[1];
  const near = meant ?? nearest(text, TYPES);
  const message = `"${text}" is no type; ${meant ? `it is read as ${meant}` : "it is ignored"}.`;
  const mend = near ? `Write "${near}".` : `Write one of ${TYPES.join(", ")}.`;
  reader.findings.warn("unknown-type", `${schema.at}/type`, message, mend);
  return meant;
}

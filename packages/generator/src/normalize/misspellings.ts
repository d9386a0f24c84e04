import { inside, type Place } from "../diagnostics/findings.js";
import { nearest } from "../diagnostics/suggest.js";
import type { JsonObject } from "../load/documents.js";
import type { Reader } from "./reader.js";

/** By kind of object, the keywords that are checked for typos, because losing one would change a type or a request. */
const CHECKED_KEYWORDS = {
  schema:
    "$ref type enum const properties required additionalProperties items allOf oneOf anyOf discriminator nullable readOnly writeOnly",
  operation: "operationId parameters requestBody responses security",
  parameter: "schema required content style explode",
  body: "content required",
  response: "content headers schema",
  media: "schema",
};

/** Keys that resemble one of those keywords, but are not typos. */
const LOOKALIKES = new Set(
  `$id $defs id types enums name time scheme schemes schemas additionalItems contains
  comment`.split(/\s+/),
);

export function warnIfMisspelled(
  key: string,
  kind: keyof typeof CHECKED_KEYWORDS,
  { value, at }: { value: JsonObject; at: Place },
  reader: Reader,
): void {
  if ((key.startsWith("x-") && !key.startsWith("x-br")) || LOOKALIKES.has(key)) return;
  const verdicts = reader.spellings[kind] ?? new Map<string, string | undefined>();
  reader.spellings[kind] = verdicts;
  if (!verdicts.has(key)) {
    const known = [...CHECKED_KEYWORDS[kind].split(" "), "x-brand"];
    verdicts.set(key, known.includes(key) ? undefined : nearest(key, known));
  }
  const meant = verdicts.get(key);
  if (meant === undefined || meant in value) return;
  reader.findings.warn(
    "unknown-key",
    inside(at, key),
    `"${key}" means nothing here; it is ignored.`,
    `Did you mean "${meant}"?`,
  );
}

/**
 * Warns of keys that look like typos of a keyword. Unknown keys are allowed, so that part of the spec would be silently
 * ignored.
 */
export function checkSpelling(
  source: { value: JsonObject; at: Place },
  kind: keyof typeof CHECKED_KEYWORDS,
  reader: Reader,
): void {
  for (const key in source.value) warnIfMisspelled(key, kind, source, reader);
}

/** Whether a Schema Object stands where the object around one belongs. */
export function looksLikeSchema(value: JsonObject): boolean {
  return ["type", "properties", "items", "allOf", "oneOf", "anyOf", "enum"].some((key) => key in value);
}

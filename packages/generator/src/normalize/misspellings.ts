import { inside, type Place } from "../diagnostics/findings.js";
import { nearest } from "../diagnostics/suggest.js";
import type { JsonObject } from "../load/documents.js";
import type { Reader } from "./reader.js";

/** By kind of object, the keys whose loss would change a type or a request. */
const WEIGHTY = {
  schema:
    "$ref type enum const properties required additionalProperties items allOf oneOf anyOf discriminator nullable readOnly writeOnly",
  operation: "operationId parameters requestBody responses security",
  parameter: "schema required content style explode",
  body: "content required",
  response: "content headers schema",
  media: "schema",
};

/** Keys that are right as they are, though they look like one of those. */
const LOOKALIKES = new Set(
  `$id $defs id types enums name time scheme schemes schemas additionalItems contains
  comment`.split(/\s+/),
);

export function warnIfMisspelled(
  key: string,
  kind: keyof typeof WEIGHTY,
  { value, at }: { value: JsonObject; at: Place },
  reader: Reader,
): void {
  if ((key.startsWith("x-") && !key.startsWith("x-br")) || LOOKALIKES.has(key)) return;
  const verdicts = reader.spellings[kind] ?? new Map<string, string | undefined>();
  reader.spellings[kind] = verdicts;
  if (!verdicts.has(key)) {
    const known = [...WEIGHTY[kind].split(" "), "x-brand"];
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

/** An unknown key is allowed, but one that is nearly a known one loses a part of the spec without a sign. */
export function checkSpelling(
  source: { value: JsonObject; at: Place },
  kind: keyof typeof WEIGHTY,
  reader: Reader,
): void {
  for (const key in source.value) warnIfMisspelled(key, kind, source, reader);
}

/** Whether a Schema Object stands where the object around one belongs. */
export function looksLikeSchema(value: JsonObject): boolean {
  return ["type", "properties", "items", "allOf", "oneOf", "anyOf", "enum"].some((key) => key in value);
}

export type MediaKind = "json" | "lines" | "events" | "form" | "multipart" | "text" | "wildcard" | "binary";

/** A media type without its parameters. One that is malformed, such as `json` or an empty key, is read as JSON. */
export function essenceOf(type: string): string {
  const essence = (type.split(/[;,]/)[0] ?? "").trim().toLowerCase();
  return /^[\w.*+-]+\/[\w.*+-]+$/.test(essence) ? essence : essence === "*" ? "*/*" : "application/json";
}

export function mediaKindOf(type: string): MediaKind {
  const essence = essenceOf(type);
  if (essence === "text/event-stream") return "events";
  if (/[/+](?:x-)?(?:ndjson|jsonl|json-?lines|json-seq|stream\+json|ldjson)$/.test(essence)) return "lines";
  if (/[/+.-]json(?:-patch)?$|\/x-amz-json-/.test(essence)) return "json";
  if (essence === "application/x-www-form-urlencoded") return "form";
  if (essence.startsWith("multipart/")) return "multipart";
  if (essence === "*/*" || essence === "application/*") return "wildcard";
  const isText = /^text\/|^application\/(?:.*[+-])?(?:xml|ya?ml|javascript|jwt|graphql|sql|csv|toml|text)$/;
  return isText.test(essence) ? "text" : "binary";
}

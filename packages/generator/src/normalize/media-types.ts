import { memoizedByText } from "../collections/memoized.js";

export type MediaKind = "json" | "lines" | "events" | "form" | "multipart" | "text" | "wildcard" | "binary";

/** A media type without its parameters. One that is malformed, such as `json` or an empty key, is read as JSON. */
export const essenceOf: (type: string) => string = memoizedByText((type) => {
  const essence = (type.split(/[;,]/)[0] ?? "").trim().toLowerCase();
  return /^[\w.*+-]+\/[\w.*+-]+$/.test(essence) ? essence : essence === "*" ? "*/*" : "application/json";
});

/** The parameters that tell one representation from another, such as a version, as they are written. */
export function parametersOf(type: string): string {
  const all = type.match(/;[ \t]*[\w.+-]+=(?:"[ !#-)+-~]*"|[\w.+:/#@~%!=?&-]+)(?=\s*(?:;|$))/g) ?? [];
  return all.filter((parameter) => !/^;\s*(?:charset|boundary|q)=/i.test(parameter)).join("");
}

/** The charset that a media type names, unless that is UTF-8. */
export function otherCharsetOf(type: string): string | undefined {
  const charset = /;\s*charset="?([\w:.-]+)/i.exec(type)?.[1]?.toLowerCase();
  return charset === "utf-8" || charset === "utf8" ? undefined : charset;
}

export const mediaKindOf: (type: string) => MediaKind = memoizedByText((type) => {
  const essence = essenceOf(type);
  if (essence === "text/event-stream") return "events";
  if (/[/+](?:x-)?(?:ndjson|jsonl|json-?lines|json-seq|stream\+json|ldjson)$/.test(essence)) return "lines";
  if (/[/+.-]json(?:-patch)?$|\/x-amz-json-/.test(essence)) return "json";
  if (essence === "application/x-www-form-urlencoded") return "form";
  if (essence.startsWith("multipart/")) return "multipart";
  if (essence === "*/*" || essence === "application/*") return "wildcard";
  const isText = /^text\/|^application\/(?:.*[+-])?(?:xml|ya?ml|javascript|jwt|graphql|sql|csv|toml|text)$/;
  return isText.test(essence) ? "text" : "binary";
});

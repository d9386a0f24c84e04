// `contentEncoding` and `contentMediaType`: what a string's characters stand for.
import type { BinaryShape, Content, StringShape } from "../../model/shape.js";
import type { Differences, DiffLocation } from "../location.js";

type Text = StringShape | BinaryShape;

/** These say nothing about the bytes, or leave them as they are. */
const NEUTRAL = new Set(["", "*/*", "application/octet-stream", "binary", "8bit", "identity"]);

/** In one spelling. `format: byte` is how OpenAPI 3.0 writes `contentEncoding: base64`. */
export function declaredContents(shape: Text): Content[] {
  const spelled = (name = ""): string | undefined => {
    const essence = name.replace(/;.*/s, "").trim().toLowerCase();
    return NEUTRAL.has(essence) ? undefined : essence;
  };
  const byFormat = shape.kind === "string" && shape.format === "byte" ? "base64" : undefined;
  return (shape.contents ?? [{ encoding: undefined, mediaType: undefined }]).map(({ encoding, mediaType }) => ({
    encoding: spelled(encoding) ?? byFormat,
    mediaType: spelled(mediaType),
  }));
}

function covers(wide: string | undefined, narrow: string | undefined): boolean {
  if (wide === undefined || narrow === undefined) return wide === undefined;
  const ranges = wide.split(/\s*,\s*/);
  const isIn = (type: string, range: string): boolean =>
    range === type || (range.endsWith("/*") && type.startsWith(range.slice(0, -1)));
  return narrow.split(/\s*,\s*/).every((type) => ranges.some((range) => isIn(type, range)));
}

const KEYWORDS = [
  ["encoding", "contentEncoding"],
  ["mediaType", "contentMediaType"],
] as const;

export function compareContent(old: Text, now: Text, location: DiffLocation, found: Differences): void {
  if (!old.contents && !now.contents) return;
  for (const [key, keyword] of KEYWORDS) {
    const valuesOf = (shape: Text): (string | undefined)[] => declaredContents(shape).map((it) => it[key]);
    const [before, after] = [valuesOf(old), valuesOf(now)];
    const keeps = before.every((value) => after.some((it) => covers(it, value)));
    const stays = after.every((value) => before.some((it) => covers(it, value)));
    if (keeps && stays) continue;
    const [from, to] = [before, after].map((list) => [...new Set(list.map((it) => it ?? "none"))].sort().join(" or "));
    const code = keeps ? "content-widened" : stays ? "content-narrowed" : "content-changed";
    found.add(code, location, `${keyword} changed from ${from} to ${to}`);
  }
}

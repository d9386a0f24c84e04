import { refuse } from "./failures.js";
import { choose, isConcrete } from "./media-types.js";
import type { BodyEncoder, ByName } from "./operation.js";
import { toJson, toText, wellFormed } from "./values.js";

/** Binary content as a Blob, which can be sent many times; nothing for any other value. */
export function asBlob(value: unknown): Blob | undefined {
  if (value instanceof Blob) return value;
  // Copying a view also takes care of shared memory, which a Blob refuses.
  if (ArrayBuffer.isView(value)) {
    return new Blob([new Uint8Array(value.buffer, value.byteOffset, value.byteLength).slice()]);
  }
  return value instanceof ArrayBuffer ? new Blob([value]) : undefined;
}

/** `tagNames` go first in every object, because some servers pick a union's variant while they parse. */
export function jsonBody(type?: string, tagNames: readonly string[] = []): BodyEncoder {
  const tagsFirst = (object: object): string[] => {
    const keys = Object.keys(object);
    const tags = tagNames.filter((name) => keys.includes(name));
    return tags.length ? [...new Set([...tags, ...keys])] : keys;
  };
  return (body, contentType) => ({
    content: toJson(body, tagsFirst),
    type: [type, contentType].find(isConcrete) ?? "application/json",
  });
}

/** Text or bytes as they are. Where `type` is a range, the caller's `contentType` or the Blob's own type is sent. */
export function rawBody(type: string): BodyEncoder {
  return (body, contentType) => {
    if (body === null) return undefined;
    const blob = asBlob(body);
    if (!blob && typeof body === "object") refuse("must be text or bytes");
    const fallback = blob ? "application/octet-stream" : "text/plain; charset=utf-8";
    return {
      content: blob ?? wellFormed(toText(body)),
      type: [type, contentType, blob?.type].find(isConcrete) ?? fallback,
    };
  };
}

/** An array as JSON Lines, or as a JSON text sequence if `type` says so. */
export function linesBody(type: string): BodyEncoder {
  const start = type.includes("json-seq") ? "\x1e" : "";
  return (body) => {
    if (body === null) return undefined;
    if (!Array.isArray(body)) return refuse("must be an array");
    return { content: body.map((item) => `${start}${toJson(item)}\n`).join(""), type };
  };
}

/** Picks an encoder by the caller's `contentType`, or else the first; but only multipart can send a field's file. */
export function bodyByType(encoders: ByName<BodyEncoder>): BodyEncoder {
  return (body, contentType) => {
    const hasFile =
      !ArrayBuffer.isView(body) &&
      typeof body === "object" &&
      Object.values(body ?? {}).some((field) => [field].flat().some((item) => item instanceof Blob));
    const preferred = (hasFile && encoders["multipart/form-data"]) || Object.values(encoders)[0];
    const encoder = contentType ? choose(encoders, contentType) : preferred;
    if (!encoder) return refuse(`needs one of these as contentType: ${Object.keys(encoders).join(", ")}`);
    return encoder(body, contentType);
  };
}

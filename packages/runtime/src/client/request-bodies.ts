import { isBlob } from "../blobs.js";
import { binaryOf, payloadOf } from "./binary.js";
import { encodeText } from "./charsets.js";
import { refuse } from "./failures.js";
import { choose, isConcrete, parameterOf } from "./media-types.js";
import type { BodyEncoder, ByName, Payload } from "./operation.js";
import { toAscii } from "./parameter-styles.js";
import { own, toJson, toText, wellFormed } from "./values.js";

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

function textPayload(text: string, type: string): Payload {
  const [content, sent] = encodeText(text, type);
  return payloadOf([content], sent);
}

/** Text or bytes as they are. Where `type` is a range, the caller's `contentType` or the Blob's own type is sent. */
export function rawBody(type: string): BodyEncoder {
  return (body, contentType) => {
    if (body === null) return undefined;
    const binary = binaryOf(body);
    if (!binary && typeof body === "object") {
      refuse(
        `must be text or bytes${own(body, "uri") ? ": a { uri } file can be sent only as a field of a form" : ""}`,
      );
    }
    const fallback = binary ? "application/octet-stream" : "text/plain; charset=utf-8";
    const chosen = [type, contentType, isBlob(binary) ? binary.type : ""].find(isConcrete) ?? fallback;
    if (/^multipart\//i.test(chosen) && !parameterOf(chosen, "boundary")) refuse("needs a boundary in its contentType");
    return binary ? payloadOf([binary], chosen) : textPayload(wellFormed(toText(body)), chosen);
  };
}

/** For JSON whose media type names another charset than UTF-8. */
export function inCharset(encode: BodyEncoder): BodyEncoder {
  return (body, contentType) => {
    const payload = encode(body, contentType);
    if (typeof payload?.content !== "string") return payload;
    // With its own escapes, JSON fits into any charset.
    return textPayload(toAscii(payload.content, /[\x80-\uffff]/g), payload.type);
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
    const multipart = encoders["multipart/form-data"];
    const preferred = !contentType && multipart?.isNeededFor?.(body) ? multipart : Object.values(encoders)[0];
    const encoder = contentType ? choose(encoders, contentType) : preferred;
    if (!encoder) return refuse(`needs one of these as contentType: ${Object.keys(encoders).join(", ")}`);
    return encoder(body, contentType);
  };
}

// Splits a multipart body. `Request.formData` reads only forms, and drops the content type of a part that is no file.
import { essence } from "../../client/media-types.js";

export interface Part {
  readonly name: string | undefined;
  readonly filename: string | undefined;
  readonly type: string;
  readonly bytes: Uint8Array;
}

function indexOf(bytes: Uint8Array, text: string, from: number): number {
  for (let at = bytes.indexOf(text.charCodeAt(0), from); at >= 0; at = bytes.indexOf(text.charCodeAt(0), at + 1)) {
    let length = 1;
    while (length < text.length && bytes[at + length] === text.charCodeAt(length)) length++;
    if (length === text.length) return at;
  }
  return -1;
}

/** `undefined` if the body does not keep to its boundary. */
export function splitParts(bytes: Uint8Array, type: string): Part[] | undefined {
  const [, quoted, bare] = /;\s*boundary=(?:"([^"]+)"|([^\s;]+))/i.exec(type) ?? [];
  const delimiter = `--${quoted ?? bare}`;
  const parts: Part[] = [];
  for (let at = indexOf(bytes, delimiter, 0); at >= 0; ) {
    const start = at + delimiter.length;
    if (bytes[start] === 0x2d && bytes[start + 1] === 0x2d) return parts;
    const [gap, end] = [indexOf(bytes, "\r\n\r\n", start), indexOf(bytes, `\r\n${delimiter}`, start)];
    if (gap < 0 || end < gap) return undefined;
    const head = new TextDecoder().decode(bytes.subarray(start, gap));
    const field = (name: string): string | undefined => {
      const [, inQuotes, plain] = new RegExp(`;\\s*${name}=(?:"([^"]*)"|([^\\s;]+))`, "i").exec(head) ?? [];
      return (inQuotes ?? plain)?.replace(/%(?:22|0D|0A)/gi, decodeURIComponent);
    };
    const partType = essence(/^content-type:[ \t]*(.*)/im.exec(head)?.[1]);
    parts.push({ name: field("name"), filename: field("filename"), type: partType, bytes: bytes.slice(gap + 4, end) });
    at = end + 2;
  }
  return undefined;
}

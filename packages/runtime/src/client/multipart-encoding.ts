// Joins parts into a multipart body. FormData is not used, because it cannot give a part a content type without also
// giving it a filename, which makes servers take a JSON part for an upload.
import { isBlob } from "../blobs.js";
import { type Piece, payloadOf } from "./binary.js";
import { refuse } from "./failures.js";
import { essence } from "./media-types.js";
import type { Part } from "./multipart-parts.js";
import { isNativeFile } from "./native-files.js";
import { nativeForm } from "./native-form-data.js";
import type { Payload } from "./operation.js";
import { wellFormed } from "./values.js";

/** Quotes a name as browsers do, so that it cannot end its header. */
function quote(name: string): string {
  return `"${wellFormed(name).replace(/["\r\n]/g, encodeURIComponent)}"`;
}

function headOf({ name, filename, type }: Part): string {
  const file = filename ? `; filename=${quote(filename)}` : "";
  const disposition = name === undefined ? "" : `Content-Disposition: form-data; name=${quote(name)}${file}\r\n`;
  return `${disposition}${type ? `Content-Type: ${type}\r\n` : ""}\r\n`;
}

function newBoundary(): string {
  const words = new Uint32Array(4);
  // React Native has no `crypto`.
  const random = globalThis.crypto?.getRandomValues?.(words) ?? words.map(() => Math.random() * 2 ** 32);
  return `boundary-${random.join("")}`;
}

export function withBoundary(type: string, boundary: string): string {
  const value = /^[\w'+.-]+$/.test(boundary) ? boundary : `"${boundary}"`;
  return `${type.replace(/;\s*boundary=[^;]*/i, "")}; boundary=${value}`;
}

export function joinParts(parts: readonly Part[], type: string): Payload {
  if (parts.some(({ content }) => !isBlob(content) && isNativeFile(content))) {
    if (essence(type) === "multipart/form-data") return nativeForm(parts);
    refuse("holds a { uri } file, which can be sent only as multipart/form-data");
  }
  const boundary = newBoundary();
  const pieces = parts.flatMap((part) => [`--${boundary}\r\n${headOf(part)}`, part.content as Piece, "\r\n"]);
  return payloadOf([...pieces, `--${boundary}--\r\n`], withBoundary(type, boundary));
}

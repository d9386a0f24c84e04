// The parts of a multipart body, and their spelling. It is written by hand, because FormData cannot give a part a
// content type without also giving it a filename, which makes servers take a JSON part for an upload.
import { isBlob } from "../blobs.js";
import { binaryOf, type Piece, payloadOf } from "./binary.js";
import { encodeText } from "./charsets.js";
import { refuse } from "./failures.js";
import { essence, isConcrete, isJson } from "./media-types.js";
import { isNativeFile, type NativeFile, nativeForm } from "./native-files.js";
import type { Payload } from "./operation.js";
import { isContainer, toJson, toText, wellFormed } from "./values.js";

export interface Part {
  name: string | undefined;
  content: Piece | NativeFile;
  type: string | undefined;
  filename?: string;
}

/** What the spec says of a field. */
export interface PartRules {
  /** Its `contentType`: perhaps a list, perhaps with ranges. */
  declared?: string | undefined;
  /** An object with `uri`, `name` and `type` is a file here, not data. */
  takesFiles?: boolean | undefined;
  /** A string here is JSON already. */
  isJsonText?: boolean | undefined;
}

const BINARY = "application/octet-stream";

export function partOf(name: string | undefined, value: unknown, rules: PartRules): Part {
  const listed = rules.declared?.split(",").map((type) => type.trim()) ?? [];
  const concrete = listed.filter(isConcrete);
  const file = binaryOf(value) ?? (rules.takesFiles && isNativeFile(value) ? value : undefined);
  if (file) {
    const described = file as Partial<NativeFile>;
    const required = listed.length === 1 && concrete[0] !== BINARY ? concrete[0] : undefined;
    const type = required ?? (described.type || concrete[0] || BINARY);
    if (/[\r\n]/.test(type)) refuse("holds a file whose type has a line break");
    return { name, content: file, type, filename: described.name || "blob" };
  }
  const isStructured = value === null || isContainer(value);
  const type = isStructured ? (concrete.find((it) => isJson(essence(it))) ?? "application/json") : concrete[0];
  const isWritten = !isJson(essence(type)) || (rules.isJsonText && typeof value === "string");
  const text = wellFormed(isWritten ? toText(value) : toJson(value));
  const [content, sent] = type ? encodeText(text, type) : [text];
  return { name, content, type: sent };
}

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

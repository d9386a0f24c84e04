// Puts text, bytes and Blobs together as one body that the platform's fetch can send.
import { isBinary, isBlob } from "../blobs.js";
import { encodeUtf8 } from "./charsets.js";
import type { Content, Payload } from "./operation.js";

export type Piece = string | Blob | Uint8Array;

/** Binary content that the caller can no longer change; nothing for any other value. */
export function binaryOf(value: unknown): Blob | Uint8Array | undefined {
  if (!isBinary(value)) return undefined;
  if (isBlob(value)) return value;
  // Copying a view also takes care of shared memory, which a Blob refuses.
  return ArrayBuffer.isView(value)
    ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength).slice()
    : new Uint8Array(value).slice();
}

/** What is needed of a `FileReader`, which Node's types do not declare. */
interface BlobReader {
  result: ArrayBuffer;
  error: Error;
  onload: () => void;
  onerror: () => void;
  readAsArrayBuffer(blob: Blob): void;
}

export async function bytesOf(piece: Piece): Promise<Uint8Array> {
  if (typeof piece === "string") return encodeUtf8(piece);
  if (!isBlob(piece)) return piece;
  if (typeof piece.arrayBuffer === "function") return new Uint8Array(await piece.arrayBuffer());
  // The Blobs of jsdom and React Native have no method that reads them.
  return new Promise((resolve, reject) => {
    const reader = new (globalThis as unknown as { FileReader: new () => BlobReader }).FileReader();
    reader.onload = () => resolve(new Uint8Array(reader.result));
    reader.onerror = () => reject(reader.error);
    reader.readAsArrayBuffer(piece);
  });
}

/** The pieces as a Blob, which leaves files on disk until they are sent; nothing where fetch could not send it. */
function asBlob(pieces: readonly Piece[], type: string): Blob | undefined {
  if (pieces.some((piece) => isBlob(piece) && !(piece instanceof Blob))) return undefined;
  try {
    // React Native throws here if a piece is bytes. On Android it sends the Blob's type in place of the header.
    const blob = new Blob(pieces as Blob[], { type });
    if (typeof blob.stream === "function") return blob;
    // Node's fetch takes jsdom's Blob for the text "[object Blob]", and then does not see its type.
    return new Response(new Blob([], { type: "a/b" })).headers.get("content-type") === "a/b" ? blob : undefined;
  } catch {
    return undefined;
  }
}

async function concatenate(pieces: readonly Piece[]): Promise<Content> {
  const chunks = await Promise.all(pieces.map(bytesOf));
  const whole = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    whole.set(chunk, offset);
    offset += chunk.length;
  }
  return whole;
}

export function payloadOf(pieces: readonly Piece[], type: string): Payload {
  if (pieces.every((piece) => typeof piece === "string")) return { content: pieces.join(""), type };
  return { content: asBlob(pieces, type) ?? (() => concatenate(pieces)), type };
}

import type { Place } from "../diagnostics/findings.js";
import { LoadError } from "./load-error.js";

/** Four times the largest known spec, and well under the longest string that Node can hold. */
export const MAX_BYTES = 200 * 1024 * 1024;
/** Later stages recurse several frames per level, and must stay clear of the end of the stack. */
export const MAX_DEPTH = 256;
/** The keys and values that the aliases of one YAML document may add to it. */
export const MAX_ALIAS_EXPANSION = 2_000_000;
/** The values that overlays may add to one document. Each `copy` can double it. */
export const MAX_OVERLAY_VALUES = 5_000_000;
/** The number of documents is limited, because a server could generate new references without end. */
export const MAX_DOCUMENTS = 50_000;
export const MAX_REDIRECTS = 10;
/** Far below the 256 open files that macOS allows by default. */
export const MAX_OPEN = 16;
export const DEFAULT_TIMEOUT = 30_000;

export function tooLarge(): LoadError {
  const message = `The document is larger than the limit of ${MAX_BYTES / 1024 / 1024} MB.`;
  return new LoadError("too-large", message, "Check that this is the spec, or split it into several files.");
}

export function tooDeep(where: number | Place): LoadError {
  const message = `The document is nested deeper than the limit of ${MAX_DEPTH} levels.`;
  return new LoadError("too-deep", message, "Move the inner part to a named schema, and refer to it with $ref.", where);
}

/** Gathers a stream, and stops reading as soon as it is too large. */
export async function collect(stream: AsyncIterable<Uint8Array>): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    if (size > MAX_BYTES) throw tooLarge();
    chunks.push(chunk);
  }
  return Buffer.concat(chunks, size);
}

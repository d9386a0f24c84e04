// From a response's body to its lines.

/** The most characters that are held for one line, or for one item of several lines. */
export const MAX_ITEM_LENGTH: number = 2 ** 26;

export class TooLong extends Error {}

export interface Progress {
  /** How many characters are being held. */
  length: number;
  /** The text has ended without a line end. */
  isCut?: boolean;
}

/** Splits text at CRLF, LF and CR. The last line needs no line end. */
export async function* splitLines(next: () => Promise<string | undefined>, item: Progress): AsyncIterable<string> {
  let pending = "";
  let afterCr = false;
  for (let chunk = await next(); chunk !== undefined; chunk = await next()) {
    if (!chunk) continue;
    // A CR ends its line at once, so an LF that follows in the next chunk must not end another.
    const lines = chunk.slice(afterCr && chunk[0] === "\n" ? 1 : 0).split(/\r\n?|\n/);
    afterCr = chunk.endsWith("\r");
    lines[0] = pending + lines[0];
    pending = lines.pop() ?? "";
    for (const line of lines) {
      // Keep-alive comments may go on for ever, and are not held.
      if (line[0] !== ":") item.length += line.length;
      if (item.length > MAX_ITEM_LENGTH) throw new TooLong();
      yield line;
    }
    if (item.length + pending.length > MAX_ITEM_LENGTH) throw new TooLong();
  }
  item.isCut = pending !== "";
  if (pending) yield pending;
}

/** Gives the body's text piece by piece, and then nothing. */
export function textReader(
  response: Response,
  body: ReadableStreamDefaultReader<Uint8Array> | undefined,
): () => Promise<string | undefined> {
  const decoder = body && new TextDecoder();
  let isDone = false;
  return async () => {
    if (isDone) return undefined;
    const bytes = (await body?.read())?.value;
    isDone = !bytes;
    // React Native has no `Response.body`: there the text comes whole.
    return decoder ? decoder.decode(bytes, { stream: !isDone }) : (await response.text()).replace(/^\ufeff/, "");
  };
}

import { ok } from "../result.js";
import { failureFrom } from "./failures.js";
import { interruptible, onAbort } from "./interruption.js";
import type { Call, Reading } from "./operation.js";
import { rejection } from "./response.js";
import { ignore } from "./send.js";

/** Turns lines into items. */
type Parser = (lines: AsyncIterable<string>) => AsyncIterable<Reading>;

/** Splits text at CRLF, LF and CR. The last line needs no line end. */
async function* splitLines(next: () => Promise<Uint8Array | undefined>): AsyncIterable<string> {
  const decoder = new TextDecoder();
  let pending = "";
  let afterCr = false;
  for (let bytes = await next(); bytes; bytes = await next()) {
    const chunk = decoder.decode(bytes, { stream: true });
    if (!chunk) continue;
    // A CR ends its line at once, so an LF that follows in the next chunk must not end another.
    const pieces = chunk.slice(afterCr && chunk[0] === "\n" ? 1 : 0).split(/\r\n?|\n/);
    afterCr = chunk.endsWith("\r");
    pieces[0] = pending + pieces[0];
    pending = pieces.pop() ?? "";
    yield* pieces;
  }
  pending += decoder.decode();
  if (pending) yield pending;
}

/** Takes over a response's body, and gives its items as Results. */
export function openStream(call: Call, response: Response, parse: Parser): AsyncIterable<unknown> {
  const { signal } = call.options;
  const body = response.body?.getReader();
  let isLeft = false;

  const close = (): void => {
    release?.();
    body?.cancel().catch(ignore);
  };
  // An abort must close the connection also while nobody waits for a chunk.
  const release = signal && body ? onAbort(signal, close) : undefined;
  body?.closed.then(release, release ?? ignore);

  const nextChunk = (): Promise<Uint8Array | undefined> => interruptible(call, async () => (await body?.read())?.value);

  async function* results(): AsyncGenerator<unknown> {
    try {
      for await (const reading of parse(splitLines(nextChunk))) {
        if (isLeft) return;
        // Items that had already arrived do not outlive an abort.
        if (signal?.aborted) await nextChunk();
        yield rejection(call, response, reading) ?? ok(reading.data);
      }
    } catch (cause) {
      close();
      yield failureFrom(call, cause);
    } finally {
      close();
    }
  }

  const items = results();
  return {
    [Symbol.asyncIterator]: () => ({
      next: () => items.next(),
      // A generator alone would skip its `finally` if it had not started, and wait for a chunk if it had.
      return: () => {
        isLeft = true;
        close();
        return items.return(undefined);
      },
    }),
  };
}

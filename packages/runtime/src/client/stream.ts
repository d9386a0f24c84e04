import { ok } from "../result.js";
import { interruptible, onAbort } from "./abort-and-timeout.js";
import { asyncIteratorKey } from "./async-iterator.js";
import { failureFrom } from "./failures.js";
import { MAX_ITEM_LENGTH, type Progress, splitLines, TooLong, textReader } from "./lines.js";
import type { Call, Reading } from "./operation.js";
import { rejection } from "./response.js";
import { ignore } from "./send.js";

/** Turns lines into items. */
type Parser = (lines: AsyncIterable<string>, progress: Progress) => AsyncIterable<Reading>;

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

  const read = textReader(response, body);
  const nextChunk = (): Promise<string | undefined> => interruptible(call, read);
  const item = { length: 0 };

  async function* results(): AsyncGenerator<unknown> {
    try {
      for await (const reading of parse(splitLines(nextChunk, item), item)) {
        item.length = 0;
        if (isLeft) return;
        // Items that had already arrived do not outlive an abort.
        if (signal?.aborted) await nextChunk();
        yield rejection(call, response, reading) ?? ok(reading.data);
      }
    } catch (cause) {
      close();
      const issues = [{ path: [], message: `a line or an item is longer than ${MAX_ITEM_LENGTH} characters` }];
      yield cause instanceof TooLong
        ? rejection(call, response, { issues, unreadable: true })
        : failureFrom(call, cause);
    } finally {
      close();
    }
  }

  const items = results();
  const key: typeof Symbol.asyncIterator = asyncIteratorKey();
  return {
    [key]: () => ({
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

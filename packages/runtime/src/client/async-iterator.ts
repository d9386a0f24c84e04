/** React Native's engine, Hermes, may have no `Symbol.asyncIterator`. Babel's `for await` then looks for this text. */
export function asyncIteratorKey(): typeof Symbol.asyncIterator {
  return (Symbol.asyncIterator ?? "@@asyncIterator") as never;
}

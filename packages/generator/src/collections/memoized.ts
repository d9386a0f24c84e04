const NOTHING: unique symbol = Symbol();

let round = 0;

/**
 * Lets go of the texts of earlier specs. One may be a slice that keeps its whole document in memory, and `--watch`
 * reads a document again after each change.
 */
export function forgetTexts(): void {
  round++;
}

/** Remembers what a function gives for each text, since a spec repeats its names thousands of times. */
export function memoizedByText<T>(compute: (text: string) => T): (text: string) => T {
  const known = new Map<string, T | typeof NOTHING>();
  let knownIn = round;
  return (text) => {
    let result = known.get(text);
    if (result === undefined) {
      if (knownIn !== round) known.clear();
      knownIn = round;
      result = compute(text) ?? NOTHING;
      known.set(text, result);
    }
    return (result === NOTHING ? undefined : result) as T;
  };
}

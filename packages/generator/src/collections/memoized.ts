/** Remembers what a function gives for each name, since a spec repeats its names thousands of times. */
export function memoizedByName<T>(compute: (name: string) => T): (name: string) => T {
  const known = new Map<string, T | typeof NOTHING>();
  return (name) => {
    let result = known.get(name);
    if (result === undefined) {
      // The bound is for a process that reads many specs.
      if (known.size >= 20_000) known.clear();
      result = compute(name) ?? NOTHING;
      known.set(name, result);
    }
    return (result === NOTHING ? undefined : result) as T;
  };
}

const NOTHING: unique symbol = Symbol();

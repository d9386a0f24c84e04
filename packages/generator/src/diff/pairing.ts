import { append } from "../model/walk.js";

export interface Pairing<T> {
  readonly pairs: readonly (readonly [before: T, after: T])[];
  readonly removed: readonly T[];
  readonly added: readonly T[];
}

/** Pairs items by the first key, what is left by the second, and so on. An item without a key waits. */
export function pairUp<T>(
  before: readonly T[],
  after: readonly T[],
  ...keys: ((item: T, side: 0 | 1) => string | undefined)[]
): Pairing<T> {
  const pairs: [T, T][] = [];
  let [removed, added] = [before, after];
  for (const keyOf of keys) {
    if (removed.length === 0 || added.length === 0) break;
    const waiting = new Map<string | undefined, number[]>();
    for (const [index, item] of added.entries()) append(waiting, keyOf(item, 1), index);
    waiting.delete(undefined);
    const taken = new Set<number>();
    removed = removed.filter((item) => {
      const index = waiting.get(keyOf(item, 0))?.shift();
      if (index === undefined) return true;
      taken.add(index);
      pairs.push([item, added[index] as T]);
      return false;
    });
    added = added.filter((_, index) => !taken.has(index));
  }
  return { pairs, removed, added };
}

export const byName = ({ name }: { readonly name: string }): string => name;

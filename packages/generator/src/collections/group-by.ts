/** Like `Map.groupBy`, but an item may have several keys, or none. */
export function groupBy<T, K>(items: Iterable<T>, keysOf: (item: T) => readonly K[]): Map<K, [T, ...T[]]> {
  const groups = new Map<K, [T, ...T[]]>();
  for (const item of items) {
    const keys = keysOf(item);
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index] as K;
      const group = groups.get(key);
      if (group) group.push(item);
      else groups.set(key, [item]);
    }
  }
  return groups;
}

import type { BodyEncoder, ByName } from "./operation.js";
import { isContainer, own } from "./values.js";

/** The names to omit when they are `null`, and the index of the place of each named member and of all others. */
type Place = readonly [omit: readonly string[], members?: ByName<number>, rest?: number];

/** Leaves out each `null` that stands for an absent property. The first place is the body's, which is not changed. */
export function omitNulls(places: readonly Place[], encode: BodyEncoder): BodyEncoder {
  const without = (value: unknown, index = -1): unknown => {
    const place = places[index];
    if (!place || !isContainer(value)) return value;
    const [omit, members, rest] = place;
    const inner = (member: unknown, key: string | number): unknown =>
      without(member, (own(members, `${key}`) as number | undefined) ?? rest);
    if (Array.isArray(value)) return value.map(inner);
    const entries = Object.entries(value);
    const kept = entries
      .filter(([key, member]) => member !== null || !omit.includes(key))
      .map(([key, member]) => [key, inner(member, key)]);
    // An object with nothing to omit keeps its class, and so its `toJSON`.
    return entries.every(([, member], at) => member === kept[at]?.[1]) ? value : Object.fromEntries(kept);
  };
  return (body, contentType) => encode(without(body, 0), contentType);
}

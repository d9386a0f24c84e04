import { groupBy } from "../../collections/group-by.js";
import type { NameRequest } from "../names.js";

/**
 * Gives each request the first of its tidier names that clashes with no other, and else leaves it as it is. All that
 * clash step back at once, so the order of the document does not count.
 */
export function shortened<T>(
  requests: readonly NameRequest<T>[],
  tidierNames: (owner: T) => readonly string[],
): NameRequest<T>[] {
  const offers = requests.map((request) => ({
    request,
    names: [...new Set([...tidierNames(request.owner).filter(Boolean), request.wanted])],
  }));
  for (;;) {
    const clashes = [...groupBy(offers, ({ names }) => names.slice(0, 1)).values()].filter((it) => it.length > 1);
    const yielding = clashes.flat().filter(({ names }) => names.length > 1);
    if (yielding.length === 0) break;
    for (const { names } of yielding) names.shift();
  }
  return offers.map(({ request, names }) => ({ ...request, wanted: names[0] ?? request.wanted }));
}

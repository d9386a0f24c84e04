import { groupBy } from "../../collections/group-by.js";
import type { NameRequest } from "../names.js";

/**
 * Gives each request the first of its tidier names that no other request could have, and else leaves it as it is. So
 * two that would clash both stay long, and the order of the document does not count.
 */
export function shortened<T>(
  requests: readonly NameRequest<T>[],
  tidierNames: (owner: T) => readonly string[],
): NameRequest<T>[] {
  const offers = requests.map((request) => ({ request, names: tidierNames(request.owner).filter(Boolean) }));
  const claims = groupBy(offers, ({ request, names }) => [...new Set([...names, request.wanted])]);
  return offers.map(({ request, names }) => {
    const wanted = names.find((name) => claims.get(name)?.length === 1);
    return wanted ? { ...request, wanted } : request;
  });
}

// Finds duplicate brands: two that would stand for the same ID. Merging two by mistake only lets a wrong ID through,
// while keeping them apart rejects a correct program.

import { DisjointSets } from "../../collections/disjoint-sets.js";
import { groupBy } from "../../collections/group-by.js";
import { byText } from "../../model/names.js";
import type { Plan } from "../plan.js";
import { haveOtherIds, pairsByPrefix } from "./id-formats.js";
import { matchesOf } from "./matches.js";
import { type Profile, Profiles, pointsAt, profileOf } from "./profile.js";

export interface Duplicates {
  /** For each brand that is merged into another, the plan of that other brand. */
  readonly joined: ReadonlyMap<Plan, Plan>;
  /** The entities whose ID may be that of any of several others, and so is best left plain. */
  readonly plain: ReadonlySet<Plan>;
}

type Pair = readonly [own: Profile, other: Profile];

/** Hard brands are merged only on sure evidence, and soft brands on weaker evidence too. */
export function duplicatesOf(names: ReadonlyMap<Plan, string>, soft: boolean): Duplicates {
  const all = [...names].map(([plan, name]) => profileOf(plan, name));
  const profiles = new Profiles(all);
  const found = all.flatMap((own) =>
    matchesOf(own, profiles)
      .filter(({ other, isSure }) => (isSure || soft) && !haveOtherIds(own, other) && !pointsAt(own, other))
      .map(({ other }): Pair => [own, other]),
  );
  // A `Comment` that is like both issue comments and review comments must not make those two one.
  const ambiguous = new Set<Profile>();
  for (const [profile, pairs] of groupBy(found, (pair) => pair.filter(({ isSelected }) => !isSelected)))
    if (new Set(pairs.flat().filter(({ isSelected }) => isSelected)).size > 1) ambiguous.add(profile);
  const pairs = found.filter((pair) => !pair.some((it) => ambiguous.has(it)));
  const sets = new DisjointSets<Profile>();
  for (const pair of [...pairs, ...(soft ? pairsByPrefix(all) : [])]) sets.join(pair);

  // A merged group takes the name of its declared brand. Without one, it takes the name of the entity that the others
  // were matched to.
  const yielding = new Set(pairs.map(([own]) => own));
  const rank = (it: Profile): string => [!it.plan.declaredBrand, yielding.has(it), !it.isCreated].join();
  const joined = new Map<Plan, Plan>();
  for (const group of groupBy(all, (profile) => [sets.find(profile)]).values()) {
    const [first, ...others] = group.sort((a, b) => byText(rank(a), rank(b)) || byText(a.name, b.name));
    for (const { plan } of others) if (first && !plan.declaredBrand) joined.set(plan, first.plan);
  }
  return {
    joined,
    plain: new Set(soft ? [...ambiguous].map(({ plan }) => plan).filter(({ declaredBrand }) => !declaredBrand) : []),
  };
}

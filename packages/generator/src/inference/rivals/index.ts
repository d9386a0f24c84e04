// Finds rival brands: two that would stand for one ID. Joining two by mistake only lets a wrong ID through, while
// keeping them apart stops a correct program.
import { groupBy } from "../../collections/group-by.js";
import { byText } from "../../model/names.js";
import { Partition } from "../partition.js";
import type { Plan } from "../plan.js";
import { haveOtherIds, pairsByPrefix } from "./formats.js";
import { type Profile, Profiles, pointsAt, profileOf } from "./profile.js";
import { signsOf } from "./signs.js";

export interface Rivals {
  /** For each brand that gives way to another, the plan of that other. */
  readonly joined: ReadonlyMap<Plan, Plan>;
  /** The entities whose ID may be that of any of several others, and so is best left plain. */
  readonly plain: ReadonlySet<Plan>;
}

type Pair = readonly [own: Profile, other: Profile];

/** Soft brands are also joined in doubt. */
export function rivalsOf(names: ReadonlyMap<Plan, string>, soft: boolean): Rivals {
  const all = [...names].map(([plan, name]) => profileOf(plan, name));
  const profiles = new Profiles(all);
  const found = all.flatMap((own) =>
    signsOf(own, profiles)
      .filter(({ other, isSure }) => (isSure || soft) && !haveOtherIds(own, other) && !pointsAt(own, other))
      .map(({ other }): Pair => [own, other]),
  );
  // A `Comment` that is like both issue comments and review comments must not make those two one.
  const torn = new Set<Profile>();
  for (const [profile, pairs] of groupBy(found, (pair) => pair.filter(({ isSelected }) => !isSelected)))
    if (new Set(pairs.flat().filter(({ isSelected }) => isSelected)).size > 1) torn.add(profile);
  const pairs = found.filter((pair) => !pair.some((it) => torn.has(it)));
  const sets = new Partition<Profile>();
  for (const pair of [...pairs, ...(soft ? pairsByPrefix(all) : [])]) sets.join(pair);

  // A brand that the spec declares keeps its name, and then the one that the others were taken for.
  const yielding = new Set(pairs.map(([own]) => own));
  const rank = (it: Profile): string => [!it.plan.lent, yielding.has(it), !it.isCreated].join();
  const joined = new Map<Plan, Plan>();
  for (const group of groupBy(all, (profile) => [sets.find(profile)]).values()) {
    const [first, ...others] = group.sort((a, b) => byText(rank(a), rank(b)) || byText(a.name, b.name));
    for (const { plan } of others) if (first && !plan.lent) joined.set(plan, first.plan);
  }
  return { joined, plain: new Set(soft ? [...torn].map(({ plan }) => plan).filter(({ lent }) => !lent) : []) };
}

// Names for inferred brands. They take only what is free, so no existing name moves.

import { groupBy } from "../collections/group-by.js";
import { byText, typeName } from "../model/names.js";
import type { Definition } from "../normalize/schema.js";
import type { DeclaredBrands } from "./declared.js";
import { type Entity, selectorNouns } from "./entities.js";
import type { Plan } from "./plan.js";
import { isDeclared, type Slot, slotAt } from "./slots.js";
import { VAGUE } from "./vocabulary.js";
import { isAkin, keyOf, singular, wordsOf } from "./words.js";

export interface BrandName {
  readonly name: string;
  /** The spec's own plain schema of that name, which becomes the brand. */
  readonly home: Slot | undefined;
}

/** The best first: what both schemas and paths call it, then what the paths do. */
function nounsOf({ views, collections }: Entity): string[] {
  const byUse = (nouns: readonly string[]): string[] =>
    [...groupBy(nouns.filter(Boolean), (noun) => [noun])]
      .sort(([a, as], [b, bs]) => bs.length - as.length || a.length - b.length || byText(a, b))
      .map(([noun]) => noun);
  const inPaths = byUse(collections.flatMap((collection) => [collection.noun, ...selectorNouns(collection)]));
  const inSchemas = byUse(views.map(({ noun }) => noun));
  const qualified = byUse(collections.map(({ parent, noun }) => parent && noun && `${parent} ${noun}`));
  const pathKeys = new Set(inPaths.map(keyOf));
  const pathWords = new Set(["request", ...collections.flatMap(({ path }) => wordsOf(path).map(singular))]);
  const shared = inSchemas.filter((noun) => pathKeys.has(keyOf(noun)));
  // An entity that covers "group" and "external group" goes by the wider noun.
  const exact = shared.filter((noun) => !shared.some((wider) => noun.endsWith(` ${wider}`)));
  // "issue comment" for `/issues/comments`, and "pull request" for `/pulls`.
  const fuller = inSchemas.filter((noun) => {
    const words = noun.split(" ");
    const isSpelled = new Set(words).size === words.length && words.every((word) => pathWords.has(singular(word)));
    return inPaths.some((it) => (isSpelled && isAkin(noun, it)) || noun === `${it} request`);
  });
  const distinct = inPaths.filter((noun) => !VAGUE.has(noun));
  return [...new Set([...exact, ...fuller, ...distinct, ...inSchemas, ...qualified, ...inPaths])];
}

/** The name that the entity's brand has if nothing else wants it. */
export function usualNameOf(entity: Entity): string {
  return typeName(`${nounsOf(entity)[0] ?? ""} id`);
}

export function nameBrands(
  plans: readonly Plan[],
  definitions: readonly Definition[],
  declared: DeclaredBrands,
  mayBecomeBrand: (plan: Plan, home: Slot) => boolean,
): Map<Plan, BrandName> {
  const schemas = groupBy(definitions, ({ key, qualifiedKey, origin }) =>
    origin === "inline" ? [] : [...new Set([typeName(key), typeName(qualifiedKey ?? key)])],
  );
  const taken = new Set<string>();
  const offer = (name: string, plan: Plan): BrandName | undefined => {
    if (taken.has(name) || declared.has(name) || !/^\p{Lu}/u.test(name)) return undefined;
    const [owner, rival] = schemas.get(name) ?? [];
    if (!owner) return { name, home: undefined };
    const home = !rival && typeName(owner.key) === name ? slotAt(owner.schema.at, [owner.schema]) : undefined;
    return home?.base === plan.base && !isDeclared(home) && mayBecomeBrand(plan, home) ? { name, home } : undefined;
  };
  const wishing = plans.map((plan) => ({ plan, entity: plan.entity, nouns: nounsOf(plan.entity) }));
  const rivals = groupBy(wishing, ({ entity }) => [...new Set(entity.collections.map(({ noun }) => noun))]);
  const ranked = wishing
    .map(({ plan, entity, nouns: all }) => {
      const [first = ""] = all;
      // Two kinds of "comment" both get a longer name, unless one is called just that.
      const isContested = (rivals.get(first)?.length ?? 0) > 1 && !entity.views.some(({ noun }) => noun === first);
      const nouns = isContested ? [...all.slice(1).filter((noun) => isAkin(noun, first)), ...all] : all;
      const isNamesake = entity.views.some(({ noun }) => noun === nouns[0]);
      return { plan, nouns, rank: `${isNamesake ? 0 : 1}${entity.views.map(({ at }) => at).sort()[0]}` };
    })
    .sort((a, b) => byText(a.rank, b.rank));
  const names = new Map<Plan, BrandName>();
  for (const { plan, nouns } of ranked) {
    const [best = "", ...others] = nouns;
    const wishes = [`${best} id`, ...others.filter((noun) => isAkin(noun, best)).map((noun) => `${noun} id`)];
    for (const wish of best ? [...wishes, `${best} identifier`, ...others.map((noun) => `${noun} id`)] : []) {
      const found = offer(typeName(wish), plan);
      if (!found) continue;
      taken.add(found.name);
      names.set(plan, found);
      break;
    }
  }
  return names;
}

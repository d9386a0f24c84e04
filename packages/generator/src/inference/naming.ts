// Names the inferred brands. They take only unused names, so no existing export is renamed.

import { groupBy } from "../collections/group-by.js";
import { byText, typeName } from "../model/names.js";
import type { Definition } from "../normalize/schema.js";
import type { DeclaredBrands } from "./declared-brands.js";
import { type Entity, selectorNouns } from "./entities.js";
import type { Plan } from "./plan.js";
import { isDeclared, type Slot, slotAt } from "./slots.js";
import { GENERIC_NOUNS } from "./vocabulary.js";
import { isRelatedNoun, keyOf, singular, wordsOf } from "./words.js";

export interface BrandName {
  readonly name: string;
  /** The spec's own plain schema of that name, which becomes the brand. */
  readonly idSchema: Slot | undefined;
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
    return inPaths.some((it) => (isSpelled && isRelatedNoun(noun, it)) || noun === `${it} request`);
  });
  const distinct = inPaths.filter((noun) => !GENERIC_NOUNS.has(noun));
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
  mayBecomeBrand: (plan: Plan, idSchema: Slot) => boolean,
): Map<Plan, BrandName> {
  const schemas = groupBy(definitions, ({ key, qualifiedKey, origin }) =>
    origin === "inline" ? [] : [...new Set([typeName(key), typeName(qualifiedKey ?? key)])],
  );
  const taken = new Set<string>();
  const offer = (name: string, plan: Plan): BrandName | undefined => {
    if (taken.has(name) || declared.has(name) || !/^\p{Lu}/u.test(name)) return undefined;
    const [owner, second] = schemas.get(name) ?? [];
    if (!owner) return { name, idSchema: undefined };
    const idSchema = !second && typeName(owner.key) === name ? slotAt(owner.schema, [owner.schema]) : undefined;
    return idSchema?.base === plan.base && !isDeclared(idSchema) && mayBecomeBrand(plan, idSchema)
      ? { name, idSchema }
      : undefined;
  };
  const unranked = plans.map((plan) => ({ plan, entity: plan.entity, nouns: nounsOf(plan.entity) }));
  const plansByNoun = groupBy(unranked, ({ entity }) => [...new Set(entity.collections.map(({ noun }) => noun))]);
  const ranked = unranked
    .map(({ plan, entity, nouns: all }) => {
      const [first = ""] = all;
      // Two kinds of "comment" both get a longer name, unless one is called just that.
      const isContested = (plansByNoun.get(first)?.length ?? 0) > 1 && !entity.views.some(({ noun }) => noun === first);
      const nouns = isContested ? [...all.slice(1).filter((noun) => isRelatedNoun(noun, first)), ...all] : all;
      const hasSchemaOfName = entity.views.some(({ noun }) => noun === nouns[0]);
      return { plan, nouns, rank: `${hasSchemaOfName ? 0 : 1}${entity.views.map(({ at }) => at).sort()[0]}` };
    })
    .sort((a, b) => byText(a.rank, b.rank));
  const names = new Map<Plan, BrandName>();
  for (const { plan, nouns } of ranked) {
    const [best = "", ...others] = nouns;
    const preferred = [`${best} id`, ...others.filter((noun) => isRelatedNoun(noun, best)).map((noun) => `${noun} id`)];
    for (const candidate of best ? [...preferred, `${best} identifier`, ...others.map((noun) => `${noun} id`)] : []) {
      const found = offer(typeName(candidate), plan);
      if (!found) continue;
      taken.add(found.name);
      names.set(plan, found);
      break;
    }
  }
  return names;
}

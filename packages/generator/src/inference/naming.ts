// Names for inferred brands. They take only what is free, so no existing name moves.

import { groupBy } from "../group-by.js";
import { byText, typeName } from "../model/names.js";
import type { Definition } from "../normalize/schema.js";
import type { DeclaredBrands } from "./declared.js";
import { type Entity, selectorNouns } from "./entities.js";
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

export function nameBrands(
  bases: ReadonlyMap<Entity, Slot["base"]>,
  definitions: readonly Definition[],
  declared: DeclaredBrands,
  isWritable: (slot: Slot) => boolean,
): Map<Entity, BrandName> {
  const schemas = groupBy(definitions, ({ key, qualifiedKey, origin }) =>
    origin === "inline" ? [] : [...new Set([typeName(key), typeName(qualifiedKey ?? key)])],
  );
  const taken = new Set<string>();
  const offer = (name: string, base: Slot["base"]): BrandName | undefined => {
    if (taken.has(name) || declared.has(name) || !/^\p{Lu}/u.test(name)) return undefined;
    const [owner, rival] = schemas.get(name) ?? [];
    if (!owner) return { name, home: undefined };
    const home = !rival && typeName(owner.key) === name ? slotAt(owner.schema.at, [owner.schema]) : undefined;
    return home?.base === base && !isDeclared(home) && isWritable(home) ? { name, home } : undefined;
  };
  const wishing = [...bases].map(([entity, base]) => ({ entity, base, nouns: nounsOf(entity) }));
  const rivals = groupBy(wishing, ({ entity }) => [...new Set(entity.collections.map(({ noun }) => noun))]);
  const ranked = wishing
    .map(({ entity, base, nouns: all }) => {
      const [first = ""] = all;
      // Two kinds of "comment" both get a longer name, unless one is called just that.
      const isContested = (rivals.get(first)?.length ?? 0) > 1 && !entity.views.some(({ noun }) => noun === first);
      const nouns = isContested ? [...all.slice(1).filter((noun) => isAkin(noun, first)), ...all] : all;
      const isNamesake = entity.views.some(({ noun }) => noun === nouns[0]);
      return { entity, base, nouns, rank: `${isNamesake ? 0 : 1}${entity.views.map(({ at }) => at).sort()[0]}` };
    })
    .sort((a, b) => byText(a.rank, b.rank));
  const names = new Map<Entity, BrandName>();
  for (const { entity, base, nouns } of ranked) {
    const [best = "", ...others] = nouns;
    const wishes = [`${best} id`, ...others.filter((noun) => isAkin(noun, best)).map((noun) => `${noun} id`)];
    for (const wish of best ? [...wishes, `${best} identifier`, ...others.map((noun) => `${noun} id`)] : []) {
      const found = offer(typeName(wish), base);
      if (!found) continue;
      taken.add(found.name);
      names.set(entity, found);
      break;
    }
  }
  return names;
}

// `--tidy-names` for inferred brands. It only renames them, so the flag never changes which places are branded.
import { typeName } from "../model/names.js";
import { titleOfNumbered } from "../model/tidy-names/schemas.js";
import type { Api } from "../normalize/api.js";
import { DeclaredBrands } from "./declared-brands.js";
import { indexSchemas } from "./schema-index.js";
import type { InferredBrand } from "./updates.js";
import { singular, wordsOf } from "./words.js";

/** The words that `singular` gets wrong, each with its right ending. */
const SINGULARS: readonly (readonly [RegExp, string])[] = [
  [/(shel|wol|hal|cal|sel|^el|scar|dwar|whar|loa|thie|hoo)ves$/, "$1f"],
  [/(kni|wi)ves$/, "$1fe"],
  [/(hero|potato|tomato|echo|veto|cargo|embargo|mango|torpedo|volcano|domino)es$/, "$1"],
  [/(zombie|calorie|selfie|^pie|rookie|smoothie|brownie|hoodie|goalie|freebie|newbie|sortie|genie)s$/, "$1"],
  [/(niche|quiche|tranche|avalanche|headache|fiche|fuse|abuse|excuse|^use|menu|[cgtv]pu|guru)s$/, "$1"],
  [/(virus|census|focus|radius|nexus|chorus|canvas|atlas|bias|^gas|lens|iris)(?:es)?$/, "$1"],
  [/(matr|append)ices$/, "$1ix"],
  [/(vert|ind|cod)ices$/, "$1ex"],
  [/(diagnos|prognos|thes|^cris|synops|analys|^oas|^ax)[ei]s$/, "$1is"],
  [/(wo|sales|chair|crafts|^)men$/, "$1man"],
  [/(.)people$/, "$1person"],
  [/(.)children$/, "$1child"],
  [/(species|kubernetes|redis|postgres|chaos|cosmos|^aws|^ios|^gps|^tls|^cors|^mms|^sas|saas)$/, "$1"],
];

/** Plurals of two words, such as `leaves`. The spec has to use the singular. */
const AMBIGUOUS = new Map([
  ["leaves", "leaf"],
  ["lives", "life"],
  ["bases", "basis"],
]);

/** From each wrong singular, or numbered key, to what should stand in its place. */
function correctionsFor({ operations, definitions }: Api): Map<string, string> {
  const words = new Set([...operations.map(({ path }) => path), ...definitions.map(({ key }) => key)].flatMap(wordsOf));
  const corrections = new Map<string, string>();
  for (const word of words) {
    const rule = SINGULARS.find(([ending]) => ending.test(word));
    const other = AMBIGUOUS.get(word);
    const right = rule ? word.replace(...rule) : other && words.has(other) && other;
    const wrong = singular(word);
    // A spec that has both `shelves` and `shelve` means the verb.
    if (right && (wrong === word || !words.has(wrong))) corrections.set(typeName(wrong), typeName(right));
  }
  for (const definition of definitions) {
    const title = typeName(titleOfNumbered(definition) ?? "");
    if (title) corrections.set(typeName(definition.key), title);
  }
  return corrections;
}

/** Gives a function that renames the brands, and any guesses about them. A name that would clash stays as it is. */
export function brandRenamer(api: Api, brands: readonly InferredBrand[]): (brand: InferredBrand) => InferredBrand {
  const corrections = correctionsFor(api);
  const keys = new Set(api.definitions.map(({ key }) => typeName(key)));
  const titles = new Set(api.definitions.map((it) => typeName(titleOfNumbered(it) ?? "")));
  const corrected = (name: string): string => {
    const tidy = name.replace(/\p{Lu}[\p{Ll}\d]*/gu, (it) => corrections.get(it) ?? it);
    // Inference avoids the keys of schemas, but does not know that some now go by their titles.
    return titles.has(tidy) ? tidy.replace(/Id$/, "Identifier") : tidy;
  };
  const declared = new DeclaredBrands(api.definitions, indexSchemas(api).branded);
  const inferred = [...new Set(brands.map(({ name }) => name))].map((name) => [name, corrected(name)] as const);
  return (brand) => {
    const name = corrected(brand.name);
    if (name === brand.name || [name, brand.name].some((it) => keys.has(it) || declared.has(it)) || titles.has(name))
      return brand;
    return inferred.some(([own, tidy]) => own !== brand.name && tidy === name) ? brand : { ...brand, name };
  };
}

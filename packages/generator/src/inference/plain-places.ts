// The places that look like IDs and got no brand, each with a best guess, for `brands` to offer.
import { byText, typeName } from "../model/names.js";
import type { Api } from "../normalize/api.js";
import { keyNameOf } from "./id-names.js";
import { holdsIds, type Site, sitesOf } from "./likely/sites.js";
import { isDeclared, type Slot } from "./slots.js";
import type { InferredBrand } from "./updates.js";
import { nounOf, wordsOf } from "./words.js";

export interface PlainPlaceOptions {
  readonly soft: boolean;
  /** The names of the spec's own brands. */
  readonly declared: { has(name: string): boolean };
  readonly isWritable: (slot: Slot) => boolean;
}

function placeOf({ at, property }: Pick<InferredBrand, "at" | "property">): string {
  return property ? `${at} ${property}` : at;
}

/** For a bare `id`: the name of its object, or else the nearest fixed segment of its path. */
function nounAround({ name, label, operation, parameter }: Site): string {
  const path = operation?.path ?? "";
  const before = parameter?.in === "path" ? path.slice(0, path.indexOf(`{${name}}`)) : path;
  return nounOf(wordsOf(label || (before.split("/").findLast((segment) => /^\w/.test(segment)) ?? "")));
}

/** `guesses` is what inference gives when it takes every guess, and `brands` is what it gives. */
export function plainPlaces(
  api: Api,
  brands: readonly InferredBrand[],
  guesses: readonly InferredBrand[],
  { soft, declared, isWritable }: PlainPlaceOptions,
): InferredBrand[] {
  const branded = new Map(brands.map((brand) => [placeOf(brand), brand.name]));
  const taken = new Set(branded.values());
  // With more entities in play, a brand may have been given another name.
  const renamed = new Map<string, string>();
  for (const guess of guesses) {
    const name = branded.get(placeOf(guess));
    if (name && renamed.get(guess.name) !== guess.name) renamed.set(guess.name, name);
  }
  const offers = guesses
    .filter((guess) => !branded.has(placeOf(guess)) && (renamed.has(guess.name) || !taken.has(guess.name)))
    .map((guess) => ({
      ...guess,
      name: renamed.get(guess.name) ?? guess.name,
      isSoft: guess.reusesDeclared ? guess.isSoft === true : soft,
    }));

  const known = new Map([...branded, ...offers.map((offer) => [placeOf(offer), offer.name] as const)]);
  const sites = sitesOf(api).sort(
    (a, b) => byText(a.slot?.at ?? "", b.slot?.at ?? "") || byText(a.operation?.path ?? "", b.operation?.path ?? ""),
  );
  // One brand has one base type, and no brand takes the name of a schema.
  const bases = new Map<string, Slot["base"] | undefined>([...known.values()].map((name) => [name, undefined]));
  for (const { slot } of sites) if (slot && known.has(slot.at)) bases.set(known.get(slot.at) as string, slot.base);
  const schemas = new Set(api.definitions.flatMap(({ key, qualifiedKey }) => [key, qualifiedKey ?? key].map(typeName)));
  for (const site of sites) {
    const { slot } = site;
    const key = slot && keyNameOf(site.name);
    if (!slot || !key || !holdsIds(site, key.isPlural) || isDeclared(slot) || !isWritable(slot)) continue;
    if ([slot, ...slot.atoms].some(({ at }) => known.has(at))) continue;
    const noun = key.stem || nounAround(site);
    const name = [key.word, "identifier", `${slot.base} id`]
      .map((ending) => typeName(`${noun} ${ending}`))
      .find((it) => !declared.has(it) && (bases.has(it) ? bases.get(it) === slot.base : !schemas.has(it)));
    if (!name || !/^\p{Lu}/u.test(name)) continue;
    bases.set(name, slot.base);
    known.set(slot.at, name);
    const reason = `'${site.name}' looks like an ID, but only its name says of what.`;
    offers.push({ at: slot.at, property: undefined, name, reason, reusesDeclared: false, isSoft: soft });
  }
  return offers.sort((a, b) => byText(a.name, b.name) || byText(placeOf(a), placeOf(b)));
}

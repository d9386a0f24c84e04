// Decides which of an entity's slots get its brand.
import type { DeclaredBrands } from "./declared-brands.js";
import type { Entity } from "./entities.js";
import type { Claim } from "./foreign-keys.js";
import { selectorClaims } from "./path-parameters.js";
import { isDeclared, type Slot } from "./slots.js";
import type { View } from "./views.js";
import { ROLES } from "./vocabulary.js";
import { isRelatedNoun } from "./words.js";

export interface Plan {
  readonly entity: Entity;
  readonly base: Slot["base"];
  /** The brand that the spec already declares for the entity, which inference reuses. */
  readonly declaredBrand: string | undefined;
  readonly claims: readonly Claim[];
}

export interface Constraints {
  readonly declared: DeclaredBrands;
  /** Bases whose `id` other entities inherit. */
  readonly shared: ReadonlySet<View>;
  /** The nouns of schemas that bear an entity's bare name, yet have no ID. */
  readonly nounsWithoutId: ReadonlySet<string>;
  readonly isWritable: (slot: Slot) => boolean;
  /** `brands` is collecting guesses, which it offers for hard declared brands too. */
  readonly isGuessing?: boolean;
}

/** Whether an entity gets a brand although no path parameter takes its ID. */
function isWorthBranding(
  entity: Entity,
  ids: readonly Slot[],
  uses: readonly Claim[],
  { nounsWithoutId }: Constraints,
): boolean {
  // An `Author` is likely a user. And where `Commit` has no `id`, a `commit_id` is some other field of it.
  if (entity.views.every(({ noun }) => ROLES.has(noun)) || entity.views.some(({ noun }) => nounsWithoutId.has(noun)))
    return false;
  const own = new Set(ids.map(({ spot }) => spot));
  // Without a collection of its own or a key that asks for it, the ID may be another entity's.
  return (
    entity.collections.some(
      ({ noun, uses, views }) => uses.length > 0 && views.some((it) => isRelatedNoun(it.noun, noun)),
    ) || uses.some(({ kind, slot }) => kind !== "nested" && !own.has(slot.spot))
  );
}

/** `declaredOnKey` is a declared brand that the entity is to use, although none of its own IDs has it. */
export function planFor(
  entity: Entity,
  claims: readonly Claim[],
  constraints: Constraints,
  declaredOnKey?: string,
): Plan | undefined {
  // Most entities are one inline object that nothing points at.
  if (claims.length === 0 && entity.collections.length === 0 && constraints.declared.isEmpty) return undefined;
  const references = claims.filter(({ isLikely }) => !isLikely);
  const { declared, shared, isWritable } = constraints;
  const ids = entity.views.flatMap((view) => (view.slot && !shared.has(view) ? [view.slot] : []));
  const [declaredBrand = declaredOnKey, second] = new Set(ids.flatMap((slot) => declared.on(slot) ?? []));
  if (ids.length === 0 || declaredBrand === "" || second !== undefined) return undefined;
  // One brand has one base type. Where the spec has two, the rarer stays plain.
  const strings = ids.filter((slot) => slot.base === "string").length;
  const base = ids.find(isDeclared)?.base ?? (strings * 2 >= ids.length ? "string" : "number");
  const canReuse = declaredBrand ? declared.reuseTestFor(declaredBrand) : () => true;
  const fits = (slot: Slot): boolean =>
    slot.base === base && (isDeclared(slot) ? declared.on(slot) === declaredBrand : isWritable(slot) && canReuse(slot));
  const branded = new Set(entity.views.filter((view) => view.slot && !shared.has(view) && fits(view.slot)));

  const isExpandable = references.some(({ kind }) => kind === "expandable");
  const selectors = entity.collections
    // A parameter asks for the brand only if every ID that its collection hands out has it.
    .filter(
      ({ hasPlainIds, views }) =>
        !hasPlainIds && views.every((view) => branded.has(view) || (view.slot && view.slot.base !== base)),
    )
    .filter(({ views }) => views.length === 0 || views.some((view) => branded.has(view)))
    .flatMap((collection) => selectorClaims(entity, collection, isExpandable));
  const uses = [...selectors, ...references].filter(({ slot }) => fits(slot));
  if (branded.size === 0) return undefined;
  // A brand that the spec declares as hard would refuse plain values in the likely places.
  const isHard = declaredBrand !== undefined && declared.isHard(declaredBrand);
  const likely = isHard && !constraints.isGuessing ? [] : claims.filter(({ isLikely, slot }) => isLikely && fits(slot));
  const isSelected = selectors.length > 0 || likely.some(({ kind }) => kind === "selector");
  if (!declaredBrand && !isSelected && !isWorthBranding(entity, ids, uses, constraints)) return undefined;
  // The spec declares a brand on a parameter or key of this entity. That place would refuse an ID with an inferred
  // brand, so nothing is inferred.
  if (!declaredBrand && [...selectors, ...references].some(({ slot }) => isDeclared(slot))) return undefined;

  const own = [...branded]
    .filter((view) => !view.slot?.property || !view.bases.some((it) => branded.has(it)))
    .map(({ slot, name }): Claim => {
      const reason = name ? `The ID of ${name}.` : "The ID of an object in this entity's requests or responses.";
      return { entity, slot: slot as Slot, kind: "id", reason };
    });
  const sure = new Set([...own, ...uses].map(({ slot }) => slot.spot));
  const all = [...own, ...uses, ...likely.filter(({ slot }) => !sure.has(slot.spot))];
  return { entity, base, declaredBrand, claims: all.filter(({ slot }) => !isDeclared(slot)) };
}

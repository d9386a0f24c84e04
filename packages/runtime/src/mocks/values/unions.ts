import type { Check } from "../../checks/context.js";
import type { Recipe, UnionRecipe } from "../recipe.js";
import { alternativesOf, fitOf, issuesOf, MISFIT, propertyOf } from "./accept.js";
import { type Maker, membersOf, retried, type Slot } from "./slot.js";

/** The members in the order in which to try them. What is given rules out those that contradict it. */
function candidatesOf({ members, shallowest = 0 }: UnionRecipe, slot: Slot, maker: Maker): readonly Recipe[] {
  // Where a field holds an ID or the entity itself, servers send the ID unless asked for more.
  const id = maker.link && slot.given === undefined && !slot.attempt ? members.findIndex(({ refers }) => refers) : -1;
  const start = id >= 0 ? id : slot.budget < 1 ? shallowest : slot.attempt > 1 ? slot.seed : slot.turn;
  const inTurn = members.map((_, index) => members[(start + index) % members.length] as Recipe);
  const guide = slot.given !== undefined ? slot.given : slot.isExampleSpent && maker.link ? undefined : slot.example;
  if (guide === undefined) return inTurn;
  const ranked = inTurn.map((member) => ({ member, fit: fitOf(member, guide, maker) }));
  const best = Math.max(...ranked.map(({ fit }) => fit));
  const kept = slot.given === undefined || best === MISFIT ? ranked : ranked.filter(({ fit }) => fit > best - 500);
  // The small part of a fit only says how much is missing, which must not stop variants from taking turns.
  const rank = (fit: number): number => (fit === MISFIT ? -1e9 : maker.link ? fit : Math.round(fit));
  return kept.sort((a, b) => rank(b.fit) - rank(a.fit)).map(({ member }) => member);
}

/**
 * The objects of a `oneOf` may all be so open that each takes the others' values. A value then meets only one if it
 * also has a property that the others refuse.
 */
function setApart(value: unknown, chosen: Recipe, { members }: UnionRecipe, maker: Maker): unknown {
  if (!membersOf(value)) return value;
  const own = alternativesOf(chosen, maker);
  const marks = members
    .flatMap((member) => (member === chosen ? [] : alternativesOf(member, maker)))
    .flatMap((other) => {
      const properties = Object.entries(other.kind === "object" ? (other.properties ?? {}) : {});
      const unshared = properties.filter(([name]) => !own.some((it) => it.kind === "object" && propertyOf(it, name)));
      const refused = unshared.flatMap(([name, property]) =>
        [null, false, ""].filter((it) => fitOf(property, it, maker) === MISFIT).map((it) => [name, it] as const),
      );
      return refused.slice(0, 1);
    });
  return { ...Object.fromEntries(marks), ...membersOf(value) };
}

export function makeUnion(recipe: UnionRecipe, slot: Slot, maker: Maker): unknown {
  const candidates = candidatesOf(recipe, slot, maker);
  const check = recipe.check === undefined ? undefined : (maker.checks[recipe.check] as Check);
  const passes = (value: unknown): boolean => value !== undefined && (!check || issuesOf(check, value).length === 0);
  const rounds = !check ? 1 : slot.attempt ? 6 : Math.max(6, Math.ceil(60 / candidates.length));
  const firsts: unknown[] = [];
  for (let round = 0; round < rounds && !(round > 0 && maker.hasGivenUp()); round++) {
    for (const member of candidates) {
      const value = maker.make(member, retried(slot, round));
      if (passes(value)) return value;
      if (round === 0) firsts.push(value);
    }
  }
  for (const [index, member] of check ? Array.from(candidates.entries()) : []) {
    const value = setApart(firsts[index], member, recipe, maker);
    if (passes(value)) return value;
  }
  if (slot.given === undefined) return undefined;
  // The factory reports what is wrong with an override.
  return maker.givenIs === "override"
    ? firsts.find((value) => value !== undefined)
    : makeUnion(recipe, { ...slot, given: undefined }, maker);
}

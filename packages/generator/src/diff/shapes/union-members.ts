// Compares plain unions and intersections. Their members have no discriminator, so they are paired by similarity.
import type { Shape } from "../../model/shape.js";
import type { DiffLocation } from "../location.js";
import { type Pairing, pairUp } from "../pairing.js";
import type { Code } from "../rules.js";
import type { Comparer } from "./comparer-interface.js";
import { describe, fingerprint, listOf } from "./fingerprint.js";
import { alternativesOf, compareOneOfOverlap, compareSplitIntoUnion, isStillAccepted } from "./one-of-any-of.js";
import { jsonTypeOf, type UnwrappedShape, unwrapShape } from "./unwrap.js";

/** Comparing every pair of unmatched members takes quadratic time, so it is skipped above this limit. */
const MAX_COMPARED_MEMBERS = 2500;

export function compareMembers(
  old: UnwrappedShape,
  now: UnwrappedShape,
  location: DiffLocation,
  comparer: Comparer,
): void {
  const { found } = comparer;
  const isChoice = [old, now].some(({ baseShape }) => baseShape.kind === "union" || baseShape.kind === "tagged");
  const membersOf = (layers: UnwrappedShape): readonly Shape[] =>
    layers.baseShape.kind === (isChoice ? "union" : "intersection") && "members" in layers.baseShape
      ? layers.baseShape.members
      : [layers.bare];
  const pairing = match(membersOf(old), membersOf(now), comparer);
  const { pairs, added, removed } = pairing;
  const isKept = ({ bare }: UnwrappedShape): boolean => pairs.some((pair) => pair.includes(bare));
  if (old.baseShape.kind === "tagged" && !isKept(old))
    found.add("discriminator-removed", location, `Is no longer told apart by ${old.baseShape.property}`);
  if (now.baseShape.kind === "tagged" && !isKept(now))
    found.add("discriminator-added", location, `Is now told apart by ${now.baseShape.property}`);
  compareOneOfOverlap(old, now, pairing, location, comparer);

  // A shape that is now one of the members is compared with that member. One that was divided has no such partner.
  const isMember = pairs.some(([before, after]) => fingerprint(before) === fingerprint(after));
  if (isChoice && !alternativesOf(old.baseShape) && !isMember && compareSplitIntoUnion(old, now, location, comparer))
    return;
  for (const [before, after] of pairs) comparer.compare(before, after, location);

  const report = (code: Code, verb: string, shapes: readonly Shape[]): void => {
    const what = `${isChoice ? "alternative" : "part"}${shapes.length === 1 ? "" : "s"}`;
    if (shapes.length > 0) found.add(code, location, `${verb} the ${what} ${listOf(shapes.map(describe).sort())}`);
  };
  const merged = isChoice ? removed.filter((member) => isStillAccepted(member, old, now, comparer)) : [];
  const lost = removed.filter((member) => !merged.includes(member));
  report(isChoice ? "variant-added" : "type-narrowed", "Gained", added);
  report(isChoice ? "variant-removed" : "type-widened", "Lost", lost);
  report("variant-merged", "Still takes, but no longer lists,", merged);
}

function match(before: readonly Shape[], after: readonly Shape[], comparer: Comparer): Pairing<Shape> {
  const layersOf = (shape: Shape, side: 0 | 1): UnwrappedShape =>
    unwrapShape(shape, side === 0 ? comparer.before : comparer.after);
  const schemaOf = (shape: Shape, side: 0 | 1): string | undefined =>
    shape.kind === "ref"
      ? ((side === 0 ? comparer.before : comparer.after).get(shape.name)?.inputOf ?? shape.name)
      : undefined;
  const tagOf = (shape: Shape, side: 0 | 1): string | undefined => {
    const { baseShape } = layersOf(shape, side);
    return baseShape.kind === "tagged" ? baseShape.property : undefined;
  };
  const same = pairUp(before, after, fingerprint, schemaOf, tagOf);
  // Members may have moved into a union of their own, or out of one.
  const flat = (shapes: readonly Shape[], side: 0 | 1): Shape[] =>
    shapes.flatMap((shape) => {
      const members = alternativesOf(layersOf(shape, side).baseShape);
      return members ? flat(members, side) : [shape];
    });
  const alike = pairUp(flat(same.removed, 0), flat(same.added, 1), schemaOf, (shape, side) =>
    fingerprint(layersOf(shape, side).baseShape),
  );
  const pairs = [...same.pairs, ...alike.pairs];
  if (alike.removed.length * alike.added.length > MAX_COMPARED_MEMBERS) return { ...alike, pairs };

  const candidates = alike.removed.flatMap((old) =>
    alike.added.map((now) => ({ old, now, score: similarity(layersOf(old, 0).baseShape, layersOf(now, 1).baseShape) })),
  );
  const [removed, added] = [new Set(alike.removed), new Set(alike.added)];
  for (const { old, now, score } of candidates.sort((a, b) => b.score - a.score)) {
    if (score === 0 || !removed.has(old) || !added.has(now)) continue;
    pairs.push([old, now]);
    removed.delete(old);
    added.delete(now);
  }
  return { pairs, removed: [...removed], added: [...added] };
}

/** How similar two shapes are, from 0 for unrelated shapes to 1. */
function similarity(old: Shape, now: Shape): number {
  if (jsonTypeOf(old) !== jsonTypeOf(now)) return 0;
  if (old.kind !== "object" || now.kind !== "object") return old.kind === now.kind ? 1 : 0.01;
  const { pairs, added, removed } = pairUp(old.properties, now.properties, ({ name }) => name);
  if (old.properties.length === 0 || now.properties.length === 0) return 0.01;
  const equal = pairs.filter(([before, after]) => fingerprint(before.shape) === fingerprint(after.shape));
  return (pairs.length + equal.length) / 2 / (pairs.length + added.length + removed.length);
}

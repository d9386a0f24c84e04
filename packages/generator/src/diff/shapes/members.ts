// Plain unions and intersections, whose members have nothing but their likeness to be matched by.
import type { Shape } from "../../model/shape.js";
import { type Pairing, pairUp } from "../pairing.js";
import type { Code } from "../rules.js";
import type { Site } from "../site.js";
import type { ShapeComparer } from "./comparer.js";
import { describe, fingerprint, listOf } from "./fingerprint.js";
import { familyOf, type Layers, peel } from "./layers.js";
import { alternativesOf, compareExclusion, compareSplit, isStillTaken } from "./one-of-any-of.js";

/** Past this, weighing each pair of leftover members would be quadratic to no one's gain. */
const MAX_WEIGHED = 2500;

export function compareMembers(old: Layers, now: Layers, site: Site, comparer: ShapeComparer): void {
  const { found } = comparer;
  const isChoice = [old, now].some(({ core }) => core.kind === "union" || core.kind === "tagged");
  const membersOf = (layers: Layers): readonly Shape[] =>
    layers.core.kind === (isChoice ? "union" : "intersection") && "members" in layers.core
      ? layers.core.members
      : [layers.bare];
  const pairing = match(membersOf(old), membersOf(now), comparer);
  const { pairs, added, removed } = pairing;
  const isKept = ({ bare }: Layers): boolean => pairs.some((pair) => pair.includes(bare));
  if (old.core.kind === "tagged" && !isKept(old))
    found.add("discriminator-removed", site, `Is no longer told apart by ${old.core.property}`);
  if (now.core.kind === "tagged" && !isKept(now))
    found.add("discriminator-added", site, `Is now told apart by ${now.core.property}`);
  compareExclusion(old, now, pairing, site, comparer);

  // A shape that is now one of the members is compared with that member. One that was divided has no such partner.
  const isMember = pairs.some(([before, after]) => fingerprint(before) === fingerprint(after));
  if (isChoice && !alternativesOf(old.core) && !isMember && compareSplit(old, now, site, comparer)) return;
  for (const [before, after] of pairs) comparer.compare(before, after, site);

  const tell = (code: Code, verb: string, shapes: readonly Shape[]): void => {
    const what = `${isChoice ? "alternative" : "part"}${shapes.length === 1 ? "" : "s"}`;
    if (shapes.length > 0) found.add(code, site, `${verb} the ${what} ${listOf(shapes.map(describe).sort())}`);
  };
  const merged = isChoice ? removed.filter((member) => isStillTaken(member, old, now, comparer)) : [];
  const lost = removed.filter((member) => !merged.includes(member));
  tell(isChoice ? "variant-added" : "type-narrowed", "Gained", added);
  tell(isChoice ? "variant-removed" : "type-widened", "Lost", lost);
  tell("variant-merged", "Still takes, but no longer lists,", merged);
}

function match(before: readonly Shape[], after: readonly Shape[], comparer: ShapeComparer): Pairing<Shape> {
  const layersOf = (shape: Shape, side: 0 | 1): Layers => peel(shape, side === 0 ? comparer.before : comparer.after);
  const schemaOf = (shape: Shape, side: 0 | 1): string | undefined =>
    shape.kind === "ref"
      ? ((side === 0 ? comparer.before : comparer.after).get(shape.name)?.inputOf ?? shape.name)
      : undefined;
  const tagOf = (shape: Shape, side: 0 | 1): string | undefined => {
    const { core } = layersOf(shape, side);
    return core.kind === "tagged" ? core.property : undefined;
  };
  const same = pairUp(before, after, fingerprint, schemaOf, tagOf);
  // Members may have moved into a union of their own, or out of one.
  const flat = (shapes: readonly Shape[], side: 0 | 1): Shape[] =>
    shapes.flatMap((shape) => {
      const members = alternativesOf(layersOf(shape, side).core);
      return members ? flat(members, side) : [shape];
    });
  const alike = pairUp(flat(same.removed, 0), flat(same.added, 1), schemaOf, (shape, side) =>
    fingerprint(layersOf(shape, side).core),
  );
  const pairs = [...same.pairs, ...alike.pairs];
  if (alike.removed.length * alike.added.length > MAX_WEIGHED) return { ...alike, pairs };

  const candidates = alike.removed.flatMap((old) =>
    alike.added.map((now) => ({ old, now, score: likeness(layersOf(old, 0).core, layersOf(now, 1).core) })),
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

/** From 0, for shapes that are no versions of each other, to 1. */
function likeness(old: Shape, now: Shape): number {
  if (familyOf(old) !== familyOf(now)) return 0;
  if (old.kind !== "object" || now.kind !== "object") return old.kind === now.kind ? 1 : 0.01;
  const { pairs, added, removed } = pairUp(old.properties, now.properties, ({ name }) => name);
  if (old.properties.length === 0 || now.properties.length === 0) return 0.01;
  const equal = pairs.filter(([before, after]) => fingerprint(before.shape) === fingerprint(after.shape));
  return (pairs.length + equal.length) / 2 / (pairs.length + added.length + removed.length);
}

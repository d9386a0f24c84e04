// Compares the values that a whole `oneOf` or `anyOf` accepts, which comparing its members in pairs cannot show.
import { refined } from "../../model/combine.js";
import type { NamedShape } from "../../model/model.js";
import type { Shape } from "../../model/shape.js";
import { referencesIn, visit } from "../../model/walk.js";
import type { DiffLocation } from "../location.js";
import { any, fits, not } from "../logic/formula.js";
import { isOneOf } from "../logic/shape-to-formula.js";
import type { Pairing } from "../pairing.js";
import type { Comparer } from "./comparer-interface.js";
import { describe } from "./fingerprint.js";
import type { Types, UnwrappedShape } from "./unwrap.js";

/** Each search is bounded, and this bounds their number for one `oneOf`. */
const MAX_UNDECIDED = 5;

const wholeOf = ({ baseShape, rules }: UnwrappedShape): Shape => refined(baseShape, rules);

export function alternativesOf(baseShape: Shape): readonly Shape[] | undefined {
  if (baseShape.kind === "union") return baseShape.members;
  if (baseShape.kind !== "tagged") return undefined;
  return [...baseShape.variants.map(({ shape }) => shape), ...(baseShape.fallback ? [baseShape.fallback] : [])];
}

/** What code can name in a value: the properties and brands of a shape, and of all that it refers to. */
function namesIn(start: Shape, types: Types): { properties: Set<string>; brands: Set<string> } {
  const [properties, brands, references] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const note = (shape: Shape): void => {
    if (shape.kind === "object") for (const { name } of shape.properties) properties.add(name);
    else if (shape.kind === "brand") brands.add(shape.name);
    else if (shape.kind === "ref") references.add(shape.name);
  };
  visit(start, note);
  for (const name of references) visit((types.get(name) as NamedShape).shape, note);
  return { properties, brands };
}

const isSubset = (part: Set<string>, whole: Set<string>): boolean => [...part].every((it) => whole.has(it));

/** Whether whatever a client wrote as `part` of the old shape still compiles, and fits some new alternative. */
export function isStillAccepted(part: Shape, old: UnwrappedShape, now: UnwrappedShape, comparer: Comparer): boolean {
  const { before, after, solver } = comparer;
  const alternatives = now.baseShape.kind === "union" ? now.baseShape.members : [now.baseShape];
  const written = fits(refined(part, old.rules), before, true);
  if (solver.canMeet(written, not(any(...alternatives.map((it) => fits(it, after))))) !== "no") return false;
  const offered = namesIn(now.bare, after);
  return (
    isSubset(namesIn(part, before).properties, offered.properties) &&
    isSubset(offered.brands, namesIn(old.bare, before).brands)
  );
}

/** Whether each new alternative is a special case of the old shape, with all that code could read of it. */
function onlyNarrows(old: UnwrappedShape, now: UnwrappedShape, { before, after, solver }: Comparer): boolean {
  if (solver.canMeet(fits(wholeOf(now), after), not(fits(old.baseShape, before))) !== "no") return false;
  const read = namesIn(old.bare, before);
  return (alternativesOf(now.baseShape) ?? []).every((member) => {
    const { properties, brands } = namesIn(member, after);
    return isSubset(read.properties, properties) && isSubset(read.brands, brands);
  });
}

/**
 * Reports a schema that became a `oneOf` or `anyOf`, if that only loosens or only tightens it. Returns false if it does
 * both.
 */
export function compareSplitIntoUnion(
  old: UnwrappedShape,
  now: UnwrappedShape,
  location: DiffLocation,
  comparer: Comparer,
): boolean {
  const [keeps, narrows] = [isStillAccepted(old.bare, old, now, comparer), onlyNarrows(old, now, comparer)];
  if (!keeps && !narrows) return false;
  const became = `Became a choice of ${alternativesOf(now.baseShape)?.length} alternatives`;
  if (!keeps) comparer.found.add("type-narrowed", location, `${became}, which together allow less`);
  if (!narrows) comparer.found.add("variant-added", location, became);
  // Changes inside named types are reported on those types. Their verdicts depend on direction, so this use is
  // recorded.
  const kept = referencesIn(now.baseShape);
  for (const name of referencesIn(old.baseShape)) {
    if (kept.has(name)) comparer.compare({ kind: "ref", name }, { kind: "ref", name }, location);
  }
  return true;
}

/** A `oneOf` refuses a value that fits two of its members, so a new or looser member can refuse an old request. */
export function compareOneOfOverlap(
  old: UnwrappedShape,
  now: UnwrappedShape,
  { pairs, added }: Pairing<Shape>,
  location: DiffLocation,
  comparer: Comparer,
): void {
  const { before, after, solver, found } = comparer;
  if (now.baseShape.kind !== "union" || solver.isSame(old.baseShape, now.baseShape)) return;
  const wasOneOf = isOneOf(old.baseShape);
  if (!isOneOf(now.baseShape)) {
    if (wasOneOf) found.add("constraint-loosened", location, "oneOf became anyOf");
    return;
  }
  // If neither member accepts more than before, they cannot newly overlap on a value that the old `oneOf` accepted.
  const settled = new Set(
    pairs
      .filter(([first]) => wasOneOf && alternativesOf(old.baseShape)?.includes(first))
      .filter(([first, second]) => solver.canMeet(fits(second, after), not(fits(first, before))) === "no")
      .map(([, second]) => second),
  );
  // Under `anyOf`, a client may write the properties of several members in one value.
  const mayMixMembers = old.baseShape.kind === "union" && !wasOneOf;
  const written = fits(wholeOf(old), before, !mayMixMembers);
  const { members } = now.baseShape;
  let undecided = 0;
  for (const [index, first] of members.entries()) {
    for (const second of members.slice(index + 1)) {
      if ((settled.has(first) && settled.has(second)) || undecided >= MAX_UNDECIDED) continue;
      const both = [fits(first, after), fits(second, after)];
      const answer = solver.canMeet(...both) === "no" ? "no" : solver.canMeet(written, ...both);
      if (answer === "unknown") undecided++;
      if (answer !== "yes") continue;
      const isNamed = first.kind === "ref" && second.kind === "ref";
      const which = isNamed ? `both ${[first, second].map(describe).sort().join(" and ")}` : "two alternatives";
      found.add("variants-overlap", location, `A value that was valid now fits ${which}, which oneOf refuses`);
      return;
    }
  }
  if (undecided > 0 && (added.length > 0 || !wasOneOf))
    found.add("rule-changed", location, "A value that was valid may now fit two alternatives, which oneOf refuses");
}

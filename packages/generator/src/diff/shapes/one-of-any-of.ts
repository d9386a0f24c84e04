// What matching the members of a `oneOf` or `anyOf` one to one cannot tell: which values the whole of it takes.
import { refined } from "../../model/combine.js";
import type { NamedShape } from "../../model/model.js";
import type { Shape } from "../../model/shape.js";
import { referencesIn, visit } from "../../model/walk.js";
import { any, fits, not } from "../logic/formula.js";
import { isOneOf } from "../logic/meaning.js";
import type { Pairing } from "../pairing.js";
import type { Site } from "../site.js";
import type { ShapeComparer } from "./comparer.js";
import { describe } from "./fingerprint.js";
import type { Layers, Types } from "./layers.js";

/** Each search is bounded, and this bounds their number for one `oneOf`. */
const MAX_UNDECIDED = 5;

const wholeOf = ({ core, rules }: Layers): Shape => refined(core, rules);

export function alternativesOf(core: Shape): readonly Shape[] | undefined {
  if (core.kind === "union") return core.members;
  if (core.kind !== "tagged") return undefined;
  return [...core.variants.map(({ shape }) => shape), ...(core.fallback ? [core.fallback] : [])];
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
export function isStillTaken(part: Shape, old: Layers, now: Layers, comparer: ShapeComparer): boolean {
  const { before, after, solver } = comparer;
  const alternatives = now.core.kind === "union" ? now.core.members : [now.core];
  const written = fits(refined(part, old.rules), before, true);
  if (solver.canMeet(written, not(any(...alternatives.map((it) => fits(it, after))))) !== "no") return false;
  const offered = namesIn(now.bare, after);
  return (
    isSubset(namesIn(part, before).properties, offered.properties) &&
    isSubset(offered.brands, namesIn(old.bare, before).brands)
  );
}

/** Whether each new alternative is a special case of the old shape, with all that code could read of it. */
function onlyNarrows(old: Layers, now: Layers, { before, after, solver }: ShapeComparer): boolean {
  if (solver.canMeet(fits(wholeOf(now), after), not(fits(old.core, before))) !== "no") return false;
  const read = namesIn(old.bare, before);
  return (alternativesOf(now.core) ?? []).every((member) => {
    const { properties, brands } = namesIn(member, after);
    return isSubset(read.properties, properties) && isSubset(read.brands, brands);
  });
}

/** Tells of one shape that became a choice, if that only loosens or only tightens it. False if it does both. */
export function compareSplit(old: Layers, now: Layers, site: Site, comparer: ShapeComparer): boolean {
  const [keeps, narrows] = [isStillTaken(old.bare, old, now, comparer), onlyNarrows(old, now, comparer)];
  if (!keeps && !narrows) return false;
  const became = `Became a choice of ${alternativesOf(now.core)?.length} alternatives`;
  if (!keeps) comparer.found.add("type-narrowed", site, `${became}, which together allow less`);
  if (!narrows) comparer.found.add("variant-added", site, became);
  // Changes inside named types are told there, and need to know that they travel with this value.
  const kept = referencesIn(now.core);
  for (const name of referencesIn(old.core)) {
    if (kept.has(name)) comparer.compare({ kind: "ref", name }, { kind: "ref", name }, site);
  }
  return true;
}

/** A `oneOf` refuses a value that fits two of its members, so a new or looser member can refuse an old request. */
export function compareExclusion(
  old: Layers,
  now: Layers,
  { pairs, added }: Pairing<Shape>,
  site: Site,
  comparer: ShapeComparer,
): void {
  const { before, after, solver, found } = comparer;
  if (now.core.kind !== "union" || solver.isSame(old.core, now.core)) return;
  const wasOneOf = isOneOf(old.core);
  if (!isOneOf(now.core)) {
    if (wasOneOf) found.add("constraint-loosened", site, "oneOf became anyOf");
    return;
  }
  // Two members that take no more than they did share no value that the old `oneOf` took.
  const settled = new Set(
    pairs
      .filter(([first]) => wasOneOf && alternativesOf(old.core)?.includes(first))
      .filter(([first, second]) => solver.canMeet(fits(second, after), not(fits(first, before))) === "no")
      .map(([, second]) => second),
  );
  const written = fits(wholeOf(old), before, true);
  const { members } = now.core;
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
      found.add("variants-overlap", site, `A value that was valid now fits ${which}, which oneOf refuses`);
      return;
    }
  }
  if (undecided > 0 && (added.length > 0 || !wasOneOf))
    found.add("rule-changed", site, "A value that was valid may now fit two alternatives, which oneOf refuses");
}

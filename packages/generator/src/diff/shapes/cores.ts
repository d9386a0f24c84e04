import type { Shape } from "../../model/shape.js";
import type { Code } from "../rules.js";
import type { Site } from "../site.js";
import type { ShapeComparer } from "./comparer.js";
import { compareArrays, compareObjects } from "./containers.js";
import { compareContent } from "./content.js";
import { compareTagged } from "./discriminator.js";
import { describe } from "./fingerprint.js";
import { familyOf, type Layers } from "./layers.js";
import { compareMembers } from "./members.js";
import { compareEnums, compareNumbers, compareStrings } from "./scalars.js";

/** Compares what is left of two shapes without their names, null, brands and rules. */
export function compareCores(old: Layers, now: Layers, site: Site, branded: boolean, comparer: ShapeComparer): void {
  const [before, after, { found }] = [old.core, now.core, comparer];
  const either = (...kinds: Shape["kind"][]): boolean => kinds.includes(before.kind) || kinds.includes(after.kind);
  const tell = (code: Code): void => {
    found.add(code, site, `The type changed from ${describe(before)} to ${describe(after)}`);
  };

  if (before.kind === "object" && after.kind === "object") compareObjects(before, after, site, comparer);
  else if (before.kind === "array" && after.kind === "array") compareArrays(before, after, site, comparer);
  else if (before.kind === "tagged" && after.kind === "tagged") compareTagged(before, after, site, comparer);
  else if (before.kind === "string" && after.kind === "string") compareStrings(before, after, site, branded, found);
  else if (before.kind === "binary" && after.kind === "binary") compareContent(before, after, site, found);
  else if (before.kind === "number" && after.kind === "number") compareNumbers(before, after, site, branded, found);
  else if (before.kind === "enum" && after.kind === "enum") compareEnums(before, after, site, found);
  else if (before.kind === after.kind && !either("union", "intersection")) return;
  else if (after.kind === "unknown" || before.kind === "never") tell("type-widened");
  else if (before.kind === "unknown" || after.kind === "never") tell("type-narrowed");
  else if (before.kind === "null") tell(now.nullable ? "type-widened" : "type-changed");
  else if (after.kind === "null") tell(old.nullable ? "type-narrowed" : "type-changed");
  else if (either("union")) compareMembers(old, now, site, comparer);
  else if (familyOf(before) !== familyOf(after)) tell("type-changed");
  else if (either("tagged", "intersection")) compareMembers(old, now, site, comparer);
  // One is an enum, and the other is the plain type of its values.
  else if (before.kind === "enum" && before.open) found.add("open-enum-changed", site, "No longer lists its values");
  else if (after.kind === "enum" && after.open === "declared")
    found.add(after.suggested ? "open-enum-changed" : "constraint-tightened", site, "Now lists values");
  else if (![before, after].some(isEveryBoolean)) tell(before.kind === "enum" ? "type-widened" : "type-narrowed");
}

function isEveryBoolean(shape: Shape): boolean {
  return shape.kind === "enum" && shape.values.includes(true) && shape.values.includes(false);
}

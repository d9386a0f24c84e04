import type { Shape } from "../../model/shape.js";
import type { DiffLocation } from "../location.js";
import type { Code } from "../rules.js";
import type { Comparer } from "./comparer-interface.js";
import { compareContent } from "./content-encoding.js";
import { compareDiscriminatedUnions } from "./discriminator.js";
import { describe } from "./fingerprint.js";
import { compareArrays, compareObjects } from "./objects-and-arrays.js";
import { compareEnums, compareNumbers, compareStrings } from "./scalars.js";
import { compareMembers } from "./union-members.js";
import { jsonTypeOf, type UnwrappedShape } from "./unwrap.js";

/** Compares what is left of two shapes without their names, null, brands and rules. */
export function compareBaseShapes(
  old: UnwrappedShape,
  now: UnwrappedShape,
  location: DiffLocation,
  branded: boolean,
  comparer: Comparer,
): void {
  const [before, after, { found }] = [old.baseShape, now.baseShape, comparer];
  const either = (...kinds: Shape["kind"][]): boolean => kinds.includes(before.kind) || kinds.includes(after.kind);
  const report = (code: Code): void => {
    found.add(code, location, `The type changed from ${describe(before)} to ${describe(after)}`);
  };

  if (before.kind === "object" && after.kind === "object") compareObjects(before, after, location, comparer);
  else if (before.kind === "array" && after.kind === "array") compareArrays(before, after, location, comparer);
  else if (before.kind === "tagged" && after.kind === "tagged")
    compareDiscriminatedUnions(before, after, location, comparer);
  else if (before.kind === "string" && after.kind === "string") compareStrings(before, after, location, branded, found);
  else if (before.kind === "binary" && after.kind === "binary") compareContent(before, after, location, found);
  else if (before.kind === "number" && after.kind === "number") compareNumbers(before, after, location, branded, found);
  else if (before.kind === "enum" && after.kind === "enum") compareEnums(before, after, location, found);
  else if (before.kind === after.kind && !either("union", "intersection")) return;
  else if (after.kind === "unknown" || before.kind === "never") report("type-widened");
  else if (before.kind === "unknown" || after.kind === "never") report("type-narrowed");
  else if (before.kind === "null") report(now.nullable ? "type-widened" : "type-changed");
  else if (after.kind === "null") report(old.nullable ? "type-narrowed" : "type-changed");
  else if (either("union")) compareMembers(old, now, location, comparer);
  else if (jsonTypeOf(before) !== jsonTypeOf(after)) report("type-changed");
  else if (either("tagged", "intersection")) compareMembers(old, now, location, comparer);
  // One is an enum, and the other is the plain type of its values.
  else if (before.kind === "enum" && before.open)
    found.add("open-enum-changed", location, "No longer lists its values");
  else if (after.kind === "enum" && after.open === "declared")
    found.add(after.suggested ? "open-enum-changed" : "constraint-tightened", location, "Now lists values");
  else if (![before, after].some(isEveryBoolean)) report(before.kind === "enum" ? "type-widened" : "type-narrowed");
}

function isEveryBoolean(shape: Shape): boolean {
  return shape.kind === "enum" && shape.values.includes(true) && shape.values.includes(false);
}

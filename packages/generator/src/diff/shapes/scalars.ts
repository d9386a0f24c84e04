import type { EnumShape, NumberShape, StringShape } from "../../model/shape.js";
import type { Differences, DiffLocation } from "../location.js";
import { pairUp } from "../pairing.js";
import { compareConstraints, reportConstraintChange } from "./constraints.js";
import { compareContent } from "./content-encoding.js";
import { canonical, listOf } from "./fingerprint.js";

export function compareStrings(
  old: StringShape,
  now: StringShape,
  location: DiffLocation,
  branded: boolean,
  found: Differences,
): void {
  if (!old.isDate !== !now.isDate) {
    if (now.isDate) found.add("date-added", location, "The type changed from string to Date");
    else found.add("date-removed", location, "The type changed from Date to string");
    return;
  }
  compareConstraints(old.constraints, now.constraints, location, branded, found);
  compareContent(old, now, location, found);
  // Beside `contentEncoding`, `format: byte` is told as the encoding. Only a brand's check of it is another matter.
  const isEncoding =
    !branded && (old.contents || now.contents) && [old, now].every((it) => (it.format ?? "byte") === "byte");
  if (old.format === now.format || isEncoding) return;
  const way = !old.format ? "tightened" : !now.format ? "loosened" : "changed";
  reportConstraintChange(
    way,
    `format changed from ${old.format ?? "none"} to ${now.format ?? "none"}`,
    location,
    branded,
    found,
  );
}

export function compareNumbers(
  old: NumberShape,
  now: NumberShape,
  location: DiffLocation,
  branded: boolean,
  found: Differences,
): void {
  compareConstraints(old.constraints, now.constraints, location, branded, found);
  if (old.type === now.type) return;
  const message = `The type changed from ${old.type} to ${now.type}`;
  if (old.type === "bigint" || now.type === "bigint") found.add("bigint-changed", location, message);
  if (now.type === "number") found.add("fractions-allowed", location, "May now have a fraction");
  else if (old.type === "number") found.add("fractions-refused", location, "Must now be an integer");
  else if (now.type === "int32")
    reportConstraintChange("tightened", "Must now fit in 32 bits", location, branded, found);
  else if (old.type === "int32")
    reportConstraintChange("loosened", "May now need more than 32 bits", location, branded, found);
}

export function compareEnums(old: EnumShape, now: EnumShape, location: DiffLocation, found: Differences): void {
  const { added, removed } = pairUp(old.values, now.values, canonical);
  const named = (values: readonly unknown[]): string =>
    `the value${values.length === 1 ? "" : "s"} ${listOf(values.map(canonical).sort())}`;
  if (added.length > 0)
    found.add(old.open ? "open-enum-changed" : "enum-value-added", location, `Gained ${named(added)}`, added);
  if (removed.length > 0) {
    const code =
      now.open !== "declared" ? "enum-value-removed" : now.suggested ? "open-enum-changed" : "open-enum-value-removed";
    found.add(code, location, `Lost ${named(removed)}`, removed);
  }
  if (old.suggested && !now.suggested && now.open === "declared")
    found.add("constraint-tightened", location, "No longer takes any string beside its values");
  // `unlisted` comes from `--open`, and says nothing about the server.
  if (!old.open && now.open === "declared")
    found.add("type-widened", location, "May now hold values that are not listed");
  if (old.open === "declared" && now.open !== "declared")
    found.add("type-narrowed", location, "Must now be a listed value");
}

import type { EnumShape, NumberShape, StringShape } from "../../model/shape.js";
import { pairUp } from "../pairing.js";
import type { Differences, Site } from "../site.js";
import { compareConstraints, tellCheck } from "./constraints.js";
import { compareContent } from "./content.js";
import { canonical, listOf } from "./fingerprint.js";

export function compareStrings(
  old: StringShape,
  now: StringShape,
  site: Site,
  branded: boolean,
  found: Differences,
): void {
  compareConstraints(old.constraints, now.constraints, site, branded, found);
  compareContent(old, now, site, found);
  // Beside `contentEncoding`, `format: byte` is told as the encoding. Only a brand's check of it is another matter.
  const isEncoding =
    !branded && (old.contents || now.contents) && [old, now].every((it) => (it.format ?? "byte") === "byte");
  if (old.format === now.format || isEncoding) return;
  const way = !old.format ? "tightened" : !now.format ? "loosened" : "changed";
  tellCheck(way, `format changed from ${old.format ?? "none"} to ${now.format ?? "none"}`, site, branded, found);
}

export function compareNumbers(
  old: NumberShape,
  now: NumberShape,
  site: Site,
  branded: boolean,
  found: Differences,
): void {
  compareConstraints(old.constraints, now.constraints, site, branded, found);
  if (old.type === now.type) return;
  const message = `The type changed from ${old.type} to ${now.type}`;
  if (old.type === "bigint" || now.type === "bigint") found.add("bigint-changed", site, message);
  if (now.type === "number") found.add("fractions-allowed", site, "May now have a fraction");
  else if (old.type === "number") found.add("fractions-refused", site, "Must now be an integer");
  else if (now.type === "int32") tellCheck("tightened", "Must now fit in 32 bits", site, branded, found);
  else if (old.type === "int32") tellCheck("loosened", "May now need more than 32 bits", site, branded, found);
}

export function compareEnums(old: EnumShape, now: EnumShape, site: Site, found: Differences): void {
  const { added, removed } = pairUp(old.values, now.values, canonical);
  const named = (values: readonly unknown[]): string =>
    `the value${values.length === 1 ? "" : "s"} ${listOf(values.map(canonical).sort())}`;
  if (added.length > 0)
    found.add(old.open ? "open-enum-changed" : "enum-value-added", site, `Gained ${named(added)}`, added);
  if (removed.length > 0) {
    const code =
      now.open !== "declared" ? "enum-value-removed" : now.suggested ? "open-enum-changed" : "open-enum-value-removed";
    found.add(code, site, `Lost ${named(removed)}`, removed);
  }
  if (old.suggested && !now.suggested && now.open === "declared")
    found.add("constraint-tightened", site, "No longer takes any string beside its values");
  // `unlisted` comes from `--open`, and says nothing about the server.
  if (!old.open && now.open === "declared") found.add("type-widened", site, "May now hold values that are not listed");
  if (old.open === "declared" && now.open !== "declared")
    found.add("type-narrowed", site, "Must now be a listed value");
}

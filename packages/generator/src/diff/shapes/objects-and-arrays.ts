import { refined } from "../../model/combine.js";
import { type ArrayShape, type ObjectShape, type Shape, STRING, UNKNOWN } from "../../model/shape.js";
import { type DiffLocation, intoPart, intoProperty } from "../location.js";
import { byName, pairUp } from "../pairing.js";
import type { Comparer } from "./comparer-interface.js";
import { compareConstraints } from "./constraints.js";

export function compareArrays(old: ArrayShape, now: ArrayShape, location: DiffLocation, comparer: Comparer): void {
  for (let index = 0; index < Math.max(old.prefix.length, now.prefix.length); index++) {
    comparer.compare(old.prefix[index] ?? old.items, now.prefix[index] ?? now.items, intoPart(location, `[${index}]`));
  }
  comparer.compare(old.items, now.items, intoPart(location, "[]"));
  compareConstraints(old.constraints, now.constraints, location, false, comparer.found);
  if (old.required === now.required) return;
  const message = `The items that must be there went from ${old.required} to ${now.required}`;
  comparer.found.add(now.required > old.required ? "type-narrowed" : "type-widened", location, message);
}

export function compareObjects(old: ObjectShape, now: ObjectShape, location: DiffLocation, comparer: Comparer): void {
  compareProperties(old, now, location, comparer);
  compareAdditionalProperties(old, now, location, comparer);
  compareConstraints(old.constraints, now.constraints, location, false, comparer.found);
}

function compareProperties(old: ObjectShape, now: ObjectShape, location: DiffLocation, comparer: Comparer): void {
  const { found } = comparer;
  const { pairs, added, removed } = pairUp(old.properties, now.properties, byName);
  for (const [before, after] of pairs) {
    const here = intoProperty(location, after);
    if (after.required && !before.required) found.add("property-required", here, "Is now required");
    if (before.required && !after.required) found.add("property-optional", here, "Is now optional");
    found.docs(before.doc, after.doc, here);
    comparer.compare(before.shape, after.shape, here);
  }
  for (const property of added) {
    const here = intoProperty(location, property);
    if (property.required) found.add("required-property-added", here, "A required property was added");
    else found.add("property-added", here, "An optional property was added");
    // The old client takes it for an entry of the map, and checks it as one.
    if (isTyped(old.rest)) comparer.compare(old.rest, property.shape, here);
  }
  for (const property of removed) {
    const hidden = now.tolerated.includes(property.name);
    const fate = now.closed && !hidden ? "refused" : "removed";
    const what = `${property.required ? "A required" : "An optional"} property`;
    const message = hidden ? `${what} now travels only the other way` : `${what} was removed`;
    found.add(
      property.required ? `required-property-${fate}` : `property-${fate}`,
      intoProperty(location, property),
      message,
    );
  }
}

function isTyped(rest: Shape | undefined): rest is Shape {
  return rest !== undefined && rest.kind !== "unknown" && rest.kind !== "never";
}

/** The properties that have no name in the spec. */
function compareAdditionalProperties(
  old: ObjectShape,
  now: ObjectShape,
  location: DiffLocation,
  comparer: Comparer,
): void {
  const { found } = comparer;
  const entries = intoPart(location, "[*]");
  if (now.closed && !old.closed) {
    found.add(isTyped(old.rest) ? "type-narrowed" : "object-closed", location, "No longer takes other properties");
  } else if (old.closed && !now.closed) found.add("object-opened", location, "Now takes other properties");
  else if (!old.closed && (old.rest || now.rest)) comparer.compare(old.rest ?? UNKNOWN, now.rest ?? UNKNOWN, entries);

  const { pairs, added, removed } = pairUp(old.patterns, now.patterns, ({ source }) => source);
  for (const [before, after] of pairs)
    comparer.compare(before.shape, after.shape, intoPart(location, `[/${after.source}/]`));
  for (const { source } of added)
    found.add(
      old.closed ? "object-opened" : "constraint-tightened",
      location,
      `Gained the property pattern /${source}/`,
    );
  for (const { source } of removed)
    found.add(now.closed ? "type-narrowed" : "type-widened", location, `Lost the property pattern /${source}/`);
  if (old.keys || now.keys) comparer.compare(keysOf(old), keysOf(now), intoPart(location, "[key]"));
}

/** A key is a string, whether or not `propertyNames` says so. */
function keysOf({ keys }: ObjectShape): Shape {
  const shape = keys?.shape ?? UNKNOWN;
  if (shape.kind === "unknown") return STRING;
  if (shape.kind !== "refined" || shape.base.kind !== "unknown") return shape;
  const text = shape.rules.find((rule) => rule.kind === "when" && rule.type === "string");
  return refined(
    text?.shape ?? STRING,
    shape.rules.filter((rule) => rule.kind !== "when"),
  );
}

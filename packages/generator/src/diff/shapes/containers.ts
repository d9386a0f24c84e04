import { refined } from "../../model/combine.js";
import { type ArrayShape, type ObjectShape, type Shape, STRING, UNKNOWN } from "../../model/shape.js";
import { byName, pairUp } from "../pairing.js";
import { intoPart, intoProperty, type Site } from "../site.js";
import type { ShapeComparer } from "./comparer.js";
import { compareConstraints } from "./constraints.js";

export function compareArrays(old: ArrayShape, now: ArrayShape, site: Site, comparer: ShapeComparer): void {
  for (let index = 0; index < Math.max(old.prefix.length, now.prefix.length); index++) {
    comparer.compare(old.prefix[index] ?? old.items, now.prefix[index] ?? now.items, intoPart(site, `[${index}]`));
  }
  comparer.compare(old.items, now.items, intoPart(site, "[]"));
  compareConstraints(old.constraints, now.constraints, site, false, comparer.found);
  if (old.required === now.required) return;
  const message = `The items that must be there went from ${old.required} to ${now.required}`;
  comparer.found.add(now.required > old.required ? "type-narrowed" : "type-widened", site, message);
}

export function compareObjects(old: ObjectShape, now: ObjectShape, site: Site, comparer: ShapeComparer): void {
  compareProperties(old, now, site, comparer);
  compareOthers(old, now, site, comparer);
  compareConstraints(old.constraints, now.constraints, site, false, comparer.found);
}

function compareProperties(old: ObjectShape, now: ObjectShape, site: Site, comparer: ShapeComparer): void {
  const { found } = comparer;
  const { pairs, added, removed } = pairUp(old.properties, now.properties, byName);
  for (const [before, after] of pairs) {
    const here = intoProperty(site, after);
    if (after.required && !before.required) found.add("property-required", here, "Is now required");
    if (before.required && !after.required) found.add("property-optional", here, "Is now optional");
    found.docs(before.doc, after.doc, here);
    comparer.compare(before.shape, after.shape, here);
  }
  for (const property of added) {
    const here = intoProperty(site, property);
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
      intoProperty(site, property),
      message,
    );
  }
}

function isTyped(rest: Shape | undefined): rest is Shape {
  return rest !== undefined && rest.kind !== "unknown" && rest.kind !== "never";
}

/** The properties that have no name in the spec. */
function compareOthers(old: ObjectShape, now: ObjectShape, site: Site, comparer: ShapeComparer): void {
  const { found } = comparer;
  const entries = intoPart(site, "[*]");
  if (now.closed && !old.closed) {
    found.add(isTyped(old.rest) ? "type-narrowed" : "object-closed", site, "No longer takes other properties");
  } else if (old.closed && !now.closed) found.add("object-opened", site, "Now takes other properties");
  else if (!old.closed && (old.rest || now.rest)) comparer.compare(old.rest ?? UNKNOWN, now.rest ?? UNKNOWN, entries);

  const { pairs, added, removed } = pairUp(old.patterns, now.patterns, ({ source }) => source);
  for (const [before, after] of pairs)
    comparer.compare(before.shape, after.shape, intoPart(site, `[/${after.source}/]`));
  for (const { source } of added)
    found.add(old.closed ? "object-opened" : "constraint-tightened", site, `Gained the property pattern /${source}/`);
  for (const { source } of removed)
    found.add(now.closed ? "type-narrowed" : "type-widened", site, `Lost the property pattern /${source}/`);
  if (old.keys || now.keys) comparer.compare(keysOf(old), keysOf(now), intoPart(site, "[key]"));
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

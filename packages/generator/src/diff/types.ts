// The named types: which came and went, and which of them nothing but a webhook could deliver.
import { namedOf } from "../model/companions.js";
import { graphOf, shapesOf, usedBy } from "../model/draft.js";
import type { Model, NamedShape } from "../model/model.js";
import type { Shape } from "../model/shape.js";
import { reach, visit } from "../model/walk.js";
import { type ComparisonUnit, startOf, unitOf } from "./location.js";
import { pairUp } from "./pairing.js";
import type { Comparer } from "./shapes/comparer-interface.js";
import { fingerprint } from "./shapes/fingerprint.js";

/** Gives the units of possible webhook payloads. */
export function compareTypes(before: Model, after: Model, comparer: Comparer): ComparisonUnit[] {
  const { found, renames } = comparer;
  const units = new Map<string, ComparisonUnit>();
  const compareKept = (): void => {
    for (const { name } of before.types) {
      const next = renames.get(name) ?? name;
      if (comparer.after.has(next)) units.set(name, comparer.unitFor(name, next));
    }
    comparer.finish();
  };
  compareKept();

  // A type that nothing refers to can be recognised only by its shape.
  const taken = new Set(renames.values());
  const gone = before.types.filter(({ name, inputOf }) => !inputOf && !comparer.after.has(name) && !renames.has(name));
  const come = after.types.filter(({ name, inputOf }) => !inputOf && !comparer.before.has(name) && !taken.has(name));
  for (const [old, now] of pairUp(gone, come, ({ shape }) => (isDistinctive(shape) ? fingerprint(shape) : undefined))
    .pairs)
    comparer.rename(old.name, now.name);
  compareKept();

  const locationOf = ({ name, inputOf, at }: NamedShape, label = inputOf ?? name) =>
    startOf(unitOf({ kind: "type", name, label }), at);
  for (const type of before.types) {
    if (comparer.after.has(type.name)) continue;
    const schema = type.inputOf ?? type.name;
    const next = renames.get(schema);
    if (next === undefined) {
      const label = comparer.after.has(schema) ? type.name : schema;
      found.add("type-removed", locationOf(type, label), "The type is no longer exported");
    } else if (type.shape.kind !== "brand" || comparer.after.get(next)?.shape.kind !== "brand") {
      const location = locationOf(type);
      location.unit.users.push(...(units.get(type.name)?.users ?? []));
      found.add("type-renamed", location, `Is now called ${next}`);
    }
  }
  const companions = new Map(after.types.map(({ name, companion }) => [name, companion]));
  for (const type of before.types) {
    const next = companions.get(renames.get(type.name) ?? type.name);
    const values = new Map(next && namedOf(next).map(({ name, value }) => [name, value]));
    for (const { name, value } of next ? namedOf(type.companion) : []) {
      if (values.get(name) === value) continue;
      const change = values.has(name) ? "stands for another value" : "is gone";
      found.add("value-name-changed", locationOf(type), `The name ${name} ${change}`);
    }
  }
  const renamed = new Set(renames.values());
  for (const type of come) {
    if (!renamed.has(type.name))
      found.add(
        "type-added",
        startOf(unitOf({ kind: "type", name: "", label: type.name }), type.at),
        "The type was added",
      );
  }
  return payloadsOf(before).flatMap(({ name }) => units.get(name) ?? []);
}

function isDistinctive(shape: Shape): boolean {
  return shape.kind === "object" ? shape.properties.length > 0 : ["enum", "tagged", "union"].includes(shape.kind);
}

/** A base that `allOf` merged into a type in use is in use too, although nothing refers to it any more. */
function payloadsOf({ types, operations }: Model): NamedShape[] {
  const used = reach(usedBy(operations, "request", "upload", "response"), graphOf(types));
  const schemas = new Set<string>();
  const places = new Set<string>();
  const note = (shape: Shape): void => {
    if (shape.kind === "object") for (const { at } of shape.properties) places.add(at);
  };
  for (const { name, inputOf, shape } of types) {
    if (!used.has(name)) continue;
    schemas.add(inputOf ?? name);
    visit(shape, note);
  }
  for (const operation of operations) for (const [shape] of shapesOf(operation)) visit(shape, note);
  const isMerged = ({ at, shape }: NamedShape): boolean =>
    shape.kind === "object" && shape.properties.some((it) => it.at.startsWith(`${at}/`) && places.has(it.at));
  return types.filter((type) => !type.inputOf && !schemas.has(type.name) && !isMerged(type));
}

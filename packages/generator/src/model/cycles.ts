// Breaks the cycles that pass through no object or array. `A = A | B` has no type in TypeScript, and its check would
// never end.
import type { Findings } from "../diagnostics/findings.js";
import { intersection, nullable, union } from "./combine.js";
import type { NamedShape } from "./model.js";
import { NEVER, type Shape, UNKNOWN } from "./shape.js";
import { mapChildren, reach, reversed } from "./walk.js";

/** Transforms the shapes that apply to the same value as `shape`, as opposed to its members. */
function mapInPlace(shape: Shape, transform: (inner: Shape) => Shape): Shape {
  if (shape.kind === "object" || shape.kind === "array") return shape;
  if (shape.kind !== "refined") return mapChildren(shape, transform);
  const ofMembers = new Set(
    shape.rules.filter(({ kind }) => kind === "contains" || kind.startsWith("unevaluated")).map((rule) => rule.shape),
  );
  return mapChildren(shape, (inner) => (ofMembers.has(inner) && inner !== shape.base ? inner : transform(inner)));
}

function inPlaceReferences(shape: Shape): string[] {
  const names: string[] = [];
  const step = (inner: Shape): Shape => {
    if (inner.kind === "ref") names.push(inner.name);
    return mapInPlace(inner, step);
  };
  step(shape);
  return names;
}

/** The names that lead to a cycle. They are what remains after repeatedly removing the names that refer to nothing. */
function leadingToCycles(graph: ReadonlyMap<string, readonly string[]>): Set<string> {
  const users = reversed(graph);
  const left = new Map([...graph].map(([name, targets]) => [name, targets.length]));
  const ends = [...left].filter(([, count]) => count === 0).map(([name]) => name);
  for (const name of ends) {
    left.delete(name);
    for (const user of users.get(name) ?? []) {
      const count = Number(left.get(user)) - 1;
      left.set(user, count);
      if (count === 0) ends.push(user);
    }
  }
  return new Set(left.keys());
}

export function breakCycles(
  types: ReadonlyMap<string, NamedShape>,
  findings: Findings,
): ReadonlyMap<string, NamedShape> {
  const graph = new Map([...types].map(([name, { shape }]) => [name, inPlaceReferences(shape)]));
  const suspects = leadingToCycles(graph);
  if (suspects.size === 0) return types;
  const cyclic = new Set([...suspects].filter((name) => reach(graph.get(name) ?? [], graph).has(name)));
  const mended = new Map(types);
  for (const name of cyclic) {
    const type = types.get(name) as NamedShape;
    const cycle = [...reach([name], graph)];
    if (cycle.every((member) => types.get(member)?.shape.kind === "ref")) {
      const message = `These references only point at each other: ${[...cycle.slice(0, 8), name].join(" → ")}.`;
      findings.error("circular-ref", type.at, message, "Give one of them a definition.");
      mended.set(name, { ...type, shape: UNKNOWN });
      continue;
    }
    const message = "This schema is one of its own members; it is read as the other members.";
    findings.warn("self-reference", type.at, message, "Remove the reference that leads back here.");
    mended.set(name, { ...type, shape: unrolled(type, types, cyclic) });
  }
  return mended;
}

/**
 * Inlines the cycle once. A reference that is met again becomes `never` in a union and `unknown` elsewhere, so it adds
 * nothing.
 */
function unrolled(
  { name, shape: start }: NamedShape,
  types: ReadonlyMap<string, NamedShape>,
  cyclic: ReadonlySet<string>,
): Shape {
  const seen = new Set([name]);
  const step = (shape: Shape, nothing: Shape): Shape => {
    switch (shape.kind) {
      case "ref":
        if (!cyclic.has(shape.name)) return shape;
        if (seen.has(shape.name)) return nothing;
        seen.add(shape.name);
        return step((types.get(shape.name) as NamedShape).shape, nothing);
      case "union":
        return union(shape.members.map((member) => step(member, NEVER)));
      case "nullable":
        return nullable(step(shape.base, nothing));
      case "intersection":
        return intersection(shape.members.map((member) => step(member, UNKNOWN)));
      default:
        return mapInPlace(shape, (inner) => step(inner, UNKNOWN));
    }
  };
  return step(start, UNKNOWN);
}

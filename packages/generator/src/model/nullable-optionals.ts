// `--nullable-optionals`: in whatever a server may answer with, `null` is another way to write an absent property.
import { nullable } from "./combine.js";
import { type Draft, mapOperation, memoized, receivedTypes } from "./draft.js";
import type { Property, Rule, Shape } from "./shape.js";
import { mapChildren, mapList, updated } from "./walk.js";

export function takesNull(shape: Shape, types: Draft["types"]): boolean {
  const takes = (inner: Shape | undefined): boolean => inner !== undefined && takesNull(inner, types);
  switch (shape.kind) {
    case "ref":
      return takes(types.get(shape.name)?.shape);
    case "refined":
      return takes(shape.base);
    case "union":
      return shape.members.some(takes);
    case "intersection":
      return shape.members.every(takes);
    default:
      return shape.kind === "nullable" || shape.kind === "null" || shape.kind === "unknown";
  }
}

/** Types that only requests use stay as they are. One that is also sent gains `null`, so that it can be sent back. */
export function allowNullOptionals(draft: Draft): Draft {
  const { types, operations } = draft;
  const property = (it: Property): Property => {
    if (it.access === "write") return it;
    const shape = widened(it.shape);
    if (it.required || takesNull(shape, types)) return updated(it, { shape });
    return { ...it, shape: nullable(shape), nullMeansAbsent: true };
  };
  // Widening what a `not` or an `if` tests would refuse values that passed before.
  const rule = (it: Rule): Rule => {
    if (it.kind === "not") return it;
    const shape = widened(it.shape);
    return it.kind === "if" ? updated(it, { shape, otherwise: widened(it.otherwise) }) : updated(it, { shape });
  };
  const widened = (shape: Shape): Shape => {
    if (shape.kind === "refined")
      return updated(shape, { base: widened(shape.base), rules: mapList(shape.rules, rule) });
    if (shape.kind !== "object") return mapChildren(shape, widened);
    return updated(shape, {
      properties: mapList(shape.properties, property),
      patterns: mapList(shape.patterns, (it) => updated(it, { shape: widened(it.shape) })),
      rest: shape.rest && widened(shape.rest),
    });
  };

  const received = receivedTypes(draft);
  const shared = memoized(widened);
  return {
    types: new Map(
      [...types].map(([name, type]) => [name, received.has(name) ? { ...type, shape: widened(type.shape) } : type]),
    ),
    operations: operations.map((operation) =>
      mapOperation(operation, (shape, use) => (use === "response" ? shared(shape) : shape)),
    ),
  };
}

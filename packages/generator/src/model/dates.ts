// `--dates`: decides which date-times are Dates.
import type { Findings, Place } from "../diagnostics/findings.js";
import { datesClash, isDateTime } from "./date-clashes.js";
import { type Draft, graphOf, mapDraft, shapesOf } from "./draft.js";
import type { NamedShape } from "./model.js";
import { NONE, type Shape } from "./shape.js";
import { holds, mapChildren, reach, referencesIn, reversed, updated, visit } from "./walk.js";

const DATE: Shape = { kind: "string", format: "date-time", constraints: NONE, isDate: true };

export function isDate(shape: Shape): boolean {
  return shape.kind === "string" && shape.isDate === true;
}

/** Whether a shape holds a Date, itself or through references. */
export type HoldsDates = (shape: Shape) => boolean;

export function dateTest({ types, hasDates }: { types: readonly NamedShape[]; hasDates: boolean }): HoldsDates {
  if (!hasDates) return () => false;
  const direct = types.filter(({ shape }) => holds(shape, isDate)).map(({ name }) => name);
  const holders = reach(direct, reversed(graphOf(types)));
  return (shape) => holds(shape, (it) => isDate(it) || (it.kind === "ref" && holders.has(it.name)));
}

export function markDates(draft: Draft, findings: Findings): Draft {
  const { types } = draft;
  const target = (name: string): Shape => (types.get(name) as NamedShape).shape;

  // Where one value would have to be both a Date and text, the schemas involved keep their text.
  const clashing = new Set<Shape>();
  const findClashes = (shape: Shape, at: Place): void =>
    visit(shape, (inner) => {
      if (inner.kind !== "intersection" || !datesClash(inner.members, target)) return;
      clashing.add(inner);
      const message = "Schemas that cannot be merged disagree on whether a string is a date-time, so theirs stay text.";
      findings.warn("date-stays-text", at, message, "Give the string `format: date-time` in each of them.");
    });
  for (const { shape, at } of types.values()) findClashes(shape, at);
  for (const operation of draft.operations) for (const [shape] of shapesOf(operation)) findClashes(shape, operation.at);
  const keptNames = reach(
    [...clashing].flatMap((shape) => [...referencesIn(shape)]),
    graphOf(types.values()),
  );

  /** A key or a brand is text, so a named date-time in one is written out. */
  const asText = (shape: Shape, seen: readonly string[] = []): Shape => {
    if (shape.kind !== "ref") return mapChildren(shape, (inner) => asText(inner, seen));
    if (seen.includes(shape.name) || target(shape.name).kind === "brand") return shape;
    const text = asText(target(shape.name), [...seen, shape.name]);
    return holds(text, isDateTime) ? text : shape;
  };
  const mark = (shape: Shape): Shape => {
    if (isDateTime(shape)) return DATE;
    if (clashing.has(shape)) return shape;
    if (shape.kind === "brand") return asText(shape);
    if (shape.kind === "refined") return updated(shape, { base: mark(shape.base) });
    const marked = mapChildren(shape, mark);
    if (marked.kind !== "object" || shape.kind !== "object" || !shape.keys) return marked;
    return { ...marked, keys: updated(shape.keys, { shape: asText(shape.keys.shape) }) };
  };
  const marked = mapDraft(draft, mark);
  return {
    operations: marked.operations,
    types: new Map([...marked.types].map(([name, it]) => [name, (keptNames.has(name) && types.get(name)) || it])),
  };
}

// Most of an `allOf` is merged into one shape. This looks at the rest, which stays an intersection.
import type { ObjectShape, Shape } from "./shape.js";
import { mapChildren } from "./walk.js";

/** Whether one member has a date-time at a place where another has some other string. */
export function datesClash(members: readonly Shape[], target: (name: string) => Shape): boolean {
  const compared = new Map<Shape, Set<Shape>>();
  const partsOf = (shape: Shape): Shape[] | undefined => {
    if (shape.kind === "ref") return [target(shape.name)];
    if (shape.kind === "nullable" || shape.kind === "refined") return [shape.base];
    if (shape.kind !== "union" && shape.kind !== "intersection" && shape.kind !== "tagged") return undefined;
    const parts: Shape[] = [];
    mapChildren(shape, (part) => {
      parts.push(part);
      return part;
    });
    return parts;
  };
  const clash = (a: Shape | undefined, b: Shape | undefined): boolean => {
    if (!a || !b || a === b || compared.get(a)?.has(b)) return false;
    compared.set(a, (compared.get(a) ?? new Set<Shape>()).add(b));
    if (a.kind === "ref" && b.kind === "ref" && a.name === b.name) return false;
    const inParts = partsOf(a)?.some((part) => clash(part, b)) ?? partsOf(b)?.some((part) => clash(a, part));
    if (inParts !== undefined) return inParts;
    if (a.kind === "array" && b.kind === "array") {
      const length = Math.max(a.prefix.length, b.prefix.length) + 1;
      return Array.from({ length }).some((_, at) => clash(a.prefix[at] ?? a.items, b.prefix[at] ?? b.items));
    }
    if (a.kind === "object" && b.kind === "object") {
      const names = [...a.properties, ...b.properties].map(({ name }) => name);
      return clash(a.rest, b.rest) || names.some((name) => clash(memberOf(a, name), memberOf(b, name)));
    }
    return isText(a) && isText(b) && isDateTime(a) !== isDateTime(b);
  };
  return members.some((a, index) => members.slice(index + 1).some((b) => clash(a, b)));
}

function memberOf({ properties, rest }: ObjectShape, name: string): Shape | undefined {
  return properties.find((it) => it.name === name)?.shape ?? rest;
}

function isText({ kind }: Shape): boolean {
  return kind === "string" || kind === "enum" || kind === "brand";
}

export function isDateTime(shape: Shape): boolean {
  return shape.kind === "string" && shape.format === "date-time";
}

// Specs that are bundled or generated repeat the same inline objects many times. Each is printed once.
import type { EnumShape, ObjectShape, Property, Shape } from "../model/shape.js";
import type { Doc } from "../normalize/schema.js";

/** Bounds the search among objects that start alike and differ further on. */
const MAX_CANDIDATES = 32;

function sameDoc(a: Doc | undefined, b: Doc | undefined): boolean {
  return a && b ? a.text === b.text && a.deprecated === b.deprecated && a.default === b.default : a === b;
}

function isPlainObject({ patterns, rest, keys, tolerated, constraints }: ObjectShape): boolean {
  return patterns.length + tolerated.length + constraints.length === 0 && !rest && !keys;
}

function sameEnum(a: EnumShape, b: EnumShape): boolean {
  if (a.open !== b.open || a.labels || b.labels || a.values.length !== b.values.length) return false;
  return a.values.every((value, index) => value === b.values[index]);
}

function sameObject(a: ObjectShape, b: ObjectShape): boolean {
  const { length } = a.properties;
  if (length !== b.properties.length || a.closed !== b.closed || !isPlainObject(a) || !isPlainObject(b)) return false;
  for (let index = 0; index < length; index++) {
    const x = a.properties[index] as Property;
    const y = b.properties[index] as Property;
    if (x.name !== y.name || x.required !== y.required || x.undeclared !== y.undeclared) return false;
    if (!sameDoc(x.doc, y.doc) || (x.shape !== y.shape && !printsAlike(x.shape, y.shape))) return false;
  }
  return true;
}

/** Whether two shapes are sure to give the same type and the same check. Rare kinds are not compared. */
function printsAlike(a: Shape, b: Shape): boolean {
  if (a === b) return true;
  switch (a.kind) {
    case "ref":
      return b.kind === "ref" && a.name === b.name;
    case "nullable":
      return b.kind === "nullable" && printsAlike(a.base, b.base);
    case "number":
      return b.kind === "number" && a.type === b.type && a.constraints.length + b.constraints.length === 0;
    case "enum":
      return b.kind === "enum" && sameEnum(a, b);
    case "array": {
      const isPlain = b.kind === "array" && a.prefix.length + b.prefix.length === 0;
      return isPlain && a.constraints.length + b.constraints.length === 0 && printsAlike(a.items, b.items);
    }
    case "union":
      if (b.kind !== "union" || a.exclusive !== b.exclusive || a.members.length !== b.members.length) return false;
      return a.members.every((member, index) => printsAlike(member, b.members[index] as Shape));
    case "object":
      return b.kind === "object" && sameObject(a, b);
    default:
      return false;
  }
}

/** Finds the first of the objects that print alike. */
export class EqualObjects {
  readonly #byStart = new Map<string, ObjectShape[]>();
  readonly #firsts = new Map<ObjectShape, ObjectShape>();

  firstOf(shape: ObjectShape): ObjectShape {
    const start = shape.properties[0];
    if (!start) return shape;
    const known = this.#firsts.get(shape);
    if (known) return known;
    const key = `${shape.properties.length} ${start.name}`;
    const candidates = this.#byStart.get(key) ?? [];
    const first = candidates.findLast((other) => sameObject(shape, other)) ?? shape;
    if (first === shape) this.#byStart.set(key, [...candidates.slice(1 - MAX_CANDIDATES), shape]);
    this.#firsts.set(shape, first);
    return first;
  }
}

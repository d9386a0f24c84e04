// Constructors that keep shapes in their simplest form.
import { joinContents } from "./content-media-type.js";
import { type EnumShape, NEVER, NULL, type Rule, type Shape, UNKNOWN } from "./shape.js";

export function nullable(base: Shape): Shape {
  if (base.kind === "never") return NULL;
  return base.kind === "nullable" || base.kind === "null" || base.kind === "unknown"
    ? base
    : { kind: "nullable", base };
}

export function withoutNull(shape: Shape): Shape {
  return shape.kind === "nullable" ? shape.base : shape.kind === "null" ? NEVER : shape;
}

export function allowsNull(shape: Shape): boolean {
  return shape.kind === "nullable" || shape.kind === "null";
}

export function refined(base: Shape, rules: readonly Rule[]): Shape {
  if (rules.length === 0 || base.kind === "never") return base;
  return base.kind === "refined" ? { ...base, rules: [...base.rules, ...rules] } : { kind: "refined", base, rules };
}

function distinct(shapes: readonly Shape[]): Shape[] {
  const names = new Set<string>();
  return shapes.filter((shape) => shape.kind !== "ref" || (!names.has(shape.name) && names.add(shape.name)));
}

export function union(shapes: readonly Shape[], exclusive = false): Shape {
  const flat = shapes
    .map(withoutNull)
    .flatMap((shape) => (shape.kind === "union" && !shape.exclusive && !exclusive ? shape.members : shape));
  if (!exclusive && flat.some(({ kind }) => kind === "unknown")) return UNKNOWN;
  const members = joinEnums(
    distinct(exclusive ? flat : joinContents(flat)).filter(({ kind }) => kind !== "never"),
    exclusive,
  );
  const whole: Shape = members.length > 1 ? { kind: "union", members, exclusive } : (members[0] ?? NEVER);
  return shapes.some(allowsNull) ? nullable(whole) : whole;
}

/** A list of constants is an enum, and one that ends in any string is an open enum. */
function joinEnums(members: Shape[], exclusive: boolean): Shape[] {
  const enums = members.filter((member): member is EnumShape => member.kind === "enum" && !member.open);
  const others = members.filter((member) => member.kind !== "enum" || member.open);
  if (enums.length === 0 || members.length === 1) return members;
  const listed = enums.flatMap(({ values }) => values);
  const values = [...new Set(listed)];
  if (exclusive && values.length < listed.length) return members;
  const labels = enums.flatMap((member) => member.labels ?? []);
  const joined: EnumShape = { kind: "enum", values, open: false, ...(labels.length > 0 && { labels }) };
  if (others.length === 0) return [joined];
  const [other] = others;
  const isAnyString =
    others.length === 1 && other?.kind === "string" && !other.format && other.constraints.length === 0;
  const opens = isAnyString && !exclusive && values.every((value) => typeof value === "string");
  return opens ? [{ ...joined, open: "declared", suggested: true }] : members;
}

export function intersection(shapes: readonly Shape[]): Shape {
  const members = distinct(
    shapes.flatMap((shape) => (shape.kind === "intersection" ? shape.members : shape.kind === "unknown" ? [] : shape)),
  );
  if (members.some(({ kind }) => kind === "never")) return NEVER;
  return members.length > 1 ? { kind: "intersection", members } : (members[0] ?? UNKNOWN);
}

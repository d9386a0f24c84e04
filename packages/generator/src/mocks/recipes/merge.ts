// A recipe for values that meet two others. It may promise too much, so the caller has a check confirm each value.
import {
  type Annotations,
  type ArrayRecipe,
  type NumberRecipe,
  type ObjectRecipe,
  own,
  type Recipe,
} from "../runtime.js";

/** Gives a model's recipe, or nothing while that one is still being worked out. */
export type Resolve = (name: string) => Recipe | undefined;

const NEVER: Recipe = { kind: "never" };
/** Recursive schemas and nested unions multiply, so a merge stops at these limits. */
const MAX_STEPS = 2000;
const MAX_DEPTH = 8;
const MAX_MEMBERS = 64;

const isNumeric = (recipe: Recipe): recipe is NumberRecipe => ["number", "integer", "bigint"].includes(recipe.kind);

function annotationsOf({ examples, default: preset, brand, refers }: Recipe): Annotations {
  return {
    ...(examples && { examples }),
    ...(preset !== undefined && { default: preset }),
    ...(brand && { brand }),
    ...(refers && { refers }),
  };
}

/** The fields of both, with the stricter of two limits and with lists of conditions joined. */
export function stricter<T extends object>(a: T, b: T): T {
  const both = Object.entries(b).map(([key, value]) => {
    const other = own(a, key);
    if (typeof value === "number" && typeof other === "number" && key !== "default")
      return [key, /min/i.test(key) ? Math.max(value, other) : Math.min(value, other)];
    const isJoined = ["patterns", "multipleOf", "required", "hidden"].includes(key) && Array.isArray(other);
    return [key, isJoined ? [...new Set([...other, ...value])] : (other ?? value)];
  });
  return { ...a, ...Object.fromEntries(both) };
}

function typeOfValue(value: unknown): string {
  return Array.isArray(value) ? "array" : typeof value === "bigint" ? "number" : typeof value;
}

export function unionOf(all: readonly Recipe[]): Recipe {
  const members = all.filter(({ kind }) => kind !== "never").slice(0, MAX_MEMBERS);
  return members.length > 1 ? { kind: "union", members } : (members[0] ?? NEVER);
}

export function merge(first: Recipe, second: Recipe, resolve: Resolve, depth = 0, work = { steps: 0 }): Recipe {
  if (second.kind === "unknown" && Object.keys(second).length === 1) return first;
  if (first.kind === "unknown" && Object.keys(first).length === 1) return second;
  const inner = (a: Recipe, b: Recipe): Recipe => merge(a, b, resolve, depth + 1, work);
  const same = (a: Recipe, b: Recipe): Recipe => merge(a, b, resolve, depth, work);
  const isTooMuch = depth > MAX_DEPTH || ++work.steps > MAX_STEPS;

  const objects = (a: ObjectRecipe, b: ObjectRecipe): Recipe => {
    const names = new Set([a, b].flatMap(({ properties = {} }) => Object.keys(properties)));
    const at = (object: ObjectRecipe, name: string): Recipe =>
      (own(object.properties, name) as Recipe | undefined) ??
      (object.others?.length === 1 ? object.others[0]?.[1] : undefined) ?? { kind: "unknown" };
    const properties = [...names].map((name) => [name, inner(at(a, name), at(b, name))]);
    const [ours, theirs] = [a.others?.[0], b.others?.[0]];
    const others = ours && theirs && a.others?.length === 1 && b.others?.length === 1;
    return {
      ...stricter(a, b),
      ...(names.size > 0 && { properties: Object.fromEntries(properties) }),
      ...(others && { others: [[inner(ours[0], theirs[0]), inner(ours[1], theirs[1])]] }),
    };
  };

  const arrays = (a: ArrayRecipe, b: ArrayRecipe): Recipe => {
    const length = Math.max(a.prefix?.length ?? 0, b.prefix?.length ?? 0);
    const prefix = Array.from({ length }, (_, index) =>
      inner(a.prefix?.[index] ?? a.items, b.prefix?.[index] ?? b.items),
    );
    return { ...stricter(a, b), items: inner(a.items, b.items), ...(length > 0 && { prefix }) };
  };

  const bare = (a: Recipe, b: Recipe): Recipe => {
    if (
      b.kind === "unknown" ||
      (isTooMuch && a.kind !== "unknown") ||
      (a.kind === "ref" && b.kind === "ref" && a.name === b.name)
    )
      return a;
    if (a.kind === "unknown") return b;
    if (a.kind === "ref") return resolve(a.name) ? inner(resolve(a.name) as Recipe, b) : a;
    if (b.kind === "ref") return resolve(b.name) ? inner(a, resolve(b.name) as Recipe) : a;
    if (a.kind === "nullable" && b.kind === "nullable") return { kind: "nullable", base: same(a.base, b.base) };
    if (a.kind === "nullable") return b.kind === "null" ? b : same(a.base, b);
    if (a.kind === "union") {
      const members = a.members.map((member) => inner(member, b)).filter(({ kind }) => kind !== "never");
      return a.check && members.length > 0 ? { kind: "union", members, check: a.check } : unionOf(members);
    }
    if (b.kind === "nullable") return a.kind === "null" ? a : same(a, b.base);
    if (b.kind === "union") return unionOf(b.members.map((member) => inner(a, member)));
    if (a.kind === "enum") {
      const type = isNumeric(b) ? "number" : b.kind === "date" ? "string" : b.kind;
      const isKept = (value: unknown): boolean =>
        b.kind === "enum"
          ? b.open === true || typeof value === "object" || b.values.includes(value)
          : typeOfValue(value) === type;
      const values = a.values.filter(isKept);
      return values.length > 0 ? { kind: "enum", values } : a.open ? b : NEVER;
    }
    if (b.kind === "enum") return bare(b, a);
    if (isNumeric(a) && isNumeric(b)) return { ...stricter(a, b), kind: a.kind === "number" ? b.kind : a.kind };
    if (a.kind === "object" && b.kind === "object") return objects(a, b);
    if (a.kind === "array" && b.kind === "array") return arrays(a, b);
    if (a.kind === "date" && b.kind === "string") return a;
    return a.kind === b.kind ? stricter(a, b) : NEVER;
  };

  return { ...bare(first, second), ...annotationsOf(second), ...annotationsOf(first) };
}

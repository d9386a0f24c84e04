import type { Property, Rule, Shape } from "./shape.js";

type Transform = (shape: Shape) => Shape;

export function mapList<T>(list: readonly T[], transform: (item: T) => T): readonly T[] {
  let copy: T[] | undefined;
  for (let index = 0; index < list.length; index++) {
    const item = transform(list[index] as T);
    if (item === list[index]) continue;
    copy ??= list.slice();
    copy[index] = item;
  }
  return copy ?? list;
}

export function mapHolders<T extends { readonly shape: Shape }>(
  list: readonly T[],
  transform: Transform,
): readonly T[] {
  let copy: T[] | undefined;
  for (let index = 0; index < list.length; index++) {
    const holder = list[index] as T;
    const shape = transform(holder.shape);
    if (shape === holder.shape) continue;
    copy ??= list.slice();
    copy[index] = { ...holder, shape };
  }
  return copy ?? list;
}

/** The same object if the changes change nothing. */
export function updated<T extends object>(original: T, changes: Partial<T>): T {
  for (const key in changes) if (changes[key] !== original[key]) return { ...original, ...changes };
  return original;
}

function mapRule(rule: Rule, transform: Transform): Rule {
  const shape = transform(rule.shape);
  if (rule.kind === "if")
    return updated(rule, { shape, test: transform(rule.test), otherwise: transform(rule.otherwise) });
  if (!("by" in rule)) return updated(rule, { shape });
  const by = mapList(rule.by, (coverage) =>
    updated(coverage, {
      when: mapList(coverage.when, transform),
      unless: mapList(coverage.unless, transform),
      contains: coverage.contains && transform(coverage.contains),
    }),
  );
  return updated(rule, { shape, by });
}

/** Transforms the shapes directly inside one. Where nothing changes, the same object comes back. */
export function mapChildren(shape: Shape, transform: Transform): Shape {
  switch (shape.kind) {
    case "array":
      return updated(shape, { prefix: mapList(shape.prefix, transform), items: transform(shape.items) });
    case "object":
      if (shape.patterns.length === 0 && !shape.rest && !shape.keys) {
        const properties = mapHolders(shape.properties, transform);
        return properties === shape.properties ? shape : { ...shape, properties };
      }
      return updated(shape, {
        properties: mapHolders(shape.properties, transform),
        patterns: mapHolders(shape.patterns, transform),
        rest: shape.rest && transform(shape.rest),
        keys: shape.keys && updated(shape.keys, { shape: transform(shape.keys.shape) }),
      });
    case "tagged":
      return updated(shape, {
        variants: mapHolders(shape.variants, transform),
        fallback: shape.fallback && transform(shape.fallback),
        common: shape.common && transform(shape.common),
      });
    case "nullable":
    case "brand": {
      const base = transform(shape.base);
      return base === shape.base ? shape : { ...shape, base };
    }
    case "union":
    case "intersection":
      return updated(shape, { members: mapList(shape.members, transform) });
    case "refined":
      return updated(shape, {
        base: transform(shape.base),
        rules: mapList(shape.rules, (rule) => mapRule(rule, transform)),
      });
    default:
      return shape;
  }
}

/** Visits a shape and all that is written inside it. References are not followed. */
export function visit(shape: Shape, visitor: (shape: Shape) => void): void {
  visitor(shape);
  // The commonest kinds are walked by hand, which allocates nothing.
  if (shape.kind === "object" && shape.patterns.length === 0 && !shape.keys) {
    const { properties, rest } = shape;
    for (let index = 0; index < properties.length; index++) visit((properties[index] as Property).shape, visitor);
    if (rest) visit(rest, visitor);
  } else if (shape.kind === "nullable") visit(shape.base, visitor);
  else if (shape.kind === "array" && shape.prefix.length === 0) visit(shape.items, visitor);
  else if (!isLeaf(shape)) visitChildren(shape, visitor);
}

// Apart from `visit`, which would otherwise make room for this closure on every call.
function visitChildren(shape: Shape, visitor: (shape: Shape) => void): void {
  mapChildren(shape, (inner) => {
    visit(inner, visitor);
    return inner;
  });
}

function isLeaf({ kind }: Shape): boolean {
  return kind === "string" || kind === "ref" || kind === "number" || kind === "boolean" || kind === "enum";
}

/** Whether a shape holds, at any depth, one that passes the test. */
export function holds(shape: Shape, test: (shape: Shape) => boolean): boolean {
  let found = false;
  visit(shape, (inner) => {
    found ||= test(inner);
  });
  return found;
}

/** The names that a shape refers to. */
export function referencesIn(shape: Shape, into = new Set<string>()): Set<string> {
  visit(shape, (inner) => {
    if (inner.kind === "ref") into.add(inner.name);
    else if (inner.kind === "brand") for (const parent of inner.parents) into.add(parent);
  });
  return into;
}

export type Graph = ReadonlyMap<string, Iterable<string>>;

/** The starting names, and all that edges lead to from them. */
export function reach(start: Iterable<string>, graph: Graph): Set<string> {
  const reached = new Set(start);
  for (const name of reached) for (const next of graph.get(name) ?? []) reached.add(next);
  return reached;
}

export function reversed(graph: Graph): Graph {
  const users = new Map<string, string[]>();
  for (const [name, targets] of graph) for (const target of targets) append(users, target, name);
  return users;
}

export function append<K, V>(groups: Map<K, V[]>, key: K, value: V): void {
  const group = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}

import { ts } from "ts-morph";
import { type Part, partsOf } from "./type-parts.js";
import { allBrandsOf, brandsOf, isOpaque, isPrimitive, membersOf, modelOf } from "./types.js";

/** A brand that a value gains through a type assertion, without the check that the brand stands for. */
export interface UncheckedBrand {
  readonly brand: string;
  /** The name of the brand's value, which differs from `brand` when a schema has taken that. */
  readonly maker: string;
  /** The way from the asserted value to the brand, such as `[].id`. Empty for the value itself. */
  readonly path: string;
  /** The outermost model on that way, whose `parse` checks the brand too. */
  readonly model: string | undefined;
}

interface Visit extends Part {
  readonly depth: number;
  readonly model: string | undefined;
  /** The compiler would allow it without an assertion, so only an `any` can gain a brand in here. */
  readonly widens: boolean;
}

// A generic type that refers to itself with new arguments never repeats, so it takes bounds to end.
const MAX_DEPTH = 40;
const MAX_INSTANCES = 500;

/** Each brand that `target` promises where `source` does not, at its shortest path. */
export function uncheckedBrandsOf(source: ts.Type, target: ts.Type, checker: ts.TypeChecker): UncheckedBrand[] {
  const found = new Map<string, UncheckedBrand>();
  const seen = { strictly: new Map<ts.Type, Set<ts.Type>>(), widening: new Map<ts.Type, Set<ts.Type>>() };
  const instances = new Map<ts.Symbol | ts.Type, number>();
  const queue: Visit[] = [{ step: "", source, target, depth: 0, model: undefined, widens: false }];

  for (const visit of queue) {
    if (visit.source === visit.target || visit.depth > MAX_DEPTH) continue;
    for (const [from, to] of pairsOf(visit.source, visit.target, checker)) {
      const isAny = (from.flags & ts.TypeFlags.Any) !== 0;
      const widens = visit.widens || checker.isTypeAssignableTo(from, to);
      const known = widens ? seen.widening : seen.strictly;
      if (known.get(to)?.has(from)) continue;
      known.set(to, (known.get(to) ?? new Set<ts.Type>()).add(from));

      const gained = widens && !isAny ? [] : brandsGained(from, to, checker);
      const named = modelOf(to, checker);
      // A sub-brand's constructor gives the brands under it too.
      const brand = gained.find((name) => name === named) ?? gained.at(-1);
      if (brand !== undefined && !found.has(brand)) {
        found.set(brand, { brand, maker: named ?? brand, path: visit.step, model: visit.model });
      }

      const origin = to.getSymbol() ?? to;
      const count = (instances.get(origin) ?? 0) + 1;
      instances.set(origin, count);
      if (count > MAX_INSTANCES) continue;
      const model = visit.model ?? modelAround(visit.target, checker) ?? named;
      for (const part of partsOf(from, to, checker)) {
        queue.push({ ...part, step: visit.step + part.step, depth: visit.depth + 1, model, widens });
      }
    }
  }
  return [...found.values()];
}

/** A plain value may be any soft brand, so only a value with another brand can forge one. */
function brandsGained(from: ts.Type, to: ts.Type, checker: ts.TypeChecker): string[] {
  const [hard, all] = [brandsOf(from), allBrandsOf(from, checker)];
  const gained = brandsOf(to).filter((name) => !hard.includes(name));
  return gained.length > 0 || all.length === 0
    ? gained
    : allBrandsOf(to, checker).filter((name) => !all.includes(name));
}

function modelAround(type: ts.Type, checker: ts.TypeChecker): string | undefined {
  return modelOf(type, checker) ?? modelOf(checker.getNonNullableType(type), checker);
}

/** Which member of the target each member of the source would become. */
function pairsOf(source: ts.Type, target: ts.Type, checker: ts.TypeChecker): [ts.Type, ts.Type][] {
  const targets = membersOf(target, checker);
  const sources = membersOf(source, checker);
  const related = sources.map((from) => relatedTo(from, targets, checker));
  // When some members have a place in the target, the assertion only rules out the others.
  const narrows = related.some((list) => list.length > 0);
  return sources.flatMap((from, index) => {
    const list = narrows ? (related[index] ?? []) : variantsMatchingTag(from, targets, checker);
    return list.filter((to) => to !== from).map((to): [ts.Type, ts.Type] => [from, to]);
  });
}

function relatedTo(from: ts.Type, targets: readonly ts.Type[], checker: ts.TypeChecker): readonly ts.Type[] {
  if (targets.includes(from)) return [from];
  if (isOpaque(from)) return targets;
  const wider = targets.filter((to) => checker.isTypeAssignableTo(from, to));
  if (wider.length > 0) return wider;
  return targets.filter((to) => checker.isTypeAssignableTo(to, from));
}

/** The variants that a value's tag leaves possible, or all of them if it leaves none. */
function variantsMatchingTag(from: ts.Type, targets: readonly ts.Type[], checker: ts.TypeChecker): readonly ts.Type[] {
  if (targets.length < 2) return targets;
  const tags = isPrimitive(from) ? [] : from.getProperties().filter((tag) => checker.getTypeOfSymbol(tag).isLiteral());
  const possible = targets.filter(
    (to) =>
      isPrimitive(to) === isPrimitive(from) &&
      tags.every((tag) => {
        const property = to.getProperty(tag.name);
        const wanted = property && checker.getTypeOfSymbol(property);
        return !wanted?.isLiteral() || checker.isTypeAssignableTo(checker.getTypeOfSymbol(tag), wanted);
      }),
  );
  return possible.length > 0 ? possible : targets;
}

// Gives each brand one definition, from all the places that name it, and makes those places refer to it.
import type { Findings } from "../diagnostics/findings.js";
import { sharedBase, withExtraChecks } from "./brand-bases.js";
import { intersection, withoutNull } from "./combine.js";
import { type Draft, mapDraft } from "./draft.js";
import type { NamedShape } from "./model.js";
import { byText, type Names } from "./names.js";
import type { BrandPlace } from "./schemas/converter.js";
import { baseTypeOf } from "./schemas/x-brand.js";
import { type BrandShape, NONE, type Shape } from "./shape.js";
import { summaryOf } from "./summary.js";
import { append, mapChildren, reach } from "./walk.js";

interface Brand {
  readonly typeName: string;
  readonly reference: Shape;
  readonly base: Shape;
  readonly soft: boolean;
  /** By the brands' own names. */
  readonly parents: readonly string[];
}

function reportMixedBases(name: string, places: readonly BrandPlace[], findings: Findings): boolean {
  const [first] = places as [BrandPlace];
  const other = places.find(({ shape }) => baseTypeOf(shape) !== baseTypeOf(first.shape));
  if (!other) return false;
  for (const [here, there] of [
    [first, other],
    [other, first],
  ] as const) {
    const message = `The brand ${name} is a ${baseTypeOf(here.shape)} here, but a ${baseTypeOf(there.shape)} at ${there.at}.`;
    findings.error("brand-conflict", here.at, message, "Give both places the same type, or two names.");
  }
  return true;
}

export function resolveBrands(draft: Draft, allPlaces: readonly BrandPlace[], names: Names, findings: Findings): Draft {
  if (allPlaces.length === 0) return draft;
  const byName = new Map<string, BrandPlace[]>();
  for (const place of allPlaces) append(byName, place.shape.name, place);
  for (const places of byName.values()) places.sort((a, b) => byText(a.at, b.at));

  const brands = new Map<string, Brand>();
  const parentsOf = new Map<string, readonly string[]>();
  const declarations = new Map<string, Omit<NamedShape, "shape">>();
  for (const [name, places] of [...byName].sort(([a], [b]) => byText(a, b))) {
    if (reportMixedBases(name, places, findings)) continue;
    const sameNamed = draft.types.get(name);
    const own = sameNamed && withoutNull(sameNamed.shape);
    const isDeclaration = own?.kind === "brand" && own.name === name;
    const declaring = places.filter(
      ({ declaredBy }) => declaredBy && (!isDeclaration || declaredBy.at === sameNamed?.at),
    );
    const sources = declaring.length > 0 ? declaring : places;
    const [{ at, shape, declaredBy }] = sources as [BrandPlace];
    const typeName = isDeclaration ? name : names.derive(name);
    if (typeName !== name) {
      const message = `The name ${name} is taken by a schema that is not this brand, so the brand is exported as ${typeName}.`;
      findings.warn(
        "brand-name-taken",
        at,
        message,
        "Put x-brand: true on that schema and refer to it, or rename the brand.",
      );
    }
    const parents = shape.parents.filter(
      (parent) =>
        sources.every((place) => place.shape.parents.includes(parent)) && !reach([parent], parentsOf).has(name),
    );
    parentsOf.set(name, parents);
    const soft = places.every((place) => place.shape.soft);
    brands.set(name, {
      typeName,
      reference: { kind: "ref", name: typeName },
      parents,
      soft,
      base: sharedBase(sources),
    });
    declarations.set(
      name,
      isDeclaration && sameNamed ? sameNamed : { name: typeName, at, doc: declaredBy?.schema.doc },
    );
  }

  const referenceTo = (name: string): Shape => ({ kind: "ref", name: brands.get(name)?.typeName ?? name });
  const nullableDeclarations = new Set(
    [...declarations]
      .filter(
        ([name, declaration]) =>
          declaration === draft.types.get(name) && draft.types.get(name)?.shape.kind === "nullable",
      )
      .map(([name]) => name),
  );
  // A named schema that gives its brand none of its checks leaves them to the models that refer to it.
  const uncheckedDeclarations = new Map(
    allPlaces
      .filter(
        ({ checked, declaredBy, shape }) => !checked && declaredBy && declaredBy.at === draft.types.get(shape.name)?.at,
      )
      .map(({ shape }) => [shape.name, shape.base]),
  );
  const useOf = (reference: Shape, name: string): Shape => {
    const [place, brand] = [uncheckedDeclarations.get(name), brands.get(name)];
    return place && brand ? withExtraChecks(reference, place, brand.base) : reference;
  };
  const resolve = (shape: Shape): Shape => {
    if (shape.kind === "string" || shape.kind === "boolean" || shape.kind === "number") return shape;
    // `null` stays outside the brand, so it moves from a nullable declaration to each of its uses.
    if (shape.kind === "ref") {
      const base = useOf(shape, shape.name);
      return nullableDeclarations.has(shape.name) ? { kind: "nullable", base } : base;
    }
    if (shape.kind === "nullable" && shape.base.kind === "ref")
      return uncheckedDeclarations.has(shape.base.name)
        ? { ...shape, base: useOf(shape.base, shape.base.name) }
        : shape;
    if (shape.kind !== "brand") return mapChildren(shape, resolve);
    const brand = brands.get(shape.name);
    const base = resolve(shape.base);
    if (!brand) return base;
    if (shape.parents.length === 0) return withExtraChecks(brand.reference, base, brand.base);
    const implied = reach([shape.name], parentsOf);
    const others = shape.parents.filter((parent) => !implied.has(parent) && brands.has(parent));
    return withExtraChecks(intersection([shape.name, ...others].map(referenceTo)), base, brand.base);
  };
  const changesReferences = nullableDeclarations.size + uncheckedDeclarations.size > 0;
  const { types, operations } = mapDraft(draft, (shape) =>
    changesReferences || summaryOf(shape).hasBrand ? resolve(shape) : shape,
  );
  const all = new Map(types);
  for (const [name, { typeName, base, parents, soft }] of brands) {
    const indirect = reach(
      parents.flatMap((parent) => parentsOf.get(parent) ?? NONE),
      parentsOf,
    );
    const direct = parents
      .filter((parent) => !indirect.has(parent))
      .flatMap((parent) => brands.get(parent)?.typeName ?? []);
    const shape: BrandShape = { kind: "brand", name, parents: direct, soft, base: resolve(base) };
    all.set(typeName, { ...(declarations.get(name) as NamedShape), shape });
  }
  return { types: all, operations };
}

import { ts } from "ts-morph";
import { argumentsOf, genericOf, isBuiltIn, isOpaque, isPrimitive } from "./types.js";

/** What stands at one spot inside a value, before and after an assertion. */
export interface Part {
  /** `[]` for an item of a list, `.name` for a property. */
  readonly step: string;
  readonly source: ts.Type;
  readonly target: ts.Type;
}

/** Lines up the insides of two types, neither of which is a union. */
export function partsOf(source: ts.Type, target: ts.Type, checker: ts.TypeChecker): Part[] {
  if (isPrimitive(target) || isOpaque(target)) return [];
  const unknown = isOpaque(source) ? source : checker.getUnknownType();
  const [given, wanted] = [argumentsOf(source, checker), argumentsOf(target, checker)];

  if (checker.isArrayType(target) || checker.isTupleType(target)) {
    const items = checker.isTupleType(source) ? given : [source.getNumberIndexType() ?? given[0] ?? unknown];
    return wanted.flatMap((item, index) => {
      if (checker.isArrayType(target)) return items.map((from) => ({ step: "[]", source: from, target: item }));
      const from = checker.isTupleType(source) && items.length <= index ? undefined : (items[index] ?? items[0]);
      return from ? { step: `[${index}]`, source: from, target: item } : [];
    });
  }

  const typeArguments = wanted.map((argument, index) => ({
    step: `<${genericOf(target)?.typeParameters?.[index]?.symbol.name ?? index}>`,
    source: given[index] ?? unknown,
    target: argument,
  }));
  // A map or a promise holds brands only through its arguments, and an element of the DOM holds none.
  if ((genericOf(target) || target.isClassOrInterface()) && isBuiltIn(target.getSymbol())) return typeArguments;
  if (wanted.length > 0 && genericOf(source) === genericOf(target)) return typeArguments;
  return [...structureOf(source, target, unknown, checker), ...(isOpaque(source) ? typeArguments : [])];
}

function structureOf(source: ts.Type, target: ts.Type, unknown: ts.Type, checker: ts.TypeChecker): Part[] {
  const parts: Part[] = [];
  const given = new Map(source.getProperties().map((property) => [property.escapedName, property]));
  for (const property of target.getProperties()) {
    const own = given.get(property.escapedName);
    given.delete(property.escapedName);
    if (isBuiltIn(property)) continue;
    const from = own ? checker.getTypeOfSymbol(own) : source.getStringIndexType();
    if (!from && !isOpaque(source) && property.flags & ts.SymbolFlags.Optional) continue;
    parts.push({ step: `.${property.name}`, source: from ?? unknown, target: checker.getTypeOfSymbol(property) });
  }
  for (const { type } of checker.getIndexInfosOfType(target)) {
    const indexed = checker.getIndexInfosOfType(source).map((info) => info.type);
    const named = [...given.values()].filter((own) => !isBuiltIn(own)).map((own) => checker.getTypeOfSymbol(own));
    for (const from of isOpaque(source) ? [source] : [...indexed, ...named]) {
      parts.push({ step: "[key]", source: from, target: type });
    }
  }
  const [before, after] = [source, target].map((type) => type.getCallSignatures()[0]?.getReturnType());
  // A method that exists only in the asserted type, as on a test stub, returns no value that could gain a brand.
  if (before && after) parts.push({ step: "()", source: before, target: after });
  return parts;
}

import { ts } from "ts-morph";

const MARK = "~brand:";
const PRIMITIVE =
  ts.TypeFlags.StringLike | ts.TypeFlags.NumberLike | ts.TypeFlags.BigIntLike | ts.TypeFlags.BooleanLike;
const NOTHING = ts.TypeFlags.Null | ts.TypeFlags.Undefined | ts.TypeFlags.Void | ts.TypeFlags.Never;

export function brandsOf(type: ts.Type): string[] {
  return type.getProperties().flatMap(({ name }) => (name.startsWith(MARK) ? name.slice(MARK.length) : []));
}

/** The brands that a soft brand tells apart: a type's soft ones and its hard ones. */
export function allBrandsOf(type: ts.Type, checker: ts.TypeChecker): string[] {
  const marks = type.getProperty("~soft");
  return marks ? brandsOf(checker.getTypeOfSymbol(marks)) : [];
}

/** What a value of this type can be, leaving out `null` and `undefined`. A type parameter counts as its constraint. */
export function membersOf(type: ts.Type, checker: ts.TypeChecker): ts.Type[] {
  if (type.isUnion()) return type.types.flatMap((member) => membersOf(member, checker));
  if (!(type.flags & ts.TypeFlags.Instantiable)) return type.flags & NOTHING ? [] : [type];
  const constraint = checker.getBaseConstraintOfType(type) ?? checker.getUnknownType();
  return constraint === type ? [type] : membersOf(constraint, checker);
}

/** `any`, `unknown` and `object` say nothing of what is inside. */
export function isOpaque(type: ts.Type): boolean {
  return (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.NonPrimitive)) !== 0;
}

export function isPrimitive(type: ts.Type): boolean {
  return type.isIntersection() ? type.types.some(isPrimitive) : (type.flags & PRIMITIVE) !== 0;
}

/** The class, interface or tuple that a type is an instance of. */
export function genericOf(type: ts.Type): ts.GenericType | undefined {
  const isReference =
    type.flags & ts.TypeFlags.Object && (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference;
  return isReference ? (type as ts.TypeReference).target : undefined;
}

export function argumentsOf(type: ts.Type, checker: ts.TypeChecker): readonly ts.Type[] {
  const count = genericOf(type)?.typeParameters?.length ?? 0;
  // The list may end in the type of `this`.
  return count === 0 ? [] : checker.getTypeArguments(type as ts.TypeReference).slice(0, count);
}

/** Whether the standard library declares it. */
export function isBuiltIn(symbol: ts.Symbol | undefined): boolean {
  const files = symbol?.declarations?.map((declaration) => declaration.getSourceFile().fileName) ?? [];
  return files.some((file) => /\/typescript\/lib\/lib\.[^/]*d\.ts$/.test(file));
}

/** The name of the value that goes with a type, if it has `parse` as models and brands do. */
export function modelOf(type: ts.Type, checker: ts.TypeChecker): string | undefined {
  const symbol = type.aliasSymbol ?? type.getSymbol();
  const isValue = symbol && symbol.flags & ts.SymbolFlags.Variable;
  return isValue && checker.getTypeOfSymbol(symbol).getProperty("parse") ? symbol.name : undefined;
}

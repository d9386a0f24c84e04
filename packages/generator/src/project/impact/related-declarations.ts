import { ts } from "ts-morph";
import { argumentsOf, isBuiltIn } from "../types.js";
import type { Declarations } from "./declarations.js";
import { relatedNodesOf, symbolsAt } from "./related-nodes.js";

/** Far enough for a value that was fetched, unwrapped, destructured and passed on. */
const MAX_DISTANCE = 14;
/** A type of the user's may be huge, or have no end. */
const MAX_STEPS = 2000;

type Step = ts.Node | ts.Type;

/** The generated declarations on which a node's type depends, nearest first, with the number of steps to each. */
export function relatedDeclarationsOf(
  start: ts.Node,
  checker: ts.TypeChecker,
  client: Declarations,
): Map<ts.Node, number> {
  const relatedDeclarations = new Map<ts.Node, number>();
  const distances = new Map<Step, number>([[start, 0]]);
  // Steps are added to the map that this loop is going through.
  for (const [step, distance] of distances) {
    if ("kind" in step && client.holds(step)) relatedDeclarations.set(step, distance);
    else if (distance < MAX_DISTANCE && distances.size < MAX_STEPS) {
      const next = "kind" in step ? fromNode(step, checker) : fromType(step, checker, client);
      for (const it of next) if (!distances.has(it)) distances.set(it, distance + 1);
    }
  }
  return relatedDeclarations;
}

function fromNode(node: ts.Node, checker: ts.TypeChecker): Step[] {
  if (node.getSourceFile().fileName.includes("/node_modules/")) return [];
  const symbols = symbolsAt(node, checker).filter((symbol) => !(symbol.flags & ts.SymbolFlags.Module));
  const isValue = ts.isExpression(node) || ts.isJsxAttributes(node);
  const expected = isValue ? checker.getContextualType(node as ts.Expression) : undefined;
  return [
    ...symbols.flatMap((symbol) => symbol.declarations ?? []),
    // The declared type is used, because in the last branch of a switch the narrowed type is `never`.
    ...symbols.filter(({ flags }) => flags & ts.SymbolFlags.Value).map((symbol) => checker.getTypeOfSymbol(symbol)),
    ...(isValue || ts.isTypeNode(node) ? [checker.getTypeAtLocation(node)] : []),
    ...(expected ? [expected] : []),
    ...relatedNodesOf(node),
  ];
}

function fromType(type: ts.Type, checker: ts.TypeChecker, client: Declarations): Step[] {
  for (const symbol of [type.aliasSymbol, type.getSymbol()]) {
    const generated = symbol?.declarations?.filter((declaration) => client.holds(declaration)) ?? [];
    if (generated.length > 0) return generated;
  }
  const parts = [...(type.aliasTypeArguments ?? []), ...argumentsOf(type, checker)];
  if (type.isUnionOrIntersection()) return [...parts, ...type.types];
  if (!(type.flags & ts.TypeFlags.Object) || isBuiltIn(type.getSymbol())) return parts;
  return [
    ...parts,
    ...type.getProperties().map((property) => checker.getTypeOfSymbol(property)),
    ...type.getCallSignatures().map((signature) => signature.getReturnType()),
  ];
}

import { ts } from "ts-morph";
import { isBuiltIn, isOpaque } from "./types.js";

export interface Assertion {
  readonly node: ts.Expression;
  readonly operand: ts.Expression;
  readonly type: ts.TypeNode;
}

export function assertionsIn(file: ts.SourceFile): Assertion[] {
  const found: Assertion[] = [];
  // A queue, because a long chain of operators would exhaust the stack.
  const nodes: ts.Node[] = [file];
  for (const node of nodes) {
    if (ts.isAssertionExpression(node) && !ts.isConstTypeReference(node.type)) {
      found.push({ node, operand: node.expression, type: node.type });
    }
    node.forEachChild((child) => void nodes.push(child));
  }
  return found;
}

/** The type that a value had before it was asserted, or detoured through `unknown`, `any` or `never`. */
export function typeBefore(operand: ts.Expression, checker: ts.TypeChecker): ts.Type {
  if (ts.isParenthesizedExpression(operand)) return typeBefore(operand.expression, checker);
  const type = checker.getTypeAtLocation(operand);
  if (ts.isAssertionExpression(operand) && (isOpaque(type) || type.flags & ts.TypeFlags.Never)) {
    return typeBefore(operand.expression, checker);
  }
  if (isEmptyCollection(operand, type)) return checker.getNeverType();
  return returnsWhatIsAsked(operand, checker) ? checker.getUnknownType() : type;
}

/** `new Map()` is a `Map<any, any>`, but has nothing in it to brand. */
function isEmptyCollection(operand: ts.Expression, type: ts.Type): boolean {
  return ts.isNewExpression(operand) && !operand.arguments?.length && isBuiltIn(type.getSymbol());
}

/** For `read<T>(): T`, the compiler takes `T` from the assertion itself, so the value seems to have had the brand. */
function returnsWhatIsAsked(operand: ts.Expression, checker: ts.TypeChecker): boolean {
  const call = ts.isAwaitExpression(operand) ? operand.expression : operand;
  if (!ts.isCallExpression(call) || call.typeArguments) return false;
  const declaration = checker.getResolvedSignature(call)?.declaration;
  if (!declaration?.type || ts.isJSDocSignature(declaration)) return false;
  const words = (node: ts.Node): string[] => node.getText().split(/[^\w$]+/);
  const [returned, taken] = [words(declaration.type), declaration.parameters.flatMap(words)];
  const free = (declaration.typeParameters ?? []).map(({ name }) => name.text).filter((name) => !taken.includes(name));
  const wrappers = ["", "Promise", "null", "undefined"];
  return (
    returned.some((word) => free.includes(word)) && returned.every((word) => [...free, ...wrappers].includes(word))
  );
}

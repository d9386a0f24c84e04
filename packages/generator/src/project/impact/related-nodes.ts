// Finds the nodes from which a node in the user's code gets its type, one step at a time.
import { ts } from "ts-morph";

/** What a name stands for. A key in a literal or a pattern also stands for the property that it sets or reads. */
export function symbolsAt(node: ts.Node, checker: ts.TypeChecker): ts.Symbol[] {
  if (!ts.isIdentifier(node) && !ts.isStringLiteralLike(node)) return [];
  const { parent } = node;
  const isShorthand = ts.isShorthandPropertyAssignment(parent);
  const own = isShorthand ? checker.getShorthandAssignmentValueSymbol(parent) : checker.getSymbolAtLocation(node);
  const holder = holderOf(node, checker);
  const members = holder?.isUnion() ? holder.types : holder ? [holder] : [];
  return [
    ...(own ? [own.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(own) : own] : []),
    ...members.flatMap((member) => member.getProperty(node.text) ?? []),
  ];
}

function holderOf(key: ts.Node, checker: ts.TypeChecker): ts.Type | undefined {
  const { parent } = key;
  const owner = parent.parent;
  if (ts.isBindingElement(parent) && (parent.propertyName ?? parent.name) === key) {
    return ts.isObjectBindingPattern(owner) ? checker.getTypeAtLocation(owner) : undefined;
  }
  if (ts.isIndexedAccessTypeNode(owner) && owner.indexType === parent) {
    return checker.getTypeFromTypeNode(owner.objectType);
  }
  const isKey = (ts.isObjectLiteralExpression(owner) || ts.isJsxAttributes(owner)) && parent.getFirstToken() === key;
  return isKey ? checker.getContextualType(owner) : undefined;
}

/** The nodes whose types decide whether this one compiles. */
export function relatedNodesOf(node: ts.Node): ts.Node[] {
  if (ts.isSourceFile(node)) return [];
  return [...sourcesOf(node), ...counterpartsOf(node)].filter((it) => it !== undefined);
}

/** What a node is made from. */
function sourcesOf(node: ts.Node): (ts.Node | undefined)[] {
  if (ts.isPropertyAccessExpression(node)) return [node.name, node.expression];
  if (ts.isBindingElement(node)) return [node.propertyName ?? node.name, node.parent.parent];
  if (ts.isVariableDeclaration(node) || ts.isParameter(node) || ts.isPropertyDeclaration(node)) {
    const loop = node.parent.parent;
    return [node.type ?? node.initializer, ts.isForOfStatement(loop) ? loop.expression : receiverOf(node.parent)];
  }
  if (ts.isPropertySignature(node) || ts.isTypeAliasDeclaration(node)) return [node.type];
  if (ts.isFunctionLike(node)) return [node.type, ts.isArrowFunction(node) ? node.body : undefined];
  if (ts.isReturnStatement(node)) return [node.expression];
  if (ts.isBlock(node)) return node.statements.filter(ts.isReturnStatement);
  // The other keys of a literal have errors of their own.
  if (ts.isObjectLiteralExpression(node)) return node.properties.filter(ts.isSpreadAssignment);
  if (ts.isJsxAttributes(node)) return node.properties.filter(ts.isJsxSpreadAttribute);
  if (ts.isStatement(node)) return [];
  const children: ts.Node[] = [];
  node.forEachChild((child) => void children.push(child));
  return children;
}

/** The call that a callback is passed to gives it its parameters. */
function receiverOf(callback: ts.Node): ts.Node | undefined {
  return ts.isCallExpression(callback.parent) ? callback.parent.expression : undefined;
}

/** What a node is assigned to, compared with or passed to. */
function counterpartsOf(node: ts.Node): (ts.Node | undefined)[] {
  const { parent } = node;
  if (ts.isPropertyAccessExpression(parent)) return parent.name === node ? [parent.expression] : [];
  if (ts.isQualifiedName(parent)) return [parent.left];
  if (ts.isElementAccessExpression(parent)) return [parent.expression];
  if (ts.isCaseClause(parent)) return parent.expression === node ? [parent.parent.parent.expression] : [];
  if (ts.isBinaryExpression(parent)) return [parent.left, parent.right];
  if (ts.isVariableDeclaration(parent)) return [parent.initializer, parent.type];
  if (ts.isSatisfiesExpression(parent)) return [parent.expression, parent.type];
  if (ts.isPropertyAssignment(parent) || ts.isJsxAttribute(parent)) {
    return [parent.name, parent.initializer, parent.parent];
  }
  if (ts.isObjectLiteralExpression(parent.parent ?? parent)) return [parent.parent];
  if (ts.isJsxOpeningLikeElement(parent)) return [parent.attributes];
  if (ts.isBindingElement(parent) || ts.isTypeNode(parent)) return [parent];
  if (ts.isCallExpression(parent)) return [parent.expression];
  // A function that lacks a return has a switch that has ceased to be exhaustive.
  if (ts.isFunctionLike(parent) && "body" in parent && parent.body && ts.isBlock(parent.body)) {
    const isHead = parent.type === node || parent.name === node;
    return isHead ? parent.body.statements.filter(ts.isSwitchStatement).map((it) => it.expression) : [];
  }
  return [];
}

import { ts } from "ts-morph";
import type { Assertion } from "./assertions.js";

export const ALLOW = "brandwright-allow-cast";
const COMMENT = new RegExp(`(?://|/\\*+)[ \\t]*${ALLOW}(?![\\w-])`, "g");

/** Tells whether a comment allows an assertion of this file. */
export function allowCommentsIn(file: ts.SourceFile): (assertion: Assertion) => boolean {
  const lineOf = (offset: number): number => file.getLineAndCharacterOfPosition(offset).line;
  const allowed = new Set<number>();
  for (const { index } of file.text.matchAll(COMMENT)) {
    if (isInToken(file, index)) continue;
    const { line, character } = file.getLineAndCharacterOfPosition(index);
    allowed.add(line);
    // A comment after code speaks of that code alone. In JSX a comment opens with a brace.
    if (/^\s*\{?\s*$/.test(file.text.slice(index - character, index))) allowed.add(line + 1);
  }
  return ({ node, type }) => {
    // A formatter may move the value to the line after its `const`.
    const holder = ts.isVariableDeclaration(node.parent) ? node.parent : node;
    return [holder.getStart(), node.getStart(), type.getStart(), node.end].some((at) => allowed.has(lineOf(at)));
  };
}

/** Whether the text is inside a token such as a string, where it is not a comment. */
function isInToken(node: ts.Node, offset: number): boolean {
  if (offset < node.getStart() || offset >= node.end) return false;
  return ts.isToken(node) || (node.forEachChild((child) => isInToken(child, offset)) ?? false);
}

import { ts } from "ts-morph";
import { groupBy } from "../../collections/group-by.js";
import type { CompileError } from "./errors.js";

const IMPLICIT_ANY = new Set([7005, 7006, 7019, 7031, 7034]);
const MISSING_EXPORT = new Set([2305, 2614, 2694, 2724]);
const UNUSED_EXPECTATION = 2578;

/** Leaves out the errors that go away when another is mended. */
export function withoutFollowOnErrors(errors: readonly CompileError[]): CompileError[] {
  const firsts = errors.filter((error) => !isCausedByImplicitAny(error));
  if (firsts.length === 0) return [...errors];
  const byFile = groupBy(firsts, (error) => [error.file]);
  return firsts.filter((error) => {
    const others = byFile.get(error.file) ?? [];
    if (error.code === UNUSED_EXPECTATION) return !others.some(({ code }) => MISSING_EXPORT.has(code));
    return !isInDeadBranch(error, others);
  });
}

/**
 * An import that cannot be resolved has the type `any`. No export of a client has that type, so such an error follows
 * from another.
 */
function isCausedByImplicitAny({ code, message }: CompileError): boolean {
  return IMPLICIT_ANY.has(code) || /^(?:Argument of type|Type) 'any' |expression of type 'any' can't/.test(message);
}

/**
 * After a comparison that can no longer be true, the value has the type `never`, so errors there follow from that
 * comparison.
 */
function isInDeadBranch({ node, message }: CompileError, others: readonly CompileError[]): boolean {
  if (!message.includes("does not exist on type 'never'")) return false;
  const isBroken = (test: ts.Node): boolean =>
    others.some((other) => other.node !== node && test.pos <= other.start && other.start < test.end);
  return ts.findAncestor(node, (it) => testsBefore(it).some(isBroken)) !== undefined;
}

/** The conditions that decide whether a node is reached from its parent. */
function testsBefore(node: ts.Node): ts.Node[] {
  const { parent } = node;
  if (!parent) return [];
  if (ts.isIfStatement(parent) || ts.isCaseClause(parent)) return [parent.expression];
  if (ts.isConditionalExpression(parent)) return [parent.condition];
  if (ts.isBinaryExpression(parent)) return [parent.left];
  if (!ts.isBlock(parent)) return [];
  // Guards that return early.
  return parent.statements.flatMap((it) => (it.end <= node.pos && ts.isIfStatement(it) ? it.expression : []));
}

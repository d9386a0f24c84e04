import type { JSONPathNode } from "json-p3";
import type { Findings } from "../../diagnostics/findings.js";
import { LoadError } from "../load-error.js";
import type { Target } from "../references/document-cache.js";
import { type Action, needsNewerVersion, type Query } from "./actions.js";
import { type Editor, kindOf } from "./editor.js";
import { explainMiss, select } from "./query.js";

/** Applies one action. Returns false once a size limit is exceeded, because every later action would fail too. */
export function applyAction(action: Action, editor: Editor, findings: Findings): boolean {
  try {
    apply(action, editor, findings);
    return true;
  } catch (error) {
    if (!(error instanceof LoadError)) throw error;
    const isConflict = error.problem.code === "overlay-conflict";
    // The copied value is in the spec, but the mistake is in the action, so the error points at the action.
    const at = isConflict && action.change.kind === "update" && error.where !== "#" ? String(error.where) : action.at;
    findings.add({ ...error.problem, severity: "error", at });
    return isConflict;
  }
}

function apply({ target, change, version, isMend }: Action, editor: Editor, findings: Findings): void {
  const nodes = select(target.path, editor.root);
  if (nodes.length === 0) {
    const message = `The target ${target.text} matches nothing.`;
    findings.warn("unmatched-target", target.at, message, explainMiss(target.path, editor.root));
    return;
  }
  const kinds = new Set(nodes.map((node) => kindOf(node.value)));
  // `verify` leaves the version of a file as it finds it, and its own actions must not then fail `--strict`.
  if (version === "1.0" && !isMend && kinds.has("a plain value"))
    needsNewerVersion(target.at, "a plain value as a target", findings);
  if (change.kind === "remove") {
    const locations = nodes.map((node) => node.location);
    if (locations.every((keys) => keys.length > 0)) editor.remove(locations);
    else findings.error("overlay-conflict", target.at, "The whole document cannot be removed.");
    return;
  }
  if (kinds.size > 1 && (version === "1.1" || kinds.has("a plain value"))) {
    const message = `The target ${target.text} selects ${[...kinds].join(" and ")}, but has to select one kind.`;
    findings.error("overlay-conflict", target.at, message, "Narrow it with a filter.");
    return;
  }
  const source = change.kind === "update" ? change.source : sourceOf(change.from, editor, findings);
  if (source) for (const node of nodes) editor.update(node.location, source, version === "1.0" && holdsLists(node));
}

function sourceOf(from: Query, editor: Editor, findings: Findings): Target | undefined {
  const nodes = select(from.path, editor.root);
  if (nodes[0] && nodes.length === 1) return editor.snapshot(nodes[0].location);
  const message = `"copy" has to select one node, but ${from.text} selects ${nodes.length || "none"}.`;
  findings.error("overlay-conflict", from.at, message, nodes[0] ? undefined : explainMiss(from.path, editor.root));
  return undefined;
}

/**
 * Overlay 1.0 appends an update as one item. A list is appended whole only to a list of lists; otherwise its items are
 * appended.
 */
function holdsLists({ value }: JSONPathNode): boolean {
  return Array.isArray(value) && value.some(Array.isArray);
}

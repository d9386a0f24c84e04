// Applies actions to a copy of a document. The copy shares all that they leave alone, so it is quick to make and compare.
import { Findings } from "../../diagnostics/findings.js";
import { type JsonObject, setMember } from "../documents.js";
import type { Action } from "./actions.js";
import { applyAction } from "./apply.js";
import { Editor } from "./editor.js";
import type { Key } from "./origins.js";
import { select } from "./query.js";

function isContainer(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null;
}

/** `undefined` if an action fails. A value of another kind than the one it meets takes its place. */
export function tryActions(actions: readonly Action[], root: unknown): unknown {
  if (!isContainer(root)) return undefined;
  const copies = new Set<object>();
  const copyOf = (value: JsonObject): JsonObject => {
    if (copies.has(value)) return value;
    const copy = (Array.isArray(value) ? [...value] : { ...value }) as JsonObject;
    copies.add(copy);
    return copy;
  };
  const unshare = (holder: unknown, key: Key): unknown => {
    if (!isContainer(holder) || !Object.hasOwn(holder, key)) return undefined;
    const member = holder[key];
    if (isContainer(member)) setMember(holder, String(key), copyOf(member));
    return holder[key];
  };
  const unshareAlong = (target: unknown, update: unknown): void => {
    if (!isContainer(target) || !isContainer(update)) return;
    for (const key of Object.keys(update)) unshareAlong(unshare(target, key), update[key]);
  };

  const draft = copyOf(root);
  const [editor, findings] = [new Editor(draft, "#", { replacesOtherKinds: true }), new Findings()];
  for (const action of actions) {
    const { change, target } = action;
    const merged =
      change.kind === "copy"
        ? select(change.from.path, draft)[0]?.value
        : change.kind === "update" && change.source.value;
    for (const { location } of select(target.path, draft))
      unshareAlong(location.reduce<unknown>(unshare, draft), merged);
    applyAction(action, editor, findings);
  }
  return findings.failed ? undefined : draft;
}

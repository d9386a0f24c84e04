import { posix } from "node:path";
import { Findings, type Place } from "../../diagnostics/findings.js";
import { documentKeyOf, pointerOf } from "../../diagnostics/location.js";
import { type Documents, isObject, type JsonObject } from "../../load/documents.js";
import { actionsOf } from "../../load/overlay/actions.js";
import { applyAction } from "../../load/overlay/apply.js";
import { Editor } from "../../load/overlay/editor.js";
import { nameLiteral } from "../../load/overlay/print.js";
import { versionOf } from "../../normalize/index.js";
import type { Version } from "../../normalize/reader.js";
import type { Action } from "./action.js";
import { copyOf, valueAt } from "./copy.js";
import { step, targetOf } from "./json-paths.js";

/** The documents are not as a mend needs them. */
export class CannotMendError extends Error {}

export function fragmentOf(at: Place): string {
  return pointerOf(at).replace(/[%{}#[\] ]/g, encodeURIComponent);
}

/** Writes actions, and applies each at once to a copy of the documents, so that the next is written for the result. */
export class ActionWriter {
  readonly documents: Documents;
  readonly version: Version;
  readonly actions: Action[] = [];
  /** For the actions that follow. */
  description = "";

  constructor(documents: Documents) {
    this.documents = copyOf(documents);
    this.version = versionOf(documents.root, new Findings()) as Version;
  }

  /** Before 3.1, `null` is no type and `const` no keyword. */
  get hasLooseSchemas(): boolean {
    return this.version === "2.0" || this.version === "3.0";
  }

  objectAt(at: Place): JsonObject {
    const value = valueAt(at, this.documents);
    if (!isObject(value)) throw new CannotMendError();
    return value;
  }

  /** Objects are merged, and lists are extended. */
  update(at: Place, update: JsonObject): void {
    this.#apply(at, "", { update: structuredClone(update) });
  }

  /** Removes those of the keys that the object has. */
  remove(at: Place, ...keys: string[]): void {
    const [first, ...more] = keys.filter((key) => Object.hasOwn(this.objectAt(at), key));
    if (first === undefined) return;
    this.removeSelected(at, more.length > 0 ? `[${[first, ...more].map(nameLiteral).join(", ")}]` : step(first));
  }

  removeSelected(at: Place, selector: string): void {
    this.#apply(at, selector, { remove: true });
  }

  /** A `$ref` to `target`, to be written at `from`. */
  reference(target: Place, from: Place): { readonly $ref: string } {
    const [to, here] = [documentKeyOf(target), documentKeyOf(from)];
    const file = to === here ? "" : here === "" ? to : posix.relative(posix.dirname(here), to);
    const pointer = fragmentOf(target);
    const $ref = pointer === "" && file ? file : `${file}#${pointer}`;
    const resolved = this.documents.resolve($ref, from);
    if (!resolved.found || resolved.at !== target) throw new CannotMendError();
    return { $ref };
  }

  #apply(at: Place, selector: string, change: { update: unknown } | { remove: true }): void {
    const document = documentKeyOf(at);
    const written = { target: targetOf(at, this.documents) + selector, description: this.description, ...change };
    const overlay = { overlay: "1.1.0", info: { title: "Mends", version: "1" }, actions: [written] };
    const findings = new Findings();
    const editor = new Editor(valueAt(`${document}#`, this.documents), `${document}#`);
    for (const action of actionsOf({ value: overlay, at: "+#" }, findings)) applyAction(action, editor, findings);
    if (findings.all.length > 0) throw new CannotMendError();
    this.actions.push({ document, ...written });
  }
}

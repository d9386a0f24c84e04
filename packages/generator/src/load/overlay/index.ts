import { inReadingOrder } from "../../diagnostics/diagnostic.js";
import { type Findings, inside, keysOf } from "../../diagnostics/findings.js";
import { nearest } from "../../diagnostics/suggest.js";
import { join, keyOf } from "../fetch/address.js";
import type { Document } from "../fetch/retrieve.js";
import type { Target } from "../references/document-cache.js";
import type { Sources } from "../sources.js";
import { type Action, actionsOf } from "./actions.js";
import { applyAction } from "./apply.js";
import { Editor } from "./editor.js";
import { groupsOf, type Reason, type UnneededAction, whyUnneeded } from "./unneeded-actions.js";

/** The actions of all overlays. Each document gets its own as it is read, before its references are followed. */
export class Overlays {
  readonly #sources: Sources;
  readonly #findings: Findings;
  readonly #root: URL;
  /** By the key of their document. */
  readonly #waiting = new Map<string, Action[]>();
  readonly #seen: string[] = [];
  readonly #unneeded: (readonly [Action, Reason])[] = [];
  readonly #reviewsAll: boolean;

  /** `reviewsAll` asks of every action whether it is needed, and not only of those that `verify` wrote. */
  constructor(overlays: readonly Target[], root: URL, sources: Sources, findings: Findings, reviewsAll = false) {
    this.#reviewsAll = reviewsAll;
    this.#sources = sources;
    this.#findings = findings;
    this.#root = root;
    for (const action of overlays.flatMap((overlay) => actionsOf(overlay, findings))) {
      const key = this.#keyOf(action.document ?? "");
      const group = this.#waiting.get(key) ?? [];
      group.push(action);
      this.#waiting.set(key, group);
    }
  }

  /** `asked` is the URL before any redirects. */
  applyTo({ key, value }: Document, asked: URL): void {
    this.#seen.push(key);
    const editor = new Editor(value, `${key}#`);
    for (const name of [key, this.#keyOf(asked.href)]) {
      const actions = this.#waiting.get(name);
      if (!actions) continue;
      this.#waiting.delete(name);
      this.#sources.edited(key, (place) => editor.writtenAt(keysOf(place)));
      for (const group of groupsOf(actions)) {
        const isMend = group.every((action) => action.isMend);
        const reason = isMend || this.#reviewsAll ? whyUnneeded(group, value) : undefined;
        if (reason) this.#unneeded.push(...group.map((action) => [action, reason] as const));
        if (isMend && reason === "mended") continue;
        for (const action of group) if (!applyAction(action, editor, this.#findings)) return;
      }
    }
  }

  /** Call it once every document is read. */
  unneeded(): UnneededAction[] {
    const unread = [...this.#waiting.values()].flat().map((action) => [action, "gone"] as const);
    const all = [...this.#unneeded, ...unread];
    const locations = this.#sources.locateAll(all.map(([{ at }]) => at));
    return all
      .map(([{ target, description }, reason], index): UnneededAction => {
        const { file = "", line = 0, column = 0 } = locations[index] ?? {};
        return { file, line, column, target: target.text, description, reason };
      })
      .sort(inReadingOrder);
  }

  /** Call it once every document is read. */
  reportUnapplied(): void {
    for (const [key, actions] of this.#waiting) {
      const guess = nearest(key, this.#seen) ?? this.#seen.find((seen) => seen.endsWith(`/${key.split("/").at(-1)}`));
      const mend = guess ? `Did you mean "${guess}"?` : "Name a file that the spec refers to, relative to the spec.";
      for (const { at, document, target } of actions) {
        const message = `No document "${document}" was read, so the target ${target.text} matches nothing.`;
        this.#findings.warn("unmatched-target", inside(at, "x-document"), message, mend);
      }
    }
  }

  #keyOf(reference: string): string {
    // In a document's key, the URL's query is already replaced by a hash, which must not be hashed again.
    const url = /\?[\da-f]{8}$/.test(reference) ? undefined : join(reference, this.#root);
    if (url === undefined) return reference;
    return url.href === this.#root.href ? "" : keyOf(url, this.#root);
  }
}

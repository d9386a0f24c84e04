import type { Spelling } from "../documents.js";

/** The pointers to look for in one document, as a tree. A scan of the text fills in the offsets. */
export class Outline {
  readonly members = new Map<string, Outline>();
  /** Where the member's key is written, or where an array's item begins. */
  offset: number | undefined;
  spelling: Spelling | undefined;

  add(keys: readonly string[]): Outline {
    let node: Outline = this;
    for (const key of keys) {
      const member = node.members.get(key) ?? new Outline();
      node.members.set(key, member);
      node = member;
    }
    return node;
  }

  /** The offset of the value at `keys`, or of its nearest ancestor that the text has. */
  nearestOffset(keys: readonly string[]): number {
    let node: Outline = this;
    for (const key of keys) {
      const member = node.members.get(key);
      if (member?.offset === undefined) break;
      node = member;
    }
    return node.offset ?? 0;
  }
}

export type Scan = (text: string, outline: Outline) => void;

import type { Spelling } from "../documents.js";

/** The pointers to look for in one document, as a tree. A scan of the text fills in the offsets. */
export class PointerTree {
  readonly members = new Map<string, PointerTree>();
  /** Where the member's key is written, or where an array's item begins. */
  offset: number | undefined;
  spelling: Spelling | undefined;

  add(keys: readonly string[]): PointerTree {
    let node: PointerTree = this;
    for (const key of keys) {
      const member = node.members.get(key) ?? new PointerTree();
      node.members.set(key, member);
      node = member;
    }
    return node;
  }

  /** The offset of the value at `keys`, or of its nearest ancestor that the text has. */
  nearestOffset(keys: readonly string[]): number {
    let node: PointerTree = this;
    for (const key of keys) {
      const member = node.members.get(key);
      if (member?.offset === undefined) break;
      node = member;
    }
    return node.offset ?? 0;
  }
}

export type Scan = (text: string, tree: PointerTree) => void;

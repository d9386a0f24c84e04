import { EVENT_ID, type Event, getScalarValue, SCALAR_STYLE, type ScalarEvent } from "js-yaml";
import type { PointerTree } from "./positions.js";

/** Calls `visit` with each scalar key, and the event that opened its mapping. */
export function forEachKey(events: readonly Event[], visit: (key: ScalarEvent, mapping: Event) => void): void {
  const stack: { readonly event: Event; count: number }[] = [];
  for (const event of events) {
    if (event.type === EVENT_ID.POP) {
      stack.pop();
      continue;
    }
    const parent = stack[stack.length - 1];
    const isKey = parent?.event.type === EVENT_ID.MAPPING && parent.count++ % 2 === 0;
    if (event.type === EVENT_ID.SCALAR) {
      if (isKey) visit(event, parent.event);
    } else if (event.type !== EVENT_ID.ALIAS) stack.push({ event, count: 0 });
  }
}

/** Where a node is written, its opening quote included. Negative for a node that is left out. */
export function startOf(event: Event): number {
  if (event.type !== EVENT_ID.SCALAR) return "start" in event ? event.start : -1;
  const quoted = event.style === SCALAR_STYLE.SINGLE_QUOTED || event.style === SCALAR_STYLE.DOUBLE_QUOTED;
  return event.valueStart - (quoted ? 1 : 0);
}

interface Open {
  readonly type: Event["type"];
  readonly node: PointerTree | undefined;
  /** Under a `<<` key, whose members belong to `node` unless it has its own. */
  readonly merged: boolean;
  count: number;
  key: string;
}

/** Finds the offsets of the tree's pointers in events that have no aliases. `original` maps an offset in `text` to the file. */
export function scanEvents(
  events: readonly Event[],
  text: string,
  tree: PointerTree,
  original: (offset: number) => number,
): void {
  const stack: Open[] = [];
  const mark = (node: PointerTree | undefined, event: Event, merged: boolean): void => {
    if (node && startOf(event) >= 0 && !(merged && node.offset !== undefined)) node.offset = original(startOf(event));
  };
  for (const event of events) {
    if (event.type === EVENT_ID.POP) {
      stack.pop();
      continue;
    }
    const parent = stack.at(-1);
    let node = parent ? parent.node : tree;
    let merged = parent?.merged ?? false;
    const isKey = parent?.type === EVENT_ID.MAPPING && parent.count % 2 === 0;
    if (!parent?.node || parent.type === EVENT_ID.DOCUMENT) mark(node, event, true);
    else if (parent.type === EVENT_ID.SEQUENCE) {
      if (parent.key !== "<<") node = parent.node.members.get(String(parent.count++));
      mark(node, event, merged);
    } else if (parent.count++ % 2 === 0) {
      parent.key = event.type === EVENT_ID.SCALAR ? getScalarValue(text, event) : "";
      mark(parent.node.members.get(parent.key), event, merged);
    } else if (parent.key === "<<") merged = true;
    else node = parent.node.members.get(parent.key);
    if (event.type !== EVENT_ID.SCALAR) {
      stack.push({ type: event.type, node, merged, count: 0, key: parent?.key ?? "" });
    } else if (node && !isKey && !(merged && node.spelling)) {
      node.spelling = { text: getScalarValue(text, event), isYaml: true };
    }
  }
}

import { EVENT_ID, type Event } from "js-yaml";
import { MAX_ALIAS_EXPANSION } from "../limits.js";
import { LoadError } from "../load-error.js";

/** A long string counts as many values, or a few aliases of it could fill the output. */
const CHARACTERS_PER_VALUE = 100;

/** A range of the expanded events. It has no end while its node is still open. */
interface Anchor {
  readonly start: number;
  end: number | undefined;
}

/** Replaces each alias with the events of its anchor, so that the tree built from them shares no nodes. */
export function expandAliases(events: Event[], text: string): Event[] {
  if (!events.some((event) => event.type === EVENT_ID.ALIAS)) return events;
  const expanded: Event[] = [];
  const anchors = new Map<string, Anchor>();
  const open: (Anchor | undefined)[] = [];
  let added = 0;
  for (const event of events) {
    const name = "anchorStart" in event && event.anchorStart >= 0 ? text.slice(event.anchorStart, event.anchorEnd) : "";
    if (event.type === EVENT_ID.ALIAS) {
      for (const copy of eventsOf(name, anchors.get(name), expanded, event.anchorStart - 1)) {
        added += weightOf(copy);
        if (added > MAX_ALIAS_EXPANSION) throw tooManyValues(event.anchorStart - 1);
        expanded.push(copy);
      }
      continue;
    }
    const start = expanded.push(event) - 1;
    const anchor = name === "" ? undefined : { start, end: event.type === EVENT_ID.SCALAR ? start + 1 : undefined };
    if (anchor) anchors.set(name, anchor);
    if (event.type === EVENT_ID.POP) {
      const closed = open.pop();
      if (closed) closed.end = expanded.length;
    } else if (event.type !== EVENT_ID.SCALAR) open.push(anchor);
  }
  return expanded;
}

function eventsOf(name: string, anchor: Anchor | undefined, expanded: readonly Event[], offset: number): Event[] {
  if (anchor === undefined) {
    const mend = 'Define the anchor first. If this is text that starts with "*", put it in quotes.';
    throw new LoadError("yaml-alias", `The alias *${name} has no anchor before it.`, mend, offset);
  }
  if (anchor.end === undefined) {
    const mend = "Use $ref for a schema that contains itself.";
    throw new LoadError("yaml-alias", `The alias *${name} is inside its own anchor, so it never ends.`, mend, offset);
  }
  return expanded.slice(anchor.start, anchor.end);
}

function weightOf(event: Event): number {
  if (event.type === EVENT_ID.SCALAR) return 1 + Math.floor((event.valueEnd - event.valueStart) / CHARACTERS_PER_VALUE);
  return event.type === EVENT_ID.POP ? 0 : 1;
}

function tooManyValues(offset: number): LoadError {
  const message = `YAML aliases expand past the limit of ${MAX_ALIAS_EXPANSION.toLocaleString("en-US")} values.`;
  return new LoadError("too-many-aliases", message, "Share large parts with $ref, which is never expanded.", offset);
}

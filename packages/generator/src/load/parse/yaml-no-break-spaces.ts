// Text copied from a web page has no-break spaces, which YAML takes for letters even where a space is syntax.
import { EVENT_ID, type Event } from "js-yaml";
import { LoadError, noBreakSpace, type ParseWarning } from "../load-error.js";
import { originalOffset, readEvents, type Stream } from "./yaml-events.js";

/** The start of a line as far as its value: the indentation, a list's dashes, and a key with its colon. */
const LINE_START = /^[ \xa0]*(?:-[ \xa0]+)*(?:(?:"[^"\n]*"|'[^'\n]*'|[^\s"'#]+?)[ \xa0]*:(?:[ \xa0]+|$))?/gm;
/** The line after such a key is prose, though it may begin like a key. */
const BEFORE_PROSE = /\b(?:description|summary|title): *\r?\n$/;

/** Gives the text with plain spaces wherever a no-break space stands for syntax. Those inside values stay. */
export function repairSpaces(text: string, warnings: ParseWarning[]): string {
  if (!text.includes("\xa0")) return text;
  const suspects = new Set<number>();
  for (const { 0: start, index } of text.matchAll(LINE_START)) {
    const isProse = start.includes("\xa0") && BEFORE_PROSE.test(text.slice(Math.max(0, index - 40), index));
    const syntax = isProse ? start.slice(0, start.search(/\S|$/)) : start;
    for (let at = syntax.indexOf("\xa0"); at !== -1; at = syntax.indexOf("\xa0", at + 1)) suspects.add(index + at);
  }
  const spaced = (): string => text.replace(/\xa0/g, (space, at: number) => (suspects.has(at) ? " " : space));
  if (suspects.size === 0) return text;
  const allSpaced = spaced();
  const stream = tryEvents(allSpaced);
  if (!stream) return text;
  for (const event of stream.events) for (const at of offsetsIn(event, stream)) suspects.delete(at);
  const [first] = suspects;
  if (first === undefined) return text;
  warnings.push(noBreakSpace(first));
  // The indentation of a block of text counts as a part of it, but has to be spaces too.
  const mended = spaced();
  return mended === allSpaced || tryEvents(mended) ? mended : allSpaced;
}

function* offsetsIn(event: Event, { repairs }: Stream): Generator<number> {
  if (event.type !== EVENT_ID.SCALAR) return;
  const end = originalOffset(repairs, event.valueEnd);
  for (let at = originalOffset(repairs, event.valueStart); at < end; at++) yield at;
}

function tryEvents(text: string): Stream | undefined {
  try {
    return readEvents(text);
  } catch (error) {
    if (error instanceof LoadError) return undefined;
    throw error;
  }
}

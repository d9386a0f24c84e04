import { type Event, parseEvents, YAMLException } from "js-yaml";
import { MAX_DEPTH, tooDeep } from "../limits.js";
import { LoadError } from "../load-error.js";

/** Each repair parses again from the top, so both their number and the text that they go over are bounded. */
const MAX_REPAIRS = 500;
const MAX_REPARSED = 50_000_000;

export interface Stream {
  readonly events: Event[];
  /** The text that the events point into: the document's, with the repairs. */
  readonly text: string;
  /** In order; each offset is into the text as the repairs before it left it. */
  readonly repairs: readonly { readonly offset: number; readonly width: number }[];
}

/**
 * Parses YAML to events. A line that continues brackets or quotes must be indented past its key, but most parsers
 * let that go, and so specs are written that way. Such indentation carries no meaning, so it is added here.
 */
export function readEvents(source: string): Stream {
  const repairs: { offset: number; width: number }[] = [];
  let text = source;
  let reparsed = 0;
  let first: YAMLException | undefined;
  for (;;) {
    try {
      return { events: parseEvents(text, { maxDepth: MAX_DEPTH + 2 }), text, repairs };
    } catch (error) {
      if (!(error instanceof YAMLException)) throw error;
      const position = error.mark?.position ?? 0;
      const offset = text.lastIndexOf("\n", position - 1) + 1;
      // Indenting a closing bracket is always safe. Indenting anything else may have hidden an unclosed quote.
      if (first === undefined && !/[\]}]/.test(text.charAt(position))) first = error;
      reparsed += position;
      const mayRepair = repairs.length < MAX_REPAIRS && reparsed < MAX_REPARSED && position < text.length;
      if (error.reason !== "deficient indentation" || !mayRepair || offset <= (repairs.at(-1)?.offset ?? 0)) {
        const cause = first ?? error;
        throw syntaxErrorOf(cause, originalOffset(repairs, cause.mark?.position ?? 0));
      }
      const width = indentAbove(text, offset) + 1;
      repairs.push({ offset, width });
      text = `${text.slice(0, offset)}${" ".repeat(width)}${text.slice(offset)}`;
    }
  }
}

function indentAbove(text: string, lineStart: number): number {
  const above = text.slice(0, lineStart).trimEnd();
  return Math.max(0, above.slice(above.lastIndexOf("\n") + 1).search(/[^ -]/));
}

export function originalOffset(repairs: Stream["repairs"], offset: number): number {
  return repairs.reduceRight(
    (at, repair) => (at > repair.offset ? Math.max(repair.offset, at - repair.width) : at),
    offset,
  );
}

export function syntaxErrorOf({ reason }: YAMLException, offset: number): LoadError {
  if (reason.includes("maxDepth")) return tooDeep(offset);
  return new LoadError("yaml-syntax", `The document is not valid YAML: ${reason}.`, mendFor(reason), offset);
}

function mendFor(reason: string): string | undefined {
  if (reason.includes("tab")) return "Indent with spaces.";
  if (reason === "deficient indentation") return "Look for an unclosed quote or bracket above this line.";
  if (reason.includes("indentation")) return 'Line it up with its siblings. Put text that contains ": " in quotes.';
  if (reason.includes("non-printable")) return "Remove the control character.";
  if (reason.includes("complex keys")) return 'Put text that starts with "{" or "[" in quotes.';
  return undefined;
}

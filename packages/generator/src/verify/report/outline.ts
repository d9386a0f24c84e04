// The report in words. Text and Markdown differ only in how they print this.
import { count } from "../../diagnostics/render.js";
import { SKIP_REASONS } from "../evidence/evidence.js";
import { routeOf } from "../judge/spec.js";
import type { Coverage } from "./coverage.js";
import { departuresIn, nullableOptionalsIn, type Report, type SchemaAtFault } from "./report.js";

export interface Item {
  readonly text: string;
  readonly notes?: readonly string[];
  readonly items?: readonly Item[];
}

export interface Section {
  readonly heading: string;
  readonly isFault: boolean;
  readonly items: readonly Item[];
}

/** Marks text that is not ours: a name, a place in a file, or anything else from a spec or a recording. */
export type Quote = (text: string, role?: "name" | "place") => string;

const MAX_NAMES = 8;
const MAX_ROWS = 25;

export function sectionsOf({ schemas, coverage, unneeded, fix }: Report, quote: Quote): Section[] {
  const left = departuresIn(fix?.remaining ?? []).map((it) => ({
    text: `${quote(placeOf(it), "place")} ${quote(it.subject)}: saw ${quote(it.seen)}`,
    notes: it.unmendable ? [quote(it.unmendable)] : [],
  }));
  const found = schemas.map((schema) => schemaItem(schema, !fix, quote));
  const obsolete = unneeded.map(({ file, line, target, reason }) => ({
    text: `${quote(`${file}:${line}`, "place")} ${quote(target)}`,
    notes: [reason === "gone" ? "Its target matches nothing." : "The spec allows this by itself now."],
  }));
  return [
    { heading: `Departures (${departuresIn(schemas).length})`, isFault: true, items: found },
    { heading: `Not mended (${left.length})`, isFault: true, items: left },
    { heading: `Overlay actions that are no longer needed (${unneeded.length})`, isFault: false, items: obsolete },
    { heading: "Coverage", isFault: false, items: coverageItems(coverage, quote) },
  ].filter(({ items }) => items.length > 0);
}

/** A server often gives its spec as one line of JSON, where only the column tells places apart. */
function placeOf({ file, line, column }: Pick<SchemaAtFault, "file" | "line" | "column">): string {
  return line === 1 && column > 1 ? `${file}:${line}:${column}` : `${file}:${line}`;
}

function schemaItem(schema: SchemaAtFault, withReasons: boolean, quote: Quote): Item {
  const { name, departures } = schema;
  return {
    text: `${quote(name, "name")} ${quote(placeOf(schema), "place")}`,
    items: departures.map((it) => ({
      text: `${quote(placeOf(it), "place")} ${quote(it.subject)}: expected ${quote(it.expected)}, saw ${quote(it.seen)}`,
      notes: [
        `In ${count(it.count, "response")} of ${namesOf(it.operations, quote)}. First: ${quote(it.source)}.`,
        ...(withReasons && it.unmendable ? [quote(it.unmendable)] : []),
      ],
    })),
  };
}

function namesOf(operations: readonly { readonly name: string }[], quote: Quote, most: number = MAX_NAMES): string {
  const names = operations.slice(0, most).map(({ name }) => quote(name));
  return names.join(", ") + (operations.length > most ? ` and ${operations.length - most} more` : "");
}

function coverageItems({ baseUrls, seen, notSeen, unreached, unmatched, skipped }: Coverage, quote: Quote): Item[] {
  const list = (text: string, rows: readonly string[]): Item[] => {
    const more = rows.length > MAX_ROWS ? [`… and ${rows.length - MAX_ROWS} more, which --format json lists.`] : [];
    return rows.length > 0
      ? [{ text, items: [...rows.slice(0, MAX_ROWS), ...more].map((row) => ({ text: row })) }]
      : [];
  };
  const total = count(seen.length + notSeen.length, "operation");
  return [
    ...baseUrls.map(({ source, url, others }) => ({
      text: `Base URL (${quote(source)}): ${quote(url)}`,
      notes:
        others.length > 0 ? [`Left out, unless --base-url names it: ${others.map((it) => quote(it)).join(", ")}`] : [],
    })),
    { text: `Seen: ${seen.length} of ${total}`, notes: seen.length > 0 ? [namesOf(seen, quote, MAX_ROWS)] : [] },
    ...(notSeen.length > 0
      ? [{ text: `Not seen: ${notSeen.length}`, notes: [namesOf(notSeen, quote, MAX_ROWS)] }]
      : []),
    ...list(
      `Not reached by --live: ${unreached.length}`,
      unreached.map((it) => `${quote(it.name)} (${quote(routeOf(it))}): ${quote(it.reason)}`),
    ),
    ...list(
      "Requests that match no operation:",
      unmatched.map((it) => `${quote(routeOf(it))} (${it.count})`),
    ),
    ...list(
      "Skipped as no evidence:",
      skipped.map((it) => `${it.count} ${SKIP_REASONS[it.reason]}`),
    ),
  ];
}

/** The outcome, and what to do next. */
export function summaryOf(report: Report, quote: Quote): string[] {
  const { schemas, coverage, fix, errors } = report;
  const [total, responses] = [departuresIn(schemas).length, count(coverage.responses, "response")];
  const lines = [
    total > 0
      ? `${count(total, "departure")} in ${count(schemas.length, "schema")}, from ${coverage.departing} of ${responses}.`
      : errors.length > 0
        ? "The server was not verified."
        : `No departures in ${responses}.`,
  ];
  const lost = coverage.skipped.find(({ reason }) => reason === "no-body")?.count;
  if (lost) lines.push(`${count(lost, "response")} could not be judged, since the recording lacks the body.`);
  const explained = nullableOptionalsIn(report);
  if (explained > 0) {
    lines.push(
      `${explained} of them are null in an optional property. If the server sends null for every absent value, pass ` +
        "--nullable-optionals to verify and generate, which also covers the properties that were not seen.",
    );
  }
  if (!fix) {
    const canMend = errors.length === 0 && departuresIn(schemas).some(({ unmendable }) => !unmendable);
    return canMend ? [...lines, "To mend the spec with an Overlay, add --fix fixes.yaml."] : lines;
  }
  const left = departuresIn(fix.remaining).length;
  lines.push(
    fix.added > 0
      ? `Wrote ${count(fix.added, "action")} to ${quote(fix.file)}.`
      : `Nothing was added to ${quote(fix.file)}.`,
  );
  if (left > 0) lines.push(`${count(left, "departure")} could not be mended.`);
  if (!fix.next) return lines;
  if (fix.next.includes(" --overlay "))
    lines.push("A run without the overlay undoes the fix, so name it in your config or your script too.");
  return [...lines, `Review the file, and then run: ${quote(fix.next)}`];
}

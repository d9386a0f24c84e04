import { replaceControlCharacters } from "../../diagnostics/frame.js";
import { type Item, type Quote, sectionsOf, summaryOf } from "./outline.js";
import type { Report } from "./report.js";

const STYLES = { fault: "1;31", name: "1", aside: "2", place: "36" } as const;

/** `quiet` leaves only the departures and what to do about them. */
export function textReport(report: Report, options: { readonly color: boolean; readonly quiet: boolean }): string {
  const paint = (style: keyof typeof STYLES, text: string): string =>
    options.color ? `\u001b[${STYLES[style]}m${text}\u001b[0m` : text;
  const quote: Quote = (text, role) =>
    role ? paint(role, replaceControlCharacters(text)) : replaceControlCharacters(text);
  const linesOf = ({ text, notes = [], items = [] }: Item, indent: string): string[] => [
    indent + text,
    ...notes.map((note) => `${indent}  ${paint("aside", note)}`),
    ...items.flatMap((item) => linesOf(item, `${indent}  `)),
  ];
  if (options.quiet && report.schemas.length === 0) return "";
  const blocks = sectionsOf(report, quote)
    .filter(({ isFault }) => isFault || !options.quiet)
    .map(({ heading, isFault, items }) => {
      const body = items.map((item) => linesOf(item, "  ").join("\n")).join(isFault ? "\n\n" : "\n");
      return `${paint(isFault ? "fault" : "name", heading)}\n${body}`;
    });
  return `${[...blocks, summaryOf(report, quote).join("\n")].join("\n\n")}\n`;
}

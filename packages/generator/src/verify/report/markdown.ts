import { codeSpan, MAX_REPORT_LENGTH } from "../../diff/report/markdown.js";
import { type Item, sectionsOf, summaryOf } from "./outline.js";
import type { Report } from "./report.js";

function linesOf({ text, notes = [], items = [] }: Item, indent: string): string[] {
  return [
    `${indent}- ${text}`,
    ...notes.map((note) => `${indent}  - ${note}`),
    ...items.flatMap((item) => linesOf(item, `${indent}  `)),
  ];
}

/** Fits into a comment on a pull request. */
export function markdownReport(report: Report): string {
  const errors = report.errors.map(({ message }) => codeSpan(message));
  const blocks = ["## Server and spec", ...summaryOf(report, codeSpan), ...errors];
  const sections = sectionsOf(report, codeSpan);
  let room = MAX_REPORT_LENGTH - blocks.join().length;
  for (const [index, { heading, items }] of sections.entries()) {
    const lines = items.flatMap((item) => linesOf(item, ""));
    // Each later section keeps a share, so that many departures do not crowd out the coverage.
    const reserved = (sections.length - index - 1) * (MAX_REPORT_LENGTH / 8);
    const shown: string[] = [];
    for (const line of lines) {
      if (line.length >= room - reserved) break;
      room -= line.length + 1;
      shown.push(line);
    }
    if (shown.length < lines.length) shown.push("- … and more, which the text format lists.");
    blocks.push(`### ${heading}`, shown.join("\n"));
  }
  return `${blocks.join("\n\n")}\n`;
}

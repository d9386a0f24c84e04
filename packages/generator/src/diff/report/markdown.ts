import { replaceControlCharacters } from "../../diagnostics/frame.js";
import type { BrokenLine, Change } from "../change.js";
import { SEVERITIES } from "../rules.js";
import {
  affectedOperationsText,
  consequenceOf,
  HEADINGS,
  linesByCause,
  type Report,
  sectionOf,
  summaryOf,
  totalsOf,
  UNTRACED,
} from "./report.js";
import { NOT_READ, unreadLine } from "./unread.js";

/** GitHub refuses a comment of more than 65,536 characters. */
export const MAX_REPORT_LENGTH = 60_000;

/**
 * All text that is not ours goes in a code span. Escapes would not do: GitHub finds mentions, issue numbers and bare
 * URLs after it has undone them.
 */
export function codeSpan(text: string): string {
  const line = replaceControlCharacters(text.replace(/\s+/g, " "));
  const longest = (line.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  const [fence, pad] = ["`".repeat(longest + 1), longest > 0 || line === "" ? " " : ""];
  return `${fence}${pad}${line}${pad}${fence}`;
}

/** Our own wording and plain names are safe in Markdown, so only other text is put in a code span. */
function plainOrCodeSpan(message: string): string {
  return /^[A-Za-z][A-Za-z\d ,;()"-]*\.$/.test(message) && !/\bGH-\d|\b[\da-f]{7,}\b/i.test(message)
    ? message
    : codeSpan(message);
}

function lineItem({ file, line, text, message }: BrokenLine): string {
  return `- ${codeSpan(`${file}:${line}`)} ${codeSpan(text)}: ${codeSpan(message.split("\n")[0] ?? "")}`;
}

export function markdownReport(report: Report): string {
  const causes = linesByCause(report);
  const itemOf = (change: Change): string => {
    const parts = [
      plainOrCodeSpan(change.message),
      consequenceOf(change),
      affectedOperationsText(change, codeSpan),
    ].filter(Boolean);
    const lines = (causes.get(change) ?? []).map((line) => `\n  ${lineItem(line)}`);
    return `- ${codeSpan(change.subject)}: ${parts.join(" ")}${lines.join("")}`;
  };
  const blocks = ["## API changes", summaryOf(report)];
  const gaps = report.unread.map((it) => `- ${unreadLine(it, codeSpan)}`).join("\n");
  let room = MAX_REPORT_LENGTH - gaps.length;
  const section = (heading: string, items: readonly string[], total = items.length): void => {
    if (items.length === 0) return;
    const shown = items.filter((item) => {
      const fits = item.length < room;
      if (fits) room -= item.length + 1;
      return fits;
    });
    if (shown.length < items.length)
      shown.push(`- … and ${items.length - shown.length} more, which the text format lists.`);
    blocks.push(`### ${heading} (${total})`, shown.join("\n"));
  };
  for (const severity of SEVERITIES) {
    section(HEADINGS[severity], sectionOf(report, severity).map(itemOf), totalsOf(report)[severity]);
    if (severity === "breaking") section(UNTRACED, (causes.get(undefined) ?? []).map(lineItem));
  }
  if (gaps) blocks.push(`### ${NOT_READ}`, gaps);
  return `${blocks.join("\n\n")}\n`;
}

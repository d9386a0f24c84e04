import { replaceControlCharacters } from "../../diagnostics/frame.js";
import type { BrokenLine } from "../change.js";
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

const STYLES = { breaking: "1;31", warning: "1;33", safe: "1;32", strong: "1", aside: "2", place: "36" } as const;

export function textReport(report: Report, options: { readonly color: boolean }): string {
  const paint = (style: keyof typeof STYLES, text: string): string =>
    options.color
      ? `\u001b[${STYLES[style]}m${replaceControlCharacters(text)}\u001b[0m`
      : replaceControlCharacters(text);
  const causes = linesByCause(report);
  const rowsOf = (lines: readonly BrokenLine[] | undefined, indent: string): string[] =>
    (lines ?? []).flatMap(({ file, line, text, message }) => [
      `${indent}${paint("place", `${file}:${line}`)}  ${replaceControlCharacters(text)}`,
      `${indent}  ${paint("aside", message.split("\n")[0] ?? "")}`,
    ]);

  const blocks: string[] = [];
  for (const severity of SEVERITIES) {
    const changes = sectionOf(report, severity);
    const entries = changes.map((change) => {
      const notes = [consequenceOf(change), affectedOperationsText(change, String)].filter(Boolean).join(" ");
      return [
        `  ${paint("strong", change.subject)}: ${replaceControlCharacters(change.message)} ${paint("aside", `[${change.code}]`)}`,
        ...(notes ? [`    ${paint("aside", notes)}`] : []),
        ...rowsOf(causes.get(change), "    "),
      ].join("\n");
    });
    const heading = paint(severity, `${HEADINGS[severity]} (${totalsOf(report)[severity]})`);
    if (entries.length > 0) blocks.push(`${heading}\n${entries.join(severity === "safe" ? "\n" : "\n\n")}`);
    if (severity === "breaking" && causes.has(undefined))
      blocks.push([paint("breaking", UNTRACED), ...rowsOf(causes.get(undefined), "  ")].join("\n"));
  }
  const gaps = report.unread.map((it) => `  ${unreadLine(it, replaceControlCharacters)}`);
  if (gaps.length > 0) blocks.push([paint("warning", NOT_READ), ...gaps].join("\n"));
  return `${[...blocks, summaryOf(report)].join("\n\n")}\n`;
}

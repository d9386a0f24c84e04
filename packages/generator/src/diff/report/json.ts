import type { BrokenLine } from "../change.js";
import { linesByCause, type Report, totalsOf } from "./report.js";

/** The shape is public: see docs/diff.md. It comes in pieces, since a whole one can be too long for a string. */
export function* jsonReport(report: Report): Generator<string> {
  const causes = linesByCause(report);
  const linesOf = (lines: readonly BrokenLine[] = []): object[] =>
    lines.map(({ file, line, column, message, text }) => ({ file, line, column, message, text }));
  const summary = { ...totalsOf(report), ...(report.lines && { brokenLines: report.lines.length }) };
  yield `{\n  "summary": ${JSON.stringify(summary)},\n  "changes": [`;
  for (const [index, change] of report.changes.entries()) {
    const { severity, code, subject, message, breaks, operations } = change;
    const lines = report.lines && linesOf(causes.get(change));
    yield `${index > 0 ? "," : ""}\n    ${JSON.stringify({ severity, code, subject, message, breaks, operations, lines })}`;
  }
  const others = report.lines ? `,\n  "otherLines": ${JSON.stringify(linesOf(causes.get(undefined)))}` : "";
  const unread = report.lines ? `,\n  "unread": ${JSON.stringify(report.unread)}` : "";
  yield `${report.changes.length > 0 ? "\n  " : ""}]${others}${unread}\n}\n`;
}

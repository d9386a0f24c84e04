import { count } from "../../diagnostics/render.js";
import { append } from "../../model/walk.js";
import type { BrokenLine, Change } from "../change.js";
import { listOf } from "../shapes/fingerprint.js";
import type { Unread } from "./unread.js";

export interface Report {
  readonly changes: readonly Change[];
  /** `undefined` when no project was read. */
  readonly lines: readonly BrokenLine[] | undefined;
  readonly unread: readonly Unread[];
}

export const HEADINGS = { breaking: "Breaking", warning: "Warnings", safe: "Safe" } as const;
export const UNTRACED = "Other lines that stop compiling";

const FOLD_AFTER = 5;

/** The key `undefined` has the lines whose cause is not known. */
export function linesByCause({ lines = [] }: Report): ReadonlyMap<Change | undefined, readonly BrokenLine[]> {
  const groups = new Map<Change | undefined, BrokenLine[]>();
  for (const line of lines) append(groups, line.cause, line);
  return groups;
}

/** The changes of one severity. Those that break the user's own lines come first. */
export function sectionOf(report: Report, severity: Change["severity"]): Change[] {
  const causes = linesByCause(report);
  const changes = report.changes.filter((change) => change.severity === severity);
  changes.sort((a, b) => Number(causes.has(b)) - Number(causes.has(a)));
  // New types come by the hundred with new operations, and would bury the rest.
  const types = new Set(changes.filter((change) => change.code === "type-added" && !causes.has(change)));
  const [first] = types;
  if (!first || types.size <= FOLD_AFTER) return changes;
  const message = `Were added: ${listOf([...types].map(({ subject }) => subject))}.`;
  return [...changes.filter((change) => !types.has(change)), { ...first, subject: count(types.size, "type"), message }];
}

export function consequenceOf({ breaks, severity }: Change): string {
  const what = breaks.map((it) => (it === "deployed" ? "deployed clients" : "source")).join(" and ");
  return what && `${severity === "breaking" ? "Breaks" : "May break"} ${what}.`;
}

/** Empty where the subject already names the one operation. */
export function affectedOperationsText({ operations, subject }: Change, show: (name: string) => string): string {
  if (operations.length === 0 || (operations.length === 1 && subject.split(" ")[0] === operations[0])) return "";
  const named = operations.length > FOLD_AFTER + 1 ? operations.slice(0, FOLD_AFTER) : operations;
  const more = operations.length - named.length;
  return `Reaches ${named.map(show).join(", ")}${more > 0 ? ` and ${more} more` : ""}.`;
}

export function totalsOf({ changes }: Report): Record<Change["severity"], number> {
  const totals = { breaking: 0, warning: 0, safe: 0 };
  for (const { severity } of changes) totals[severity]++;
  return totals;
}

export function summaryOf(report: Report): string {
  const { breaking, warning, safe } = totalsOf(report);
  const changes =
    report.changes.length === 0
      ? "No changes."
      : `${count(report.changes.length, "change")}: ${breaking} breaking, ${count(warning, "warning")}, ${safe} safe.`;
  if (!report.lines) return changes;
  const broken = new Set(report.lines.map(({ file, line }) => `${file}:${line}`)).size;
  const isPartial = report.unread.length > 0;
  if (broken === 0 && isPartial) return `${changes} No line that was read stops compiling, but some code was not read.`;
  const lines = `${broken === 0 ? "No line" : count(broken, "line")} of the project ${broken > 1 ? "stop" : "stops"}`;
  return `${changes} ${lines} compiling${isPartial ? ", and some code was not read" : ""}.`;
}

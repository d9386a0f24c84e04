import type { Diagnostic } from "./diagnostic-type.js";
import { replaceControlCharacters } from "./frame.js";

const SHOWN_PER_CODE = 3;
const STYLES = { error: "1;31", warning: "1;33", place: "1", aside: "2", mend: "36" } as const;

type Paint = (style: keyof typeof STYLES, text: string) => string;

/**
 * Formats diagnostics for a terminal, with no final line break. Errors are never folded, and come last so that they are
 * seen first.
 */
export function render(diagnostics: readonly Diagnostic[], options: { readonly color: boolean }): string {
  const paint: Paint = (style, text) => (options.color ? `\u001b[${STYLES[style]}m${text}\u001b[0m` : text);
  const errors = diagnostics.filter((diagnostic) => diagnostic.severity === "error");
  const blocks: string[] = [];
  for (const [code, warnings] of warningsByCode(diagnostics)) {
    for (const warning of warnings.slice(0, SHOWN_PER_CODE)) blocks.push(block(warning, paint));
    const folded = warnings.length - SHOWN_PER_CODE;
    if (folded > 0) blocks.push(paint("aside", `… and ${count(folded, `more ${code} warning`)}; --strict lists all.`));
  }
  for (const error of errors) blocks.push(block(error, paint));
  if (diagnostics.length > 1) blocks.push(summary(errors.length, diagnostics.length - errors.length));
  return blocks.join("\n\n");
}

function warningsByCode(diagnostics: readonly Diagnostic[]): Map<string, Diagnostic[]> {
  const groups = new Map<string, Diagnostic[]>();
  for (const diagnostic of diagnostics) {
    if (diagnostic.severity !== "warning") continue;
    const group = groups.get(diagnostic.code);
    if (group) group.push(diagnostic);
    else groups.set(diagnostic.code, [diagnostic]);
  }
  return groups;
}

function block(
  { severity, code, message, mend, file, line, column, pointer, frame }: Diagnostic,
  paint: Paint,
): string {
  const place = replaceControlCharacters(line > 0 ? `${file}:${line}:${column}` : file);
  const rows = [
    `${place && `${paint("place", place)}: `}${paint(severity, severity)} ${code}: ${replaceControlCharacters(message)}`,
  ];
  if (pointer !== "") rows.push(paint("aside", `at #${replaceControlCharacters(pointer)}`));
  for (const row of frame?.split("\n") ?? []) rows.push(paint("aside", replaceControlCharacters(row)));
  if (mend !== undefined) rows.push(paint("mend", replaceControlCharacters(mend)));
  return rows.join("\n  ");
}

function summary(errors: number, warnings: number): string {
  return [errors > 0 && count(errors, "error"), warnings > 0 && count(warnings, "warning")].filter(Boolean).join(", ");
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}

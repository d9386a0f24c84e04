// Small pieces of the text of a check.
import { literal } from "../encoders.js";
import { bracketed } from "../layout.js";
import { isInherited } from "../types.js";

export function indented(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}

export function guarded(condition: string, lines: readonly string[]): string[] {
  if (lines.length === 1 && !lines[0]?.startsWith("if")) return [`if (${condition}) ${lines[0]}`];
  return lines.length === 0 ? [] : [`if (${condition}) {`, ...indented(lines), "}"];
}

/** Runs statements with `v` as it is sent, where its Dates are text. */
export function asSent(lines: readonly string[], value = "v"): string[] {
  return [`$.asSent(${value}, c, (v) => {`, ...indented(lines), "});"];
}

export function listOf(items: readonly string[]): string {
  return bracketed("[", items, "  ");
}

export function member(name: string): string {
  return isInherited(name) ? `$.own(v, ${literal(name)})` : `v[${literal(name)}]`;
}

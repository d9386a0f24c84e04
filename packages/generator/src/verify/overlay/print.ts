// The text of the actions that `--fix` writes.
import { isObject, type JsonObject } from "../../load/documents.js";
import { flow, quoted } from "../../load/overlay/print.js";
import type { Action } from "../mends/action.js";

const WIDTH = 120;

/** An action as an Overlay holds it. */
export function entryOf(action: Action): JsonObject {
  const { target, document, description } = action;
  const change = "remove" in action ? { remove: true } : { update: action.update };
  return { target, ...(document && { "x-document": document }), description, ...change, "x-verify": true };
}

/** What is too long for a line is spread over several, with `step` spaces for each level. */
function memberLines(key: string, value: unknown, indent: string, step: number): string[] {
  const head = `${indent}${flow(key)}:`;
  const line = `${head} ${flow(value)}`;
  const inner = indent + " ".repeat(step);
  if (line.length <= WIDTH || typeof value !== "object" || value === null || Object.keys(value).length === 0)
    return [line];
  if (Array.isArray(value)) return [head, ...value.flatMap((item) => itemLines(item, inner, step))];
  return [head, ...Object.entries(value).flatMap(([name, member]) => memberLines(name, member, inner, step))];
}

function itemLines(item: unknown, indent: string, step: number): string[] {
  const line = `${indent}- ${flow(item)}`;
  return line.length <= WIDTH || !isObject(item) ? [line] : blockItem(item, `${indent}- `, step);
}

/** An item of a list in block YAML. `dash` is all that stands before its first key. */
export function blockItem(entry: JsonObject, dash: string, step: number): string[] {
  const indent = " ".repeat(dash.length);
  const lines = Object.entries(entry).flatMap(([key, value]) =>
    key === "target" && typeof value === "string"
      ? `${indent}target: ${quoted(value)}`
      : memberLines(key, value, indent, step),
  );
  return lines.map((line, index) => (index === 0 ? dash + line.slice(dash.length) : line));
}

export function emptyOverlay(isJson: boolean): string {
  const info = { title: "Where the server departs from its spec", version: "1.0.0" };
  if (isJson) return `${JSON.stringify({ overlay: "1.1.0", info, actions: [] }, null, 2)}\n`;
  return `overlay: 1.1.0\ninfo:\n  title: ${info.title}\n  version: ${info.version}\nactions:\n`;
}

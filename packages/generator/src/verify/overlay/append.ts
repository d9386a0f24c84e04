// Adds actions to the text of an Overlay. Text is inserted rather than printed again, so that all else stays as it is.
import { isDeepStrictEqual } from "node:util";
import type { JsonObject } from "../../load/documents.js";
import { LoadError } from "../../load/load-error.js";
import { flow } from "../../load/overlay/print.js";
import { parse } from "../../load/parse/index.js";
import { scanJson } from "../../load/parse/json-scan.js";
import { PointerTree } from "../../load/parse/positions.js";
import { blockItem } from "./print.js";

interface Layout {
  readonly text: string;
  readonly newline: string;
  readonly isJson: boolean;
  /** The indentation of the line with the key `actions`. */
  readonly indent: string;
  /** The offsets of that key, and of the next key at the top or else the end of the text. */
  readonly key: number;
  readonly next: number;
}

/** The key, and all that may stand before its value: white space, comments, an anchor and a tag. */
const KEY = /["']?actions["']?\s*:(?:\s|#.*|\/\/.*|\/\*[\s\S]*?\*\/|[&!][^\s[]*)*/y;
const JSON_TOKEN = /(\s+|\/\/.*|\/\*[\s\S]*?\*\/)|"(?:[^"\\]|\\.)*"|[\s\S]/y;
/** A quote or a `#` inside a plain scalar is only a character. */
const YAML_TOKEN =
  /(\s+|#.*)|"(?:[^"\\]|\\[\s\S])*"|'(?:[^']|'')*'|[[\]{},:]|[&!][^\s[\]{},]*|(?:[^\s[\]{},:]|:(?![\s[\]{},])|[ \t]+(?=[^\s#[\]{},:]))+/y;

/** The result is read back, and given only if it holds just what it should. Throws a `LoadError`. */
export async function appendActions(text: string, entries: readonly JsonObject[]): Promise<string> {
  const { value, scan } = await parse(text, []);
  const overlay = value as JsonObject;
  const outline = new PointerTree();
  for (const name of Object.keys(overlay)) outline.add([name]);
  scan(text, outline);
  const key = outline.members.get("actions")?.offset ?? text.length;
  const later = [...outline.members.values()].map(({ offset = -1 }) => offset).filter((offset) => offset > key);
  const layout: Layout = {
    text,
    newline: /\r\n?|\n/.exec(text)?.[0] ?? "\n",
    isJson: scan === scanJson,
    indent: indentAt(text, key),
    key,
    next: Math.min(text.length, ...later),
  };
  const wanted = { ...overlay, actions: [...((overlay.actions ?? []) as unknown[]), ...entries] };
  for (const candidate of candidates(layout, entries)) {
    const read = await parse(candidate, []).catch(() => undefined);
    if (isDeepStrictEqual(read?.value, wanted)) return candidate;
  }
  const message = "No action can be added without changing something else in this overlay.";
  throw new LoadError("invalid-overlay", message, 'Write "actions" as a plain list, or give --fix another file.');
}

function lineStart(text: string, offset: number): number {
  return text.slice(0, offset).search(/(?<=^|[\r\n])[^\r\n]*$/);
}

function indentAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(lineStart(text, offset), offset))?.[0] ?? "";
}

function candidates(layout: Layout, entries: readonly JsonObject[]): string[] {
  const { text, key, next, indent, isJson } = layout;
  KEY.lastIndex = key;
  if (!KEY.test(text)) return [];
  const start = KEY.lastIndex;
  const rest = text.slice(start, next);
  const dash = /^- +(?=\S)|^-(?=\s)/.exec(rest)?.[0];
  if (dash) return inBlock(layout, entries, indentAt(text, start) + dash.padEnd(2));
  const bracketed = rest.startsWith("[") ? [inBrackets(layout, entries, start)] : [];
  // An empty list becomes a block where it can, since that is easier to review.
  const empty = /^(?:\[ *\]|null\b|~)/.exec(rest)?.[0] ?? "";
  if (isJson || (bracketed.length > 0 && !empty)) return bracketed;
  const from = empty ? text.slice(0, start).replace(/ +$/, "").length : start;
  const to = start + empty.length;
  const bare = { ...layout, text: text.slice(0, from) + text.slice(to), next: next - (to - from) };
  return [...inBlock(bare, entries, `${indent}${" ".repeat(stepOf(layout))}- `), ...bracketed];
}

/** The spaces that the file indents a level by. */
function stepOf({ text, indent }: Layout): number {
  return new RegExp(`^${indent}( +)[\\w"']`, "m").exec(text)?.[1]?.length ?? 2;
}

function inBlock(layout: Layout, entries: readonly JsonObject[], dash: string): string[] {
  const { text, newline, key, next, indent } = layout;
  const step = stepOf(layout);
  const added = entries.flatMap((entry) => blockItem(entry, dash, step)).join(newline) + newline;
  const endMarker = text.slice(key, next).search(/^(?:\.\.\.|---)(?!\S)/m);
  const end = endMarker >= 0 ? key + endMarker : next < text.length ? lineStart(text, next) : next;
  // The comments and blank lines before the next key belong to it, unless they are the end of a block scalar.
  const lines = text.slice(0, end).split(/(?<=\n|\r(?!\n))/);
  const isNextKeys = (line: string): boolean => !line.trim() || (end < text.length && line.startsWith(`${indent}#`));
  const early = lines.slice(0, lines.findLastIndex((line) => !isNextKeys(line)) + 1).join("").length;
  return [early, end].map(
    (at) => text.slice(0, at) + (/[\r\n]/.test(text.charAt(at - 1)) ? "" : newline) + added + text.slice(at),
  );
}

function inBrackets(layout: Layout, entries: readonly JsonObject[], open: number): string {
  const { text, newline, isJson, indent } = layout;
  const token = isJson ? JSON_TOKEN : YAML_TOKEN;
  let [first, last, close, depth] = [-1, open + 1, open + 1, 1];
  token.lastIndex = open + 1;
  for (let match = token.exec(text); match; match = token.exec(text)) {
    if (match[1]) continue;
    if (match[0] === "[" || match[0] === "{") depth++;
    else if (match[0] === "]" || match[0] === "}") depth--;
    close = match.index;
    if (depth === 0) break;
    if (first < 0) first = match.index;
    last = token.lastIndex;
  }
  const unit = (isJson && indent) || "  ";
  const inner = first >= 0 && lineStart(text, first) > open ? indentAt(text, first) : indent + unit;
  const items = entries.map((entry) => (isJson ? JSON.stringify(entry, null, unit) : flow(entry)));
  const added = `\n${items.join(",\n")}`.replaceAll("\n", newline + inner);
  // A comment after the last action stays beside it.
  const comments = text.slice(last, close).trimEnd();
  const gap = text.slice(last + comments.length, close) || (first < 0 ? newline + indent : "");
  const comma = first < 0 || text[last - 1] === "," ? "" : ",";
  return text.slice(0, last) + comma + comments + added + gap + text.slice(close);
}

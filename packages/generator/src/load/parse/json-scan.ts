import type { PointerTree } from "./positions.js";

const BARE_VALUE = /(?:\s|\/\/.*[\r\n]|\/\*(?:[^*]|\*(?!\/))*\*\/)*([\w.+-]+)/y;

interface Open {
  readonly node: PointerTree | undefined;
  readonly isArray: boolean;
  index: number;
}

/** Finds the offsets of the tree's pointers in JSON that may have comments. It builds no values, so it is quick on any size. */
export function scanJson(text: string, tree: PointerTree): void {
  const stack: Open[] = [];
  let next: PointerTree | undefined = tree;
  let startsMember = false;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (text.charCodeAt(at) <= 32 || character === "\xa0") continue;
    if (character === "/") {
      at = endOfComment(text, at);
      continue;
    }
    const end = character === '"' ? endOfString(text, at) : at;
    const open = stack.at(-1);
    if (character === "}" || character === "]") {
      stack.pop();
      next = undefined;
    } else if (startsMember && open) {
      next = open.node?.members.get(open.isArray ? String(open.index++) : keyOf(text.slice(at, end + 1)));
      if (next) next.offset = at;
    }
    if (next?.members.size === 0 && (character === ":" || (startsMember && open?.isArray))) {
      BARE_VALUE.lastIndex = character === ":" ? at + 1 : at;
      const spelled = BARE_VALUE.exec(text)?.[1];
      next.spelling = spelled === undefined ? undefined : { text: spelled, isYaml: false };
    }
    const opens = character === "{" || character === "[";
    if (opens) stack.push({ node: next?.members.size ? next : undefined, isArray: character === "[", index: 0 });
    startsMember = opens || character === ",";
    tree.offset ??= at;
    at = end;
  }
}

function keyOf(literal: string): string {
  return literal.includes("\\") ? String(JSON.parse(literal)) : literal.slice(1, -1);
}

function endOfString(text: string, start: number): number {
  for (let quote = text.indexOf('"', start + 1); quote !== -1; quote = text.indexOf('"', quote + 1)) {
    let backslashes = 0;
    while (text[quote - 1 - backslashes] === "\\") backslashes++;
    if (backslashes % 2 === 0) return quote;
  }
  return text.length;
}

function endOfComment(text: string, start: number): number {
  const end = text[start + 1] === "*" ? /\*\//g : /[\r\n]/g;
  end.lastIndex = start + 2;
  return end.test(text) ? end.lastIndex - 1 : text.length;
}

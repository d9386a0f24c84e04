// Finds the scripts of a Vue, Svelte or Astro component.
import { ts } from "ts-morph";

export type Framework = "vue" | "svelte" | "astro";

export interface Block {
  /** The offsets of its code. */
  readonly start: number;
  readonly end: number;
  /** With the offset of each value. Front matter has none. */
  readonly attributes: ReadonlyMap<string, { readonly value: string; readonly start: number }>;
  readonly isFrontMatter?: boolean;
}

// A quoted value may hold a `>`, as in generic="T extends Record<string, Pet>".
const ATTRIBUTES = `((?:"[^"]*"|'[^']*'|[^>"'])*)`;
const ATTRIBUTE = /([^\s=/]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+)))?/dg;

export function blocksOf(text: string, framework: Framework): Block[] {
  const frontMatter = framework === "astro" ? frontMatterOf(text) : undefined;
  const blocks = frontMatter ? [frontMatter] : [];
  // Every top-level tag of a Vue file is a block. In the others, markup surrounds the scripts, and may quote one.
  const names = framework === "vue" ? "[A-Za-z][\\w-]*" : "script|style|svelte:head";
  const tags = new RegExp(`<!--[^]*?-->|\\{\\s*/\\*[^]*?\\*/|(?<!["'\`])<(${names})(?=[\\s/>])${ATTRIBUTES}>`, "g");
  tags.lastIndex = frontMatter?.end ?? 0;
  for (let tag = tags.exec(text); tag; tag = tags.exec(text)) {
    const [, name, written = ""] = tag;
    if (!name) continue;
    const start = tags.lastIndex;
    const end = written.endsWith("/") ? start : endOf(name, text, start);
    if (name === "script") blocks.push({ start, end, attributes: attributesOf(written, start - 1 - written.length) });
    tags.lastIndex = end;
  }
  return blocks;
}

function attributesOf(written: string, offset: number): Block["attributes"] {
  return new Map(
    [...written.matchAll(ATTRIBUTE)].map((match) => {
      const group = [2, 3, 4].find((index) => match[index] !== undefined) ?? 1;
      const value = group === 1 ? "" : (match[group] as string);
      return [match[1] as string, { value, start: offset + (match.indices?.[group]?.[0] ?? 0) }];
    }),
  );
}

/** Where an element's closing tag starts. Only templates nest. */
function endOf(name: string, text: string, start: number): number {
  const nested = name === "template" ? `<!--[^]*?-->|<template(?=[\\s/>])${ATTRIBUTES}>|` : "";
  const tags = new RegExp(`${nested}</${name}\\s*>`, "g");
  tags.lastIndex = start;
  let depth = 1;
  for (const { 0: tag, index } of text.matchAll(tags)) {
    if (tag.startsWith("</")) depth--;
    else if (!tag.startsWith("<!--") && !tag.endsWith("/>")) depth++;
    if (depth === 0) return index;
  }
  return name === "script" ? text.length : start;
}

function frontMatterOf(text: string): Block | undefined {
  const start = /^(?:\s|<!--(?:(?!-->).)*-->)*---/s.exec(text)?.[0].length;
  if (start === undefined) return undefined;
  const rest = text.slice(start);
  const fences = [...rest.matchAll(/^[ \t]*---|---[ \t]*$/gm)].map(({ index }) => index);
  // A `---` inside a string or a comment does not end the front matter. After the real one, a statement parses on its
  // own.
  const closes = (fence: number): boolean => {
    const file = ts.createSourceFile("", `${rest.slice(0, fence)};debugger`, ts.ScriptTarget.Latest);
    return (
      file.statements.at(-1)?.end === file.text.length && ts.isDebuggerStatement(file.statements.at(-1) as ts.Node)
    );
  };
  const end = fences.find(closes) ?? fences[0] ?? rest.length;
  return { start, end: start + end, attributes: new Map(), isFrontMatter: true };
}

// Specs use the regex dialect of their server's language. JavaScript rejects some of that syntax, and silently misreads
// the rest.
import { type CharacterSet, characterSet, overlap } from "./characters.js";

const ESCAPES = new Map(Object.entries({ "\\A": "^", "\\z": "$", "\\Z": "$", "\\a": "\\x07", "\\e": "\\x1b" }));
const ESCAPE = /\\(?:[pP][CLMNPSZ]|U[\dA-Fa-f]{8}|.)/gs;
/** Escapes that JavaScript takes for plain letters, and a count with spaces, which it takes for plain text. */
const MISREAD = /\\(?:[CE-OQRT-VXYg-jlmoqy]|k(?!<)|[pPxu]\{|[pP])|\{ *\d+(?:, +\d* *| +(?:, *\d* *)?|,\d+ +)\}/;

export function compiles(source: string, flags: string): boolean {
  try {
    return new RegExp(source, flags) instanceof RegExp;
  } catch {
    return false;
  }
}

/** The pattern as JavaScript spells it, or nothing if it has no reading that is sure. */
export function toJavaScript(written: string): string | undefined {
  let source = written.replace(ESCAPE, (found) => {
    if (found.length === 2) return ESCAPES.get(found) ?? found;
    return found[1] === "U" ? `\\u{${found.slice(2)}}` : `${found.slice(0, 2)}{${found[2]}}`;
  });
  // Property escapes need Unicode mode, and that refuses needless escapes.
  if (/\\[pu]\{/i.test(source)) {
    source = source.replace(/\\([ -/:-@[-`{-~])/g, (_, sign: string) => `\\x${sign.charCodeAt(0).toString(16)}`);
  }
  // Modifier groups are refused on every Node, since the client must run on all of them.
  if (/(?<!\\)\(\?[-ims]+:|\[:\^?[a-z]+:\]|^\/\^.*\/[a-z]*$/.test(source.replaceAll("\\\\", ""))) return undefined;
  if (!source.includes("&&") && compiles(source, "u")) return source;
  source = withPlainClasses(source);
  if (compiles(source, "u")) return source;
  return !MISREAD.test(source.replaceAll("\\\\", "")) && compiles(source, "") ? source : undefined;
}

function withPlainClasses(source: string): string {
  let result = "";
  for (let rest = source; rest !== ""; ) {
    const foreign = rest[0] === "[" ? readClass(rest) : undefined;
    const token = /^(?:\\.|\[(?:\\.|[^\\\]])*\]|\{,\d+\}|.)/s.exec(rest)?.[0] ?? rest;
    // Python and Ruby let a count leave out its minimum.
    result += foreign?.source ?? (token.startsWith("{,") ? `{0${token.slice(1)}` : token);
    rest = rest.slice(foreign?.length ?? token.length);
  }
  return result;
}

/**
 * Reads the class at the start of `text` with Java's `[a[b]]` and `[a&&b]`, .NET's `[a-[b]]` and Perl's `[]a]`, and
 * gives it as one character. Nothing comes back if its brackets do not pair up that way.
 */
function readClass(text: string): { readonly source: string; readonly length: number } | undefined {
  const isNegated = text[1] === "^";
  const operands = [{ plain: "", nested: [] as string[] }];
  let removed = "";
  let at = isNegated ? 2 : 1;
  if (/^\][^[\]]*\]/.test(text.slice(at))) {
    operands[0] = { plain: "\\]", nested: [] };
    at++;
  } else if (text[at] === "]") return undefined;
  while (text[at] !== "]") {
    const operand = operands.at(-1);
    const token = /^(?:\\.|&&(?=[^\]&])|-?\[|.)/s.exec(text.slice(at))?.[0];
    if (!token || !operand) return undefined;
    if (/^-?\[/.test(token)) {
      const inner = /^-?\[\^?\]/.test(text.slice(at)) ? undefined : readClass(text.slice(at + token.length - 1));
      if (!inner) return undefined;
      at += token.length - 1 + inner.length;
      if (token === "[") operand.nested.push(inner.source);
      else if (text[at] === "]") removed = `(?!${inner.source})`;
      else return undefined;
      continue;
    }
    if (token === "&&") operands.push({ plain: "", nested: [] });
    else operand.plain += token;
    at += token.length;
  }
  const unions = operands.map(({ plain, nested }) => [
    ...(plain ? [`[${plain.replace(/^\^/, "\\^")}]`] : []),
    ...nested,
  ]);
  const [first = [], ...others] = unions;
  const isBare = !removed && operands.every(({ nested }) => nested.length === 0);
  // In `[!&&*]` the two sides share nothing, so the ampersand was only written twice.
  if (unions.some((union) => union.length === 0) || (isBare && others.length > 0 && !shareCharacters(unions.flat()))) {
    return undefined;
  }
  if (isBare && others.length === 0)
    return { source: `[${isNegated ? "^" : ""}${operands[0]?.plain}]`, length: at + 1 };
  const common = `${others.map((union) => `(?=${union.join("|")})`).join("")}${oneOf(first)}`;
  return { source: `(?:${removed}${isNegated ? `(?!${common})[^]` : common})`, length: at + 1 };
}

/** The lookahead keeps members that overlap from giving a character two ways to match. */
function oneOf(members: readonly string[]): string {
  return members.length === 1 ? members.join("") : `(?=${members.join("|")})[^]`;
}

function shareCharacters(classes: readonly string[]): boolean {
  const flags = classes.every((source) => compiles(source, "u")) ? "u" : "";
  if (!classes.every((source) => compiles(source, flags))) return false;
  const [first, ...others] = classes.map((source) => characterSet(source, flags));
  return others.every((other) => overlap(first as CharacterSet, other, flags));
}

/** A pattern as a tree. Characters, classes and anchors are left to the engine, which cannot backtrack in them. */
export type PatternNode =
  | { readonly kind: "character" | "anchor"; readonly source: string }
  | { readonly kind: "choice"; readonly options: PatternNode[][] }
  | { readonly kind: "repeat"; readonly body: PatternNode; readonly min: number; readonly max: number }
  | { readonly kind: "look"; readonly body: PatternNode; readonly ahead: boolean; readonly negated: boolean };

const GROUP = /^\((?:\?(?:<?[=!]|:|<[^>]*>))?/;
const ANCHOR = /^(?:[$^]|\\[bB])/;
const REPEAT = /^(?:([*+?])|\{(\d+)(,?)(\d*)\})\??/;
const CHARACTER =
  /^(?:\[(?:\\[\s\S]|[^\\\]])*\]|\\(?:c[A-Za-z]|x[\dA-Fa-f]{2}|u[\dA-Fa-f]{4}|[0-3][0-7]{0,2}|[4-7][0-7]?|[\s\S])|[\s\S])/;
const UNICODE_CHARACTER = /^(?:\\[pPu]\{[^}]*\}|\\ud[89ab]..\\ud[c-f]..|[\ud800-\udbff][\udc00-\udfff])/i;

/** Parses a valid pattern that has no backreferences. */
export function parsePattern(source: string, unicode: boolean): PatternNode {
  let rest = source;
  const take = (token: RegExp): RegExpExecArray | null => {
    const found = token.exec(rest);
    if (found) rest = rest.slice(found[0].length);
    return found;
  };
  const atom = (): PatternNode => {
    const group = take(GROUP)?.[0];
    if (group) {
      const body = choice();
      take(/^\)/);
      return /[=!]$/.test(group) ? { kind: "look", body, ahead: group[2] !== "<", negated: group.endsWith("!") } : body;
    }
    const anchor = take(ANCHOR);
    if (anchor) return { kind: "anchor", source: anchor[0] };
    return { kind: "character", source: ((unicode && take(UNICODE_CHARACTER)) || take(CHARACTER))?.[0] ?? "" };
  };
  const term = (): PatternNode => {
    const body = atom();
    const [found, sign, least, comma, most] = take(REPEAT) ?? [];
    if (!found) return body;
    if (sign) return { kind: "repeat", body, min: sign === "+" ? 1 : 0, max: sign === "?" ? 1 : Infinity };
    return { kind: "repeat", body, min: Number(least), max: Number(comma ? most || Infinity : least) };
  };
  const choice = (): PatternNode => {
    const options: PatternNode[][] = [];
    do {
      const terms: PatternNode[] = [];
      while (/^[^|)]/.test(rest)) terms.push(term());
      options.push(terms);
    } while (take(/^\|/));
    return { kind: "choice", options };
  };
  return choice();
}

// Names as comparable nouns: `UserGroups`, `user_group` and `user-groups` are all "user group".
import { memoizedByText } from "../collections/memoized.js";

const IRREGULAR = new Map([
  ["people", "person"],
  ["children", "child"],
  ["indices", "index"],
  ["criteria", "criterion"],
  ["analyses", "analysis"],
  ["quizzes", "quiz"],
]);

const knownWords = memoizedByText(split);

export function wordsOf(name: string): string[] {
  return knownWords(name).slice();
}

/** "user group" for `UserGroups`. */
export const nounOfName = memoizedByText((name) => nounOf(knownWords(name)));

function split(name: string): string[] {
  // Expressions over Unicode's classes are slow, and many names have no capitals.
  if (/^[ -@[-~]*$/.test(name)) return name.match(/[a-z\d]+/g) ?? [];
  const spaced = name.replace(/IDs(?![a-z])/g, "Ids").replace(/(\p{Lu}+)(\p{Lu}\p{Ll})/gu, "$1 $2");
  return (
    spaced
      .replace(/([\p{Ll}\d])(\p{Lu})/gu, "$1 $2")
      .toLowerCase()
      .match(/[\p{L}\d]+/gu) ?? []
  );
}

export function singular(word: string): string {
  if (!word.endsWith("s")) return IRREGULAR.get(word) ?? word;
  const irregular = IRREGULAR.get(word);
  if (irregular) return irregular;
  if (word.length < 3 || /(?:ss|[tnpbr]us|sis|^alias|series|^news|^dns|^sms)$/.test(word)) return word;
  if (/(?:movie|cookie|cache|^tie)s$/.test(word)) return word.slice(0, -1);
  if (/(?:ss|sh|ch|x|[tnpb]us|alias)es$/.test(word)) return word.slice(0, -2);
  return word.replace(/ies$/, "y").replace(/s$/, "");
}

export function nounOf(words: readonly string[]): string {
  const last = singular(words.at(-1) ?? "");
  return words.length > 1 ? `${words.slice(0, -1).join(" ")} ${last}` : last;
}

/** A noun without its spaces, since paths often run words together. */
export const keyOf: (noun: string) => string = memoizedByText((noun) => noun.replaceAll(" ", ""));

/** What stands before the "id" of a name: "user" for `userIds`, "" for `id`, and nothing for other names. */
export const idStemOf: (name: string) => string | undefined = memoizedByText(readIdStem);

function readIdStem(name: string): string | undefined {
  if (!/ids?\W*$/i.test(name) || name.startsWith("@")) return undefined;
  const words = wordsOf(name);
  const last = words.pop() ?? "";
  if (last === "id" || last === "ids") return nounOf(words);
  if (words.length === 1 && words[0] === "id") return undefined;
  const joined = /^(.{3,})ids?$/.exec(last)?.[1];
  return joined && !/(?:val|android?|andro|pa|hybr|liqu|rap|sol|uu|gu)$/.test(joined)
    ? nounOf([...words, joined])
    : undefined;
}

/** Whether one noun is the other, or a kind of it: "issue comment" and "comment". */
export function isRelatedNoun(a: string, b: string): boolean {
  return a !== "" && b !== "" && (keyOf(a).endsWith(keyOf(b)) || keyOf(b).endsWith(keyOf(a)));
}

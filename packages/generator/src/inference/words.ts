// Names as comparable nouns: `UserGroups`, `user_group` and `user-groups` are all "user group".

const IRREGULAR = new Map([
  ["people", "person"],
  ["children", "child"],
  ["indices", "index"],
  ["criteria", "criterion"],
  ["analyses", "analysis"],
  ["quizzes", "quiz"],
]);

export function wordsOf(name: string): string[] {
  // Most names are in snake case, and need none of the slower patterns.
  if (/^[a-z\d]+(?:_[a-z\d]+)*$/.test(name)) return name.split("_");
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
  return words.map((word, index) => (index === words.length - 1 ? singular(word) : word)).join(" ");
}

/** A noun without its spaces, since paths often run words together. */
export function keyOf(noun: string): string {
  return noun.replaceAll(" ", "");
}

/** What stands before the "id" of a name: "user" for `userIds`, "" for `id`, and nothing for other names. */
export function idStemOf(name: string): string | undefined {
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
export function isAkin(a: string, b: string): boolean {
  return a !== "" && b !== "" && (keyOf(a).endsWith(keyOf(b)) || keyOf(b).endsWith(keyOf(a)));
}

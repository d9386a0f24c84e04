// What a description says about the entity of a value.
import { memoizedByText } from "../../collections/memoized.js";
import type { Entity } from "../entities.js";
import { singular, wordsOf } from "../words.js";
import type { Catalog } from "./catalog.js";

const FILLERS = /^(?:an?|the|id|identifier|uuid)$/;
const ENDS_NOUN =
  /^(?:the|an?|that|which|who|whom|whose|where|when|to|in|on|at|of|for|from|with|by|this|if|is|was|you|being|used|or|and|\w+ed|\w+ing)$/;

/** The opening of a description, which says what the value is. */
function withoutLinks(description: string): string {
  return description.slice(0, 300).replace(/\]\([^)]*\)?/g, "");
}

export function mentionsId(description: string): boolean {
  return description !== "" && /id(?:entifier)?s?\b/i.test(description);
}

/** "parent folder" in "The ID of the parent folder that…", and "role" in "A list of role IDs". */
export const describedWords: (description: string) => readonly string[] = memoizedByText((description) => {
  if (!mentionsId(description)) return [];
  const [sentence = ""] = withoutLinks(description).split(/\.\s|\n\n/);
  const after = /^(?:\S+ ){0,4}?(?:id|uuid|gid|sid|identifier)s? (?:of|for) (?:the |an? |this )?([^,.(;:]+)/i.exec(
    sentence,
  );
  const before = /^(?:(?:an? |the )?(?:list|array|set) of )?((?:[\w'-]+ ){1,3})(?:id|uuid)s?\b/i.exec(sentence);
  const words = wordsOf((after ?? before)?.[1]?.replace(/'s\b|\bobject\b/g, "") ?? "");
  const end = words.findIndex((word, index) => index > 0 && ENDS_NOUN.test(word));
  return words.slice(0, end < 0 ? undefined : end).map(singular);
});

export function describedEntity(description: string, catalog: Catalog): Entity | undefined {
  return catalog.endingOf(describedWords(description));
}

/** The entities in "a user, a team or an app". Nothing when the description offers no such choice. */
export function alternativesIn(description: string, catalog: Catalog): Entity[] {
  if (description === "" || !/\bor\b|\w\/\w/.test(description)) return [];
  const words = wordsOf(withoutLinks(description).replace(/(?<=\w)\/(?=\w)/g, " or "))
    .map(singular)
    .filter((word) => !FILLERS.test(word));
  const endingAt = (end: number): readonly Entity[] =>
    [3, 2, 1].map((size) => catalog.all(words.slice(Math.max(0, end - size), end).join(" "))).find((it) => it.length) ??
    [];
  return words.flatMap((word, index) => {
    if (word !== "or" || endingAt(index).length === 0) return [];
    const after = [2, 3].map((step) => endingAt(index + step)).find((it) => it.length > 0);
    const listed = new Set([index - 2, index - 1, index].flatMap((end) => (end > 0 ? endingAt(end) : [])));
    return after?.some((it) => !endingAt(index).includes(it)) ? [...listed, ...after] : [];
  });
}

// Keys without the word "ID". `author: 7` is one, while `comments: 7` is a count and `branch: "main"` is a name.
import { memoizedByText } from "../../collections/memoized.js";
import type { Entity } from "../entities.js";
import type { Slot } from "../slots.js";
import { SAYS_ID, SAYS_OTHER_KEY } from "../vocabulary.js";
import { nounOf, wordsOf } from "../words.js";
import type { Catalog, Guess } from "./catalog.js";
import { readStem } from "./nouns.js";
import { holdsIds, type Site } from "./sites.js";
import { IS_QUANTITY, isPersonRole, LABELS, PLAIN_VALUES, SAME_KIND } from "./vocabulary.js";

function isSaidId({ description }: Site): boolean {
  return /^(?:\S+ ){0,5}(?:id|uuid|gid|sid|identifier)s?\b/i.test(description);
}

/** Whether a string has the format of the entity's IDs, such as `uuid`. */
function hasIdFormat({ base, atoms }: Slot, { views }: Entity): boolean {
  const format = base === "string" && atoms.find((it) => it.format)?.format;
  return Boolean(format) && views.some(({ slot }) => slot?.atoms.some((it) => it.format === format));
}

const readName = memoizedByText((name) => {
  const words = wordsOf(name);
  const noun = nounOf(words);
  const hasId = words.includes("id") || words.includes("ids");
  return { noun, isPlural: noun !== words.join(" "), hasId, keys: [`${name}_id`, `${name}Id`] };
});

/** The noun in the name, unless the value is plainly something other than a key. */
export function bareNounOf(site: Site, slot: Slot): string | undefined {
  const { name, description } = site;
  const { noun, isPlural, hasId, keys } = readName(name);
  // Only a description or a format could make a key of these.
  if (PLAIN_VALUES.has(noun) && description === "" && !slot.atoms.some(({ format }) => format)) return undefined;
  if (hasId || !holdsIds(site, isPlural) || keys.some((key) => site.siblings.has(key))) return undefined;
  if (slot.atoms.some(({ format }) => format === "email")) return undefined;
  const isOther = description && (IS_QUANTITY.test(description) || SAYS_OTHER_KEY.test(description.slice(0, 60)));
  return isOther && !isSaidId(site) ? undefined : noun;
}

export interface BareName {
  readonly site: Site;
  readonly slot: Slot;
  readonly noun: string;
  /** The spec somewhere has the entity itself under this name. */
  readonly isObjectElsewhere: boolean;
  /** The spec somewhere lets the entity's ID stand for the entity. */
  readonly isExpandable: boolean;
}

/** Keeps a guess if the value looks like the entity's ID. */
export function judgeBareName(bare: BareName, guess: Guess, catalog: Catalog): Guess | undefined {
  const { site, slot, noun, isObjectElsewhere, isExpandable } = bare;
  const { entity } = guess;
  const { words, unqualified } = readStem(noun);
  const fields = catalog.fieldsOf(entity);
  const isByNoun = catalog.endingOf(words) === entity;
  const isExact =
    isObjectElsewhere ||
    [noun, unqualified].some((it) => catalog.named(it).includes(entity)) ||
    (!isByNoun && (isPersonRole(noun) || SAME_KIND.test(noun)));
  if (isSaidId(site) && (isByNoun || isExact || site.isList)) return guess;
  if ((isByNoun || isExact) && hasIdFormat(slot, entity)) return guess;
  // A note's `note` is its text, and `following` is a count.
  const isValue =
    PLAIN_VALUES.has(noun) || (fields.has(site.name) && isByNoun && words.length === 1 && !isObjectElsewhere);
  const isKey =
    slot.base === "number"
      ? !fields.has("number") && slot.atoms.some(({ types }) => types?.includes("integer"))
      : isExpandable || (isByNoun && ![...LABELS].some((label) => fields.has(label)));
  if (isExact && isKey && !isValue && (site.isList || isObjectElsewhere || !noun.endsWith("ing"))) return guess;
  return isExact && SAYS_ID.test(site.description) ? { ...guess, isDoubtful: true } : undefined;
}

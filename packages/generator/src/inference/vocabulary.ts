// The English that inference knows. Nouns are singular and in lower case.

function setOf(words: string): ReadonlySet<string> {
  return new Set(words.split(/\s+/));
}

/** Before a schema's name, these say which view of the entity it is. */
export const VIEW_PREFIXES =
  setOf(`add base basic compact create created delete deleted detailed edit existing extended full
  get list mini minimal nested new nullable partial patch patched post private public put read short simple simplified
  update updated upsert writable write`);

/** After a schema's name, these say which view of the entity it is. */
export const VIEW_SUFFIXES = setOf(`base basic body brief compact create created data db detail detailed dto edit entity
  expanded extended full get in info input lite mini minimal model object out output overview patch payload post preview
  private public put read ref reference representation request resource response result schema serializer short simple
  slim summary update updated view vm vo write`);

/** Properties under which an envelope holds its subject. */
export const ENVELOPES = setOf(`body collection content data edge element embedded entity entry hit item list member
  node object page payload record resource response result row value`);

/** Properties of an envelope that hold something else. */
export const METADATA_PROPERTIES = setOf("error include included link meta metadata pagination paging warning");

/** Last path segments that act on the collection before them. */
export const COLLECTION_VERBS = setOf(
  "add all batch bulk create current filter find list me mine new query search self",
);

/** Words before a foreign key's noun that give its role, and leave its entity the same. */
export const ROLES =
  setOf(`active actor added approved assigned assignee associated author by child created creator current
  default deleted dest destination exclude excluded existing filter first for from include included invited last latest
  linked main modified new next old original owner owning parent prev previous primary recipient related root secondary
  selected sender source src target to updated`);

/** Nouns that mean too many things for `noun_id` to name an entity, even where one has that name. */
export const GENERIC_NOUNS =
  setOf(`child client content context correlation data element entity entry external id instance item key
  node object owner parent record reference request resource result source target trace tracking type unique value`);

/** Properties by which a path may select in place of the ID. */
export const OTHER_KEYS = setOf("alias code handle key login name number slug username");

const OTHER = "(?:name|slug|path|key|e-?mail|username|login|handle|alias|number|code|url|uid)s?";
const ID = "(?:ids?|identifiers?|uuid)";

/** A description that lets a value be something besides one ID. */
export const ALLOWS_NON_ID = new RegExp(
  [
    `\\b${ID}\\b[^.]{0,40}\\bor\\b[^.]{0,30}\\b${OTHER}\\b`,
    `\\b${OTHER}\\b[^.]{0,30}\\bor\\b[^.]{0,30}\\b${ID}\\b`,
    "[\"'`*_](?:me|self|current|default|primary|latest|local|all|root)[\"'`*_]|[\"'`][-*~][\"'`]",
  ].join("|"),
  "i",
);
export const IS_DELIMITED_LIST =
  /\b(?:comma|semicolon|pipe|space)s?[- ](?:separated|delimited)|\b(?:separated|delimited) (?:by|with|list)/i;
export const IS_EXTERNAL_ID =
  /\b(?:external|third[- ]party|(?:in|from) your (?:own )?(?:system|database|application))\b/i;
export const IS_URL_OR_PATH = /\bfully[- ]qualified\b|^(?:the )?(?:full |resource )?(?:ur[il]|path)\b/i;
export const SAYS_ID = new RegExp(`\\b${ID}\\b`, "i");
export const SAYS_OTHER_KEY = new RegExp(`\\b${OTHER}\\b`, "i");

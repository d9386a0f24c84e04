// The English by which likely places are found. Nouns are singular and in lower case.
import { memoizedByText } from "../../collections/memoized.js";

function setOf(words: string): ReadonlySet<string> {
  return new Set(words.split(/\s+/));
}

/** What an API calls the people who use it, the most usual first. */
export const PEOPLE = ["user", "person", "member", "account"];

/** Roles that a person holds. */
export const PERSON_ROLES = setOf(`actor admin approver assignee assigner author collaborator commenter committer
  creator editor follower host initiator inviter invitee manager member mention moderator modifier organizer owner
  participant recipient reporter requester requestor reviewer sender submitter updater uploader watcher`);

/** Keys that point at another of the same kind as their holder. */
export const SAME_KIND = /^(?:parent|child|ancestor|(?:in )?reply to|duplicate of|(?:copied|cloned|forked) from)$/;

/** Things that are the parent of other kinds than their own. */
export const CONTAINERS = ["folder", "directory"];

/** Before a noun, these say that the ID is another system's, or an ID of another sort. */
export const EXTERNAL_WORDS =
  setOf(`external ext remote foreign third legacy provider vendor partner upstream client custom
  internal temp temporary anonymous global unique idp sso saml scim ldap oauth oidc apple aws azure bitbucket discord
  facebook gcp github gitlab google microsoft paypal salesforce shopify slack stripe twitter`);

/** After "id", these make a word of its own, as in `id_token`. */
export const ID_COMPOUNDS = setOf("card document number provider token type");

/** Words in a path that say what is done, and not to what. */
export const ACTIONS = setOf(`add all approve archive batch bulk by cancel check copy create delete destroy disable
  download duplicate edit enable export fetch find get id info list lookup many merge move multiple read remove rename
  reorder restore retrieve search set show sort trash unarchive update upsert`);

/** Properties by which other objects may refer to an entity, in place of its ID. */
export const LABELS = setOf("alias code domain email handle key label login name path slug title url username");

/** A description of a number that counts or measures. */
export const IS_QUANTITY = /\b(?:number of|count|total|amount|how many|limit|maximum|size|percent\w*|quota)\b/i;

/** Properties that nearly always hold the thing itself, as text or a number, even where an entity has their name. */
export const PLAIN_VALUES = setOf(`address color comment content country currency description domain duration email
  endpoint error field format language level locale message name note number priority reason state status text time
  title type value version`);

export const isPersonRole: (stem: string) => boolean = memoizedByText(
  (stem) => PERSON_ROLES.has(stem.slice(stem.lastIndexOf(" ") + 1)) || /(?:ed|en) by$|^assigned to$/.test(stem),
);

const OWNER = "(?:user|person|account|team|group|org|organi[sz]ation|workspace|app|application|bot)s?";

/** A description that offers several kinds of owner, whether or not the spec has a schema for each. */
export const OFFERS_OWNERS = new RegExp(`\\b${OWNER}(?: id)?,? or (?:an? |the )?${OWNER}\\b`, "i");

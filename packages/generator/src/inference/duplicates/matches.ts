// The rules that recognize an entity as another one under a second name.
import { describedWords } from "../likely/descriptions.js";
import { isPersonRole, PEOPLE } from "../likely/vocabulary.js";
import { singular, wordsOf } from "../words.js";
import { type Profile, type Profiles, pointsAt, shareOf } from "./profile.js";

export interface Match {
  /** The entity that this one duplicates. */
  readonly other: Profile;
  /** Hard brands are joined only where there is no real doubt. */
  readonly isSure: boolean;
}

/** What one user is to another, or to a thing. Unlike an author or a member, these seldom have IDs of their own. */
const RELATIONS =
  /\b(?:assignee|collaborator|colleague|contributor|coworker|followee|follower|following|friend|maintainer|moderator|reviewer|teammate|watcher)$/;
const OTHER_ROLES = /\b(?:assistant|attendee|guest|partner|subscriber)$/;
const HANDLES = ["login", "username", "user name", "screen name"];
const PERSONAL = [...HANDLES, "email", "email address", "first name", "avatar", "avatar url"];
/** Properties that say nothing about what their holder is. */
const COMMON = /^(?:name|title|description|type|status|state|url|href|link|(?:created|updated|modified)(?: \w+)?)$/;
/** A property that more entities than this have is a convention of the API, and no evidence that two are the same. */
const MAX_HOLDERS = 5;

function sharedFields(a: Profile, b: Profile): string[] {
  return [...a.fields].filter((field) => b.fields.has(field) && !COMMON.test(field));
}

function likeness(a: Profile, b: Profile, minSize: number): number {
  return Math.max(shareOf(a, b, minSize), shareOf(b, a, minSize));
}

function extendsAll(shape: ReadonlySet<string>, fields: ReadonlySet<string>): boolean {
  return shape.size > fields.size && [...fields].every((field) => shape.has(field));
}

/** A `WidgetChannel` that no path selects, with the properties of a channel. */
function byQualifiedNoun(own: Profile, profiles: Profiles): Match[] {
  return (own.isSelected ? [] : own.nouns).flatMap((noun) => {
    const other = profiles.endingOf(noun.split(" ").slice(1));
    if (!other || shareOf(own, other, 1) < 0.6) return [];
    return { other, isSure: other.isSelected && [...own.fields].every((field) => other.fields.has(field)) };
  });
}

/** An `IssueComment` or a `DatabaseMysql` beside a `Comment` or a `Database` whose IDs no path of its own takes. */
function byWiderNoun(own: Profile, profiles: Profiles): Match[] {
  const unselected = (words: readonly string[]): Profile[] => {
    const other = profiles.named(words.join(" "));
    return other && !other.isSelected && !pointsAt(other, own) ? [other] : [];
  };
  return own.nouns
    .map((noun) => noun.split(" "))
    .flatMap((words) =>
      words
        .slice(1)
        .flatMap((_, index) => [
          ...unselected(words.slice(0, index + 1)).filter((other) => shareOf(other, own, 3) >= 0.75),
          ...unselected(words.slice(index + 1)).filter((other) => likeness(own, other, 1) >= 0.6),
        ]),
    )
    .map((other) => ({ other, isSure: false }));
}

/** A `Friend` or a `Collaborator` with the properties of a user. */
function byPerson(own: Profile, profiles: Profiles): Match[] {
  const other = PEOPLE.map((noun) => profiles.named(noun)).find(Boolean);
  if (!other) return [];
  const shares = (fields: readonly string[]): boolean =>
    fields.some((it) => own.fields.has(it) && other.fields.has(it));
  const isRelation = own.nouns.some((noun) => RELATIONS.test(noun));
  const isRole = isRelation || own.nouns.some((noun) => isPersonRole(noun) || OTHER_ROLES.test(noun));
  const share = likeness(own, other, 2);
  if (isRole && (shares(PERSONAL) || share === 1))
    return [{ other, isSure: isRelation && share >= 0.8 && (!own.isCreated || shares(HANDLES)) }];
  const isPerson = own.nouns.some((noun) => PEOPLE.includes(noun.slice(noun.lastIndexOf(" ") + 1)));
  const isAlike = isPerson ? shares(HANDLES) : shares(PERSONAL) && shareOf(other, own, 3) >= 0.9;
  return isAlike && !own.isCreated ? [{ other, isSure: false }] : [];
}

/** `/audio-features/{id}`, whose parameter or whose own `id` is described as "The ID of the track". */
function byDescription(own: Profile, profiles: Profiles): Match[] {
  const { views, collections } = own.plan.entity;
  const ownWords = new Set(own.nouns.flatMap((noun) => noun.split(" ")));
  const described = (texts: readonly (string | undefined)[]): Profile | undefined => {
    const phrases = [...new Set(texts)].map((text) => describedWords(text ?? "")).filter(({ length }) => length > 0);
    const [only, another] = new Set(phrases.map((words) => profiles.endingOf(words)));
    const isOwn = phrases.some((words) => ownWords.has(words.at(-1) ?? ""));
    return another || isOwn ? undefined : only;
  };
  const byId = described(views.map(({ slot }) => slot?.atoms.findLast(({ doc }) => doc?.text)?.doc?.text));
  const byPath = described(collections.flatMap(({ uses }) => uses.map(({ doc }) => doc?.text)));
  // Descriptions are often copied from a neighbour, so one alone counts only where nothing makes new IDs.
  const other = own.isCreated && byId !== byPath ? undefined : (byPath ?? byId);
  return other ? [{ other, isSure: byId === byPath && !own.isCreated }] : [];
}

/** `PUT /favorites/{id}`, "Save this track", where a favorite has all that a track has. */
function byAcceptedId(own: Profile, profiles: Profiles): Match[] {
  return (own.isCreated ? [] : own.plan.entity.collections)
    .flatMap(({ onItem }) => onItem.filter(({ method }) => method === "POST" || method === "PUT"))
    .flatMap(({ doc }) => wordsOf(doc?.text?.split("\n")[0] ?? "").map(singular))
    .flatMap((word) => profiles.named(word) ?? [])
    .filter((other) => other !== own && shareOf(other, own, 2) === 1 && sharedFields(own, other).length > 0)
    .map((other) => ({ other, isSure: true }));
}

/** One thing under two nouns, such as a thread and a channel: they share properties that hardly anything else has. */
function byProperties(own: Profile, profiles: Profiles): Match[] {
  if (own.isCreated) return [];
  const counts = new Map<Profile, number>();
  for (const field of own.fields) {
    const holders = COMMON.test(field) ? [] : profiles.having(field);
    if (holders.length <= MAX_HOLDERS) for (const it of holders) counts.set(it, (counts.get(it) ?? 0) + 1);
  }
  // Files and folders are much alike too, so one with a path of its own has to extend the other in full.
  const isSame = (other: Profile, count: number): boolean =>
    own.isSelected
      ? count >= 4 && own.shapes.some((shape) => extendsAll(shape, other.fields))
      : count >= 2 && likeness(own, other, 3) >= 0.8;
  return [...counts]
    .filter(([other, count]) => other.isSelected && isSame(other, count) && !pointsAt(other, own))
    .map(([other]) => ({ other, isSure: false }));
}

export function matchesOf(own: Profile, profiles: Profiles): Match[] {
  return [byQualifiedNoun, byWiderNoun, byPerson, byDescription, byAcceptedId, byProperties]
    .flatMap((find) => find(own, profiles))
    .filter(({ other }) => other !== own);
}

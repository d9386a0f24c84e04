// Which property holds an object's own ID.
import { memoizedByText } from "../collections/memoized.js";
import { idStemOf, nounOf, wordsOf } from "./words.js";

const ID_NAMES = ["id", "Id", "ID", "_id"];
const ID_WORD = /^(id|uuid|guid|gid|sid|pk)(s?)$/;

export interface KeyName {
  /** "cover photo" for `coverPhotoId`, and nothing but "" for `id`. */
  readonly stem: string;
  /** The word for ID, such as "id" or "uuid". */
  readonly word: string;
  readonly isPlural: boolean;
}

/** Reads the ways to spell a key: `user_id`, `userUuids`, `idUser` and `userIdOrName`. */
export const keyNameOf: (name: string) => KeyName | undefined = memoizedByText(readKeyName);

function readKeyName(name: string): KeyName | undefined {
  if (!/id|pk/i.test(name) || name.startsWith("@")) return undefined;
  const all = wordsOf(name);
  const words = all.includes("or") ? all.slice(0, all.indexOf("or")) : all;
  const [, word, plural] = ID_WORD.exec(words.at(-1) ?? "") ?? [];
  if (word) return { stem: nounOf(words.slice(0, -1)), word, isPlural: plural === "s" };
  // `id__gt` is a filter on the ID, and no key.
  if (words[0] === "id" && !name.includes("__")) {
    const stem = nounOf(words.slice(1));
    return { stem, word: "id", isPlural: stem !== words.slice(1).join(" ") };
  }
  const stem = idStemOf(name);
  return stem === undefined ? undefined : { stem, word: "id", isPlural: /s\W*$/i.test(name) };
}

/** `noun` is that of the schema's name. Soft brands also know the rarer words for an ID. */
export function idNameOf(fields: readonly string[], noun: string, soft: boolean): string | undefined {
  const usual =
    ID_NAMES.find((id) => fields.includes(id)) ??
    fields.find((field) => noun !== "" && !field.endsWith("s") && idStemOf(field) === noun);
  if (usual || !soft) return usual;
  return fields.find((field) => {
    const key = keyNameOf(field);
    return key && !key.isPlural && (key.stem === "" || key.stem === noun);
  });
}

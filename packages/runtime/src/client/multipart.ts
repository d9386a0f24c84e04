import { isBinary } from "../blobs.js";
import { binaryOf, bytesOf, payloadOf } from "./binary.js";
import { decodeUtf8 } from "./charsets.js";
import { refuse } from "./failures.js";
import { essence, isConcrete } from "./media-types.js";
import { joinParts, withBoundary } from "./multipart-encoding.js";
import { type Field, holdsFile, holdsNestedFile, leavesOf } from "./multipart-fields.js";
import { type Part, type PartRules, partOf } from "./multipart-parts.js";
import type { BodyEncoder, ByName, Payload } from "./operation.js";
import { isContainer, isPresent, own, wellFormed } from "./values.js";

/** Fields go by their names, and the items of an array body by their indexes. `*` stands for all others. */
interface MultipartOptions {
  /** The fields that may hold a file, at any depth. */
  files?: readonly string[];
  /** The fields whose strings are JSON already. */
  jsonTexts?: readonly string[];
  /** The names that the items of an array body have in a form. */
  names?: ByName<string>;
  /** The body may also be text or bytes. */
  takesBytes?: boolean;
}

/** A form needs a name for every part, also where the spec gives none. */
function defaultName(type: string): string | undefined {
  return essence(type) === "multipart/form-data" ? "file" : undefined;
}

/** Text or bytes that begin with a boundary are multipart already. Any others become the only part. */
function wholeBody(body: unknown, type: string): Payload {
  const piece = binaryOf(body) ?? wellFormed(String(body));
  return {
    type,
    content: async (draft) => {
      const start = decodeUtf8(await bytesOf(piece.slice(0, 200)));
      const boundary = /^\s*--([\w'()+,./:=?-]{1,70})\r?\n(?:[\w-]+:|\r?\n)/.exec(start)?.[1];
      const payload = boundary
        ? payloadOf([piece], withBoundary(type, boundary))
        : joinParts([partOf(defaultName(type), piece, {})], type);
      draft.headers["content-type"] = payload.type;
      return typeof payload.content === "function" ? payload.content(draft) : payload.content;
    },
  };
}

/** A part for each property, and for each item of a property that is an array. An array body has one for each item. */
export function multipartBody(
  type?: string,
  partTypes?: ByName<string>,
  expand = (field: Field): Field[] => [field],
  { files = [], jsonTexts = [], names, takesBytes }: MultipartOptions = {},
): BodyEncoder {
  const entryFor = (table: ByName<string> | undefined, key: string): string | undefined =>
    (own(table, key) ?? own(table, "*")) as string | undefined;
  const takesFiles = (key: string): boolean => files.includes(key) || files.includes("*");
  const rulesFor = (key: string): PartRules => ({
    declared: entryFor(partTypes, key),
    takesFiles: takesFiles(key),
    isJsonText: jsonTexts.includes(key),
  });

  const partsOfField = (field: Field): Part[] => {
    const [key, value] = field;
    const isNested = holdsNestedFile(value, takesFiles(key));
    const rules = isNested ? { takesFiles: takesFiles(key) } : rulesFor(key);
    // No style can write a file.
    const fields = isNested
      ? leavesOf(field, takesFiles(key))
      : holdsFile(value, takesFiles(key))
        ? [field]
        : expand(field);
    return fields.flatMap(([name, member]) =>
      [member]
        .flat()
        .filter(isPresent)
        .map((item) => partOf(name, item, rules)),
    );
  };

  const encode: BodyEncoder = (body, contentType) => {
    if (body === null) return undefined;
    const chosen = [type, contentType].find(isConcrete) ?? "multipart/form-data";
    if (takesBytes && (typeof body === "string" || isBinary(body))) return wholeBody(body, chosen);
    if (!isContainer(body)) return refuse("must be an object");
    if (!Array.isArray(body)) return joinParts(Object.entries(body).flatMap(partsOfField), chosen);
    const items: unknown[] = Array.from(body);
    while (items.length && items.at(-1) === undefined) items.pop();
    // These parts are identified only by their position, so a missing item is sent as `null`.
    const parts = items.map((item, index) =>
      partOf(entryFor(names, `${index}`) ?? defaultName(chosen), item ?? null, rulesFor(`${index}`)),
    );
    return joinParts(parts, chosen);
  };
  encode.isNeededFor = (body) =>
    !isBinary(body) && isContainer(body) && Object.entries(body).some(([key, it]) => holdsFile(it, takesFiles(key)));
  return encode;
}

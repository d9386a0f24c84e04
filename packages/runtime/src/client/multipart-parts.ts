// Turns one value into a part of a multipart body, and chooses its content type.
import { binaryOf, type Piece } from "./binary.js";
import { encodeText } from "./charsets.js";
import { refuse } from "./failures.js";
import { essence, isConcrete, isJson } from "./media-types.js";
import { isNativeFile, type NativeFile } from "./native-files.js";
import { isContainer, toJson, toText, wellFormed } from "./values.js";

export interface Part {
  name: string | undefined;
  content: Piece | NativeFile;
  type: string | undefined;
  filename?: string;
}

/** What the spec says of a field. */
export interface PartRules {
  /** Its `contentType`: perhaps a list, perhaps with ranges. */
  declared?: string | undefined;
  /** An object with `uri`, `name` and `type` is a file here, not data. */
  takesFiles?: boolean | undefined;
  /** A string here is JSON already. */
  isJsonText?: boolean | undefined;
}

const BINARY = "application/octet-stream";

export function partOf(name: string | undefined, value: unknown, rules: PartRules): Part {
  const listed = rules.declared?.split(",").map((type) => type.trim()) ?? [];
  const concrete = listed.filter(isConcrete);
  const file = binaryOf(value) ?? (rules.takesFiles && isNativeFile(value) ? value : undefined);
  if (file) {
    const described = file as Partial<NativeFile>;
    const required = listed.length === 1 && concrete[0] !== BINARY ? concrete[0] : undefined;
    const type = required ?? (described.type || concrete[0] || BINARY);
    if (/[\r\n]/.test(type)) refuse("holds a file whose type has a line break");
    return { name, content: file, type, filename: described.name || "blob" };
  }
  const isStructured = value === null || isContainer(value);
  const type = isStructured ? (concrete.find((it) => isJson(essence(it))) ?? "application/json") : concrete[0];
  const isWritten = !isJson(essence(type)) || (rules.isJsonText && typeof value === "string");
  const text = wellFormed(isWritten ? toText(value) : toJson(value));
  const [content, sent] = type ? encodeText(text, type) : [text];
  return { name, content, type: sent };
}

// Reads a request's body as the value that the caller gave.
import { decodeText, decodeUtf8 } from "../../client/charsets.js";
import { isJson } from "../../client/media-types.js";
import type { BodyDescription, Schemas } from "../description.js";
import { alternativesOf } from "../values/accept.js";
import { type Part, splitParts } from "./multipart.js";
import { decodeForm, type Pair, readForm, splitPairs } from "./styles.js";
import { convert, jsonOrText, parseExactly } from "./text-values.js";

function fileOf(bytes: Uint8Array, type: string, name?: string): Blob {
  const content = [bytes.slice()];
  return name === undefined || typeof File === "undefined"
    ? new Blob(content, { type })
    : new File(content, name, { type });
}

function valueOfPart({ filename, type, bytes }: Part): unknown {
  if (filename !== undefined) return fileOf(bytes, type, filename);
  return isJson(type) ? jsonOrText(decodeUtf8(bytes)) : decodeUtf8(bytes);
}

function readMultipart(bytes: Uint8Array, type: string, content: BodyDescription, schemas: Schemas): unknown {
  const { recipe, fields = {} } = content;
  const parts = splitParts(bytes, type);
  if (!parts) throw new SyntaxError("the parts do not keep to the boundary");
  if (alternativesOf(recipe, schemas).some(({ kind }) => kind === "array")) return parts.map(valueOfPart);
  const pairs = parts.map((part): Pair => [part.name ?? "", valueOfPart(part)]);
  return readForm(pairs, fields, recipe, { ...schemas, decode: (text) => text });
}

/** Throws a `SyntaxError` if the bytes are not in the format of `content`. */
export function readBody(bytes: Uint8Array, type: string, content: BodyDescription, schemas: Schemas): unknown {
  const { kind, recipe, fields = {} } = content;
  if (kind === "bytes") return fileOf(bytes, type);
  if (kind === "multipart") return convert(recipe, readMultipart(bytes, type, content, schemas), true, schemas);
  const text = decodeText(bytes, type) ?? decodeUtf8(bytes);
  switch (kind) {
    case "json":
      return convert(recipe, parseExactly(text), false, schemas);
    case "lines": {
      const lines = text.split(text.startsWith("\x1e") ? "\x1e" : "\n").filter((line) => line.trim());
      return convert(recipe, lines.map(parseExactly), false, schemas);
    }
    case "form": {
      const form = readForm(splitPairs(text, "&", decodeForm), fields, recipe, { ...schemas, decode: decodeForm });
      return convert(recipe, form, true, schemas);
    }
    case "raw":
      return convert(recipe, text, true, schemas);
  }
}

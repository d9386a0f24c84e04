import { inside, keysOf, type Place } from "../diagnostics/findings.js";
import { isObject, type JsonObject } from "../load/documents.js";
import type { Encoding, Location, Media, Serialization } from "./api.js";
import { type Definitions, isComposite } from "./definitions.js";
import { essenceOf, mediaKindOf } from "./media-types.js";
import { checkSpelling, looksLikeSchema } from "./misspellings.js";
import { isTrue, type Located, type Reader, textOf } from "./reader.js";
import { referenceTo, type Schema } from "./schema.js";
import { readSchema } from "./schema-object.js";

const STYLES: { readonly [In in Location]: readonly [Serialization["style"], ...Serialization["style"][]] } = {
  path: ["simple", "label", "matrix"],
  query: ["form", "spaceDelimited", "pipeDelimited", "deepObject"],
  querystring: ["form"],
  header: ["simple"],
  cookie: ["form", "cookie"],
};

export function readSerialization(source: JsonObject, at: Place, location: Location, reader: Reader): Serialization {
  const allowed = STYLES[location];
  const written = source["style"] ?? allowed[0];
  const style = allowed.find((name) => name === written) ?? allowed[0];
  if (style !== written) {
    const message = `The style ${JSON.stringify(written)} does not apply in ${location}; "${style}" is used.`;
    reader.findings.warn("invalid-style", `${at}/style`, message, `Write one of ${allowed.join(", ")}.`);
  }
  const explode = isTrue(source["explode"] ?? (style === "form" || style === "cookie"));
  return { style, explode, allowReserved: isTrue(source["allowReserved"]) };
}

/** An inline schema in a shared response or request body is named after it, because many operations use that schema. */
export function sharedName(owner: Located, usedAt: Place, suffix: "Response" | "Body"): string | undefined {
  if (owner.at === usedAt) return undefined;
  const [section, key] = keysOf(owner.at).slice(-2);
  if (!key || (section !== "responses" && section !== "requestBodies")) return undefined;
  if (owner.at.includes("#/paths/")) return undefined;
  return key.toLowerCase().endsWith(suffix.toLowerCase()) ? key : `${key} ${suffix}`;
}

export function readBodySchema(source: unknown, at: Place, scope: Definitions, name?: string): Schema | undefined {
  if (source === undefined || source === null) return undefined;
  const deservesName = name !== undefined && isComposite(source) && isObject(source) && !("$ref" in source);
  return deservesName ? referenceTo(scope.named({ value: source, at }, name)) : readSchema(source, at, scope);
}

export function readContent(owner: Located, scope: Definitions, name?: string): Media[] {
  const map = scope.reader.object(owner.value["content"], `${owner.at}/content`);
  const content: Media[] = [];
  if (!map) return content;
  const types = Object.keys(map.value);
  const namesake = types.length === 1 ? types[0] : types.filter((type) => type.includes("json")).sort()[0];
  for (const type of types) {
    const place = inside(map.at, type);
    const { value, at } = scope.reader.object(map.value[type], place) ?? { value: {} as JsonObject, at: place };
    const isBare = value["schema"] === undefined && looksLikeSchema(value);
    if (isBare) {
      const message = 'A schema stands here without the key "schema"; it is read as if it had one.';
      scope.reader.findings.warn("misplaced-schema", place, message, 'Put it under "schema".');
    } else checkSpelling({ value, at }, "media", scope.reader);
    const isPositional = Boolean(value["prefixEncoding"] || value["itemEncoding"]);
    const readParts = isPositional ? readPositions : value["encoding"] ? readEncodings : undefined;
    content.push({
      at,
      type,
      schema: isBare
        ? readSchema(map.value[type], place, scope)
        : readBodySchema(value["schema"], `${at}/schema`, scope, type === namesake ? name : undefined),
      itemSchema: readBodySchema(value["itemSchema"], `${at}/itemSchema`, scope),
      encodings: readParts?.({ value, at }, scope.reader, type) ?? [],
      isPositional,
    });
  }
  return content;
}

function readEncodings({ value, at }: Located, reader: Reader, type: string): Encoding[] {
  // From 3.1 on, a style applies to `multipart/form-data` too, and replaces `contentType`. In other multipart bodies
  // it has no standing, and is followed only where nothing else is said.
  const prefersType =
    mediaKindOf(type) === "multipart" && (reader.hasLooseSchemas || essenceOf(type) !== "multipart/form-data");
  const place = `${at}/encoding`;
  return Object.entries(reader.object(value["encoding"], place)?.value ?? {}).flatMap(([field, source]) => {
    if (!isObject(source)) return [];
    const contentType = textOf(source["contentType"]);
    const hasStyle = "style" in source || "explode" in source || "allowReserved" in source;
    const serialization = hasStyle ? readSerialization(source, inside(place, field), "query", reader) : undefined;
    return [{ field, contentType, serialization: prefersType && contentType ? undefined : serialization }];
  });
}

function readPositions({ value, at }: Located, reader: Reader): Encoding[] {
  const prefix = reader.list(value["prefixEncoding"], `${at}/prefixEncoding`);
  const read = (field: string, entry: unknown, place: Place): Encoding => {
    const source = reader.object(entry, place);
    const partName = source && partNameOf(source, reader);
    return { field, contentType: textOf(source?.value["contentType"]), serialization: undefined, partName };
  };
  return [
    ...prefix.map((entry, index) => read(`${index}`, entry, `${at}/prefixEncoding/${index}`)),
    read("*", value["itemEncoding"], `${at}/itemEncoding`),
  ];
}

/** A part that goes by its position is named by a `Content-Disposition` header with a fixed value. */
function partNameOf({ value, at }: Located, reader: Reader): string | undefined {
  const headers = reader.object(value["headers"], `${at}/headers`);
  const key = Object.keys(headers?.value ?? {}).find((name) => name.toLowerCase() === "content-disposition");
  const header = headers && key ? reader.object(headers.value[key], inside(headers.at, key)) : undefined;
  const schema = header && reader.object(header.value["schema"], `${header.at}/schema`)?.value;
  const fixed = schema?.["const"] ?? schema?.["default"] ?? [schema?.["enum"]].flat()[0];
  const [, quoted, bare] = /;\s*name=(?:"([^"]*)"|([^\s;]+))/i.exec(textOf(fixed) ?? "") ?? [];
  return quoted ?? bare;
}

import type * as Api from "../../normalize/api.js";
import { essenceOf, mediaKindOf } from "../../normalize/media-types.js";
import { type Schema, schemaWith } from "../../normalize/schema.js";
import type { MultipartContent } from "../model.js";
import { flatten, possibleTypes } from "../schemas/all-of.js";
import type { SchemaConverter } from "../schemas/index.js";
import { ANY_OBJECT, NONE } from "../shape.js";
import { payloadOf } from "./payload.js";

/** The schemas that speak of a value, in any of its alternatives. */
function atomsOf(schemas: readonly Schema[]): Schema[] {
  const atoms = new Set(flatten(schemas).atoms);
  for (const { choices = [] } of atoms) {
    for (const atom of flatten(choices.flatMap(({ members }) => members)).atoms) atoms.add(atom);
  }
  return [...atoms];
}

/** The fields, or the positions, whose value or whose list's items pass a test. */
function fieldsWhere(schema: Schema | undefined, test: (atom: Schema) => boolean): string[] {
  const fields = atomsOf(schema ? [schema] : []).flatMap(({ properties = [], prefixItems = [] }) => [
    ...properties,
    ...prefixItems.map((item, index) => [`${index}`, item] as const),
  ]);
  const passing = fields.filter(([, field]) => {
    const own = atomsOf([field]);
    return [...own, ...atomsOf(own.flatMap(({ items }) => items ?? []))].some(test);
  });
  return [...new Set(passing.map(([name]) => name))];
}

/** A string that holds a document, such as CSV. Django REST framework describes a file by the URL that it will have. */
function standsForFile({ format, contentMediaType, contentEncoding }: Schema): boolean {
  return format === "uri" || (contentMediaType !== undefined && !contentEncoding);
}

function partTypesOf({ encodings, schema, isPositional }: Api.Media): [string, string][] {
  const files = encodings.some((it) => it.serialization) ? fieldsWhere(schema, (it) => it.format === "binary") : [];
  return encodings.flatMap(({ field, contentType = "", serialization }) => {
    // A style replaces the content type, but cannot write a file.
    if (serialization && !files.includes(field)) return [];
    // A list or a wildcard leaves the choice to the file.
    if (/^[ -~]+$/.test(contentType) && !/[*,]/.test(contentType)) return [[field, contentType]];
    // A position without a type must not get that of the later ones.
    return isPositional && field !== "*" ? [[field, ""]] : [];
  });
}

export function multipartContent(media: Api.Media, converter: SchemaConverter): MultipartContent {
  const { at, encodings, itemSchema, isPositional } = media;
  const essence = essenceOf(media.type);
  const type = essence.includes("*") ? "multipart/form-data" : essence;
  const isList = itemSchema || (isPositional && payloadOf(media.schema) === "anything");
  const list = schemaWith(at, { types: ["array"], items: itemSchema, allOf: media.schema && [media.schema] });
  const schema = isList ? list : media.schema;
  const payload = payloadOf(schema);
  const hasParts = payload === "object" || payload === "structure";
  const takesBytes = payload !== "object" && payload !== "anything" && !isList && !isPositional;
  const partNames = encodings.flatMap(({ field, partName }): [string, string][] =>
    partName ? [[field, partName]] : [],
  );

  const isUnnamed = hasParts ? schema && !possibleTypes(schema)?.includes("object") : takesBytes;
  if (isUnnamed && type === "multipart/form-data" && partNames.length === 0) {
    const message = 'The parts of a form need names, and this schema gives none; each is sent as "file".';
    converter.findings.warn("untyped-media", at, message, "Describe an object with a property for each field.");
  }
  for (const { field, contentType = "" } of encodings) {
    if (mediaKindOf(contentType) !== "multipart") continue;
    const message = `There is no encoder for the nested ${contentType} of the part ${field}; an object or a list is sent as JSON.`;
    converter.findings.warn("untyped-media", at, message, "Encode that part yourself, and give it as bytes.");
  }
  const partTypes = partTypesOf({ ...media, schema });
  const hasJsonPart = partTypes.some(([, partType]) => mediaKindOf(partType) === "json");
  return {
    kind: "multipart",
    type,
    shape: schema && hasParts ? converter.shapeOf(schema) : takesBytes ? { kind: "never" } : ANY_OBJECT,
    partTypes,
    partNames,
    fields: encodings.flatMap(({ field, serialization }) =>
      serialization ? { name: field, serialization, json: false } : [],
    ),
    jsonTexts: hasJsonPart ? fieldsWhere(schema, (it) => it.format === "json" || it.contentSchema !== undefined) : NONE,
    files: fieldsWhere(schema, standsForFile),
    takesBytes,
  };
}

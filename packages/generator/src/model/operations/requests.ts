import type * as Api from "../../normalize/api.js";
import { essenceOf, mediaKindOf } from "../../normalize/media-types.js";
import type { Body, FormEncoding, Parameter, RequestContent } from "../model.js";
import { flatten } from "../schemas/all-of.js";
import type { SchemaConverter } from "../schemas/index.js";
import { ANY_OBJECT, NONE, type Shape, STRING, UNKNOWN } from "../shape.js";
import { multipartContent } from "./multipart.js";
import { payloadOf } from "./payload.js";

const JSON_TYPE = "application/json";
const SET_BY_CLIENT = new Set(["accept", "authorization", "content-type", "content-length"]);
const PREFERENCE: readonly RequestContent["kind"][] = ["json", "form", "multipart", "lines", "raw", "bytes", "opaque"];

export function parametersOf(operation: Api.Operation, converter: SchemaConverter): Parameter[] {
  // The specification says to ignore this one, and the body's encoder sets it.
  const isIgnored = (it: Api.Parameter): boolean => it.in === "header" && it.name.toLowerCase() === "content-type";
  const parameters = operation.body ? operation.parameters.filter((it) => !isIgnored(it)) : operation.parameters;
  return parameters.map((parameter) => {
    const { name, at, doc, serialization, schema } = parameter;
    const header = parameter.in === "header" ? name.toLowerCase() : "";
    const isCredential = operation.security.some((all) =>
      all.some(
        (scheme) =>
          scheme.kind === "apiKey" && scheme.in === parameter.in && scheme.key.toLowerCase() === name.toLowerCase(),
      ),
    );
    const isSetElsewhere = isCredential || SET_BY_CLIENT.has(header);
    const shape = converter.shapeOf(schema);
    const payload = payloadOf(schema);
    return {
      name,
      at,
      in: parameter.in,
      required: parameter.required && !isSetElsewhere,
      doc,
      shape,
      serialization,
      isScalar: payload === "string" || payload === "scalar",
      encoding: encodingOf(parameter),
    };
  });
}

function encodingOf({ in: location, media }: Api.Parameter): Parameter["encoding"] {
  const kind = media && mediaKindOf(media.type);
  if (kind === "json") return { kind };
  if (location !== "querystring") return { kind: "style" };
  return !media || kind === "form" ? formEncoding(media) : { kind: "text" };
}

function formEncoding(media: Api.Media | undefined): FormEncoding {
  const fields = (media?.encodings ?? NONE).flatMap(({ field, serialization, contentType }) => {
    const json = !serialization && contentType !== undefined && mediaKindOf(contentType) === "json";
    if (!serialization && !json) return [];
    return {
      name: field,
      json,
      serialization: serialization ?? ({ style: "form", explode: true, allowReserved: false } as const),
    };
  });
  return { kind: "form", fields };
}

export function bodyOf({ body, method }: Api.Operation, converter: SchemaConverter): Body | undefined {
  if (!body || body.content.length === 0) return undefined;
  if (method === "GET" || method === "HEAD") {
    const isEmpty = ({ schema }: Api.Media): boolean =>
      !schema || (schema.properties?.size === 0 && !schema.allOf && !schema.choices);
    if (!body.content.every(isEmpty)) {
      const message = `fetch cannot send a body with ${method}; the operation is generated without it.`;
      converter.findings.warn("unsendable-body", body.at, message, "Move it to the query, or use POST.");
    }
    return undefined;
  }
  const rank = ({ kind, type }: RequestContent): number => PREFERENCE.indexOf(kind) * 2 + Number(type !== JSON_TYPE);
  const byType = new Map<string, RequestContent>();
  // A wildcard comes last, so that it does not stand in for a type that is declared itself.
  for (const media of [...body.content].sort((a, b) => Number(a.type.includes("*")) - Number(b.type.includes("*")))) {
    const content = contentOf(media, converter);
    if (!byType.has(content.type)) byType.set(content.type, content);
  }
  const contents = [...byType.values()].sort((a, b) => rank(a) - rank(b));
  const [first] = body.content;
  if (contents[0]?.kind === "opaque" && first && ["object", "structure"].includes(payloadOf(first.schema))) {
    const message = `There is no encoder for ${contents[0].type}; the body is typed as text or bytes.`;
    converter.findings.warn("untyped-media", first.at, message, "Serialize it yourself, or offer JSON too.");
  }
  return { at: body.at, required: body.required, doc: body.doc, contents };
}

function contentOf(media: Api.Media, converter: SchemaConverter): RequestContent {
  const kind = mediaKindOf(media.type);
  if (kind === "multipart") return multipartContent(media, converter);
  const essence = essenceOf(media.type);
  // Parameters such as a version are sent as declared.
  const isSendable = media.type.toLowerCase().startsWith(essence) && /^[ -+\--~]+$/.test(media.type);
  const type = isSendable ? media.type.trim() : essence;
  const payload = payloadOf(media.schema);
  const shape = (fallback: Shape): Shape =>
    media.schema && payload !== "anything" ? converter.shapeOf(media.schema) : fallback;
  const hasFields = payload === "object" || payload === "anything";

  if (payload === "binary") return { kind: "bytes", type, shape: UNKNOWN };
  if (kind === "json" || (kind === "wildcard" && payload !== "anything")) {
    const whole = media.schema ? converter.shapeOf(media.schema) : UNKNOWN;
    return { kind: "json", type: type.includes("*") ? JSON_TYPE : type, shape: whole, tagProperties: NONE };
  }
  if (kind === "form" && hasFields) return { ...formEncoding(media), type, shape: shape(ANY_OBJECT) };
  if (kind === "lines" && (media.itemSchema || payload === "object" || payload === "structure")) {
    const listed = media.schema && flatten([media.schema]).atoms.find((atom) => atom.items)?.items;
    const item = media.itemSchema ?? listed ?? media.schema;
    return {
      kind,
      type,
      shape: {
        kind: "array",
        prefix: NONE,
        required: 0,
        items: item ? converter.shapeOf(item) : UNKNOWN,
        constraints: NONE,
      },
    };
  }
  if ((kind === "text" || kind === "form") && (payload === "string" || payload === "scalar"))
    return { kind: "raw", type, shape: shape(STRING) };
  if (essence === "text/plain" && payload !== "anything")
    return { kind: "json", type, shape: shape(UNKNOWN), tagProperties: NONE };
  return {
    kind: kind === "binary" && (payload === "anything" || payload === "structure") ? "bytes" : "opaque",
    type,
    shape: UNKNOWN,
  };
}

// Converts what Swagger 2.0 writes differently: body parameters, `consumes` and `produces`, and `schemes`, `host` and
// `basePath`.
import { isObject, type JsonObject } from "../load/documents.js";
import type { Location, Media, RequestBody, Serialization, Server } from "./api.js";
import { readBodySchema } from "./content.js";
import type { Definitions } from "./definitions.js";
import { docOf, isTrue, type Located, textOf } from "./reader.js";
import { type Schema, schemaWith } from "./schema.js";
import { readSchema } from "./schema-object.js";

const DELIMITED = new Map<unknown, Serialization["style"]>([
  ["ssv", "spaceDelimited"],
  ["pipes", "pipeDelimited"],
  ["tsv", "tabDelimited"],
]);
const SEPARATORS = new Map<unknown, string>([
  ["ssv", " "],
  ["pipes", "|"],
  ["tsv", "\t"],
]);
const FORM = "application/x-www-form-urlencoded";
const MULTIPART = "multipart/form-data";

export function collectionFormatOf(source: JsonObject, location: Location): Serialization {
  const format = source["collectionFormat"];
  const style = DELIMITED.get(format) ?? (location === "query" ? "form" : "simple");
  const explode = location === "query" && (format === "multi" || source["type"] !== "array");
  const inner = new Set<JsonObject>();
  for (let items = source["items"]; isObject(items) && items["type"] === "array"; items = items["items"]) {
    // A YAML alias can make a list its own item.
    if (inner.has(items)) break;
    inner.add(items);
  }
  const innerSeparators = [...inner].map((items) => SEPARATORS.get(items["collectionFormat"]) ?? ",");
  return { style, explode, allowReserved: false, ...(inner.size > 0 && { innerSeparators }) };
}

export function swaggerServer(root: JsonObject, schemes: unknown = root["schemes"]): Server | undefined {
  const [host, basePath] = [textOf(root["host"]), textOf(root["basePath"])];
  if (!host && !basePath) return undefined;
  const isPlain = Array.isArray(schemes) && schemes.includes("http") && !schemes.includes("https");
  const origin = !host ? "" : host.includes("://") ? host : `${isPlain ? "http" : "https"}://${host}`;
  return { url: origin.replace(/\/$/, "") + (basePath?.replace(/^\/?/, "/") ?? ""), variables: [] };
}

function mediaTypes(key: "consumes" | "produces", operation: JsonObject, scope: Definitions): string[] {
  const types = operation[key] ?? scope.reader.documents.root[key];
  return [types ?? []].flat().map(String);
}

function spread(types: readonly string[], at: string, schema: Schema | undefined): Media[] {
  const fallback = schema?.format === "binary" ? "application/octet-stream" : "application/json";
  return (types.length > 0 ? types : [fallback]).map((type) => ({
    at,
    type,
    schema,
    itemSchema: undefined,
    encodings: [],
  }));
}

export function swaggerContent(response: Located, operation: JsonObject, scope: Definitions, name?: string): Media[] {
  const schema = readBodySchema(response.value["schema"], `${response.at}/schema`, scope, name);
  if (!schema) return [];
  const types = mediaTypes("produces", operation, scope);
  // `produces` applies to all responses. When it names a download type, an error response with an object schema is
  // still read as JSON.
  const isStructured = schema.ref || schema.properties || schema.allOf || schema.items;
  const hasNoFit = isStructured && !types.some((type) => /json|xml|yaml|\*|^text\//.test(type));
  return spread(hasNoFit ? [] : types, response.at, schema);
}

export function isBodyParameter({ value }: Located): boolean {
  return value["in"] === "body" || value["in"] === "formData";
}

export function swaggerBody(
  parts: readonly Located[],
  operation: Located,
  scope: Definitions,
): RequestBody | undefined {
  const types = mediaTypes("consumes", operation.value, scope);
  const body = parts.find(({ value }) => value["in"] === "body");
  if (body) {
    for (const { value, at } of parts.filter((part) => part !== body)) {
      const message = `The form field "${value["name"]}" cannot be sent beside a body parameter; it is left out.`;
      scope.reader.findings.warn("invalid-parameter", at, message, "Make the body parameter a formData one too.");
    }
    const content = spread(types, body.at, readBodySchema(body.value["schema"], `${body.at}/schema`, scope));
    return { at: body.at, required: isTrue(body.value["required"]), doc: docOf(body.value), content };
  }
  if (parts.length === 0) return undefined;
  const fields = parts.map(({ value, at }) => ({ name: String(value["name"]), value, at }));
  const properties = new Map(
    fields.map(({ name, value, at }) => [name, readSchema(value["schema"] ?? value, at, scope)]),
  );
  const required = fields.filter(({ value }) => isTrue(value["required"])).map(({ name }) => name);
  const { at } = operation;
  const schema = schemaWith(at, { types: ["object"], properties, required });
  const encodings = fields
    .filter(({ value }) => value["type"] === "array")
    .map(({ name, value }) => ({
      field: name,
      contentType: undefined,
      serialization: collectionFormatOf(value, "query"),
    }));
  const hasFile = [...properties.values()].some((field) => (field.items ?? field).format === "binary");
  const forms = hasFile ? [MULTIPART] : types.filter((type) => type.startsWith(FORM) || type.startsWith(MULTIPART));
  const content = spread(forms.length > 0 ? forms : [FORM], at, schema).map((media) => ({ ...media, encodings }));
  return { at, required: required.length > 0, doc: undefined, content };
}

import type * as Api from "../../normalize/api.js";
import { essenceOf, mediaKindOf, otherCharsetOf, parametersOf } from "../../normalize/media-types.js";
import type { Schema } from "../../normalize/schema.js";
import type { Response, ResponseContent, ResponseHeader } from "../model.js";
import { byText } from "../names.js";
import { flatten, possibleTypes } from "../schemas/all-of.js";
import type { SchemaConverter } from "../schemas/index.js";
import { NONE, STRING, UNKNOWN } from "../shape.js";
import { allowsString, payloadOf } from "./payload.js";

const ANY_BODY: ResponseContent = { kind: "anyBody", type: "*/*", shape: UNKNOWN };
const PREFERENCE: readonly ResponseContent["kind"][] = [
  "json",
  "jsonOrText",
  "events",
  "lines",
  "text",
  "blob",
  "anyBody",
];

export const SEPARATORS: { readonly [Style in Api.Serialization["style"]]?: string } = {
  spaceDelimited: " ",
  pipeDelimited: "|",
  tabDelimited: "\t",
};

export function isSuccess({ status }: { readonly status: string }): boolean {
  return status.startsWith("2");
}

/** What stands for the success of an operation that declares none. */
function impliedSuccesses(responses: readonly Api.Response[]): Api.Response[] {
  // fetch follows a 303, so JSON under it describes what the caller then gets. Its headers are never seen.
  const followed = responses.find(({ status }) => status === "303");
  const isTyped = followed?.content.some(({ type, schema }) => schema && mediaKindOf(type) === "json");
  return followed && isTyped
    ? [{ ...followed, headers: NONE }]
    : responses.filter(({ status }) => status === "default");
}

export class ResponseBuilder {
  readonly #converter: SchemaConverter;
  readonly #successes = new Map<readonly Api.Media[], readonly ResponseContent[]>();
  readonly #failures = new Map<readonly Api.Media[], readonly ResponseContent[]>();

  constructor(converter: SchemaConverter) {
    this.#converter = converter;
  }

  responsesOf({ responses, method, at }: Api.Operation): Response[] {
    const build = (response: Api.Response, status: string): Response => {
      const hasNoBody = method === "HEAD" || ["204", "205", "304"].includes(response.status);
      const declared = hasNoBody ? NONE : this.#contentsOf(response.content, status.startsWith("2"));
      // A response that declares no body often has one. Beside a typed success, `unknown` would swallow that type.
      const isEmpty = hasNoBody || (status.startsWith("2") && successes.some(({ content }) => content.length > 0));
      const contents = declared.length > 0 || isEmpty ? declared : [ANY_BODY];
      const headers = response.headers.map((header) => this.#header(header));
      return { at: response.at, status, declaredAs: response.status, contents, headers };
    };
    const declared = responses.filter(isSuccess);
    const successes = declared.length > 0 ? declared : impliedSuccesses(responses);
    const built = [
      ...successes.map((response) => build(response, successes.length === 1 ? "2XX" : response.status)),
      // fetch never shows an interim response.
      ...responses.filter(({ status }) => !/^[12]/.test(status)).map((response) => build(response, response.status)),
    ];
    if (successes.length === 0) {
      const message = "The operation declares no successful response; the data of one is unknown.";
      if (!responses.some(({ status }) => /^[13]/.test(status)))
        this.#converter.findings.warn("no-success", at, message, "Add a 2xx response.");
      built.push({ at, status: "2XX", declaredAs: "", contents: method === "HEAD" ? NONE : [ANY_BODY], headers: NONE });
    }
    return built.sort((a, b) => byText(a.status, b.status));
  }

  #contentsOf(content: readonly Api.Media[], succeeds: boolean): readonly ResponseContent[] {
    if (content.length === 0) return NONE;
    const built = succeeds ? this.#successes : this.#failures;
    const known = built.get(content);
    if (known) return known;
    const only = content.length === 1 && !content[0]?.type.includes(";") ? content[0] : undefined;
    const contents = only ? [this.#content(only, succeeds)] : this.#preferred(content, succeeds);
    built.set(content, contents);
    return contents;
  }

  /** The media types that are worth asking for, the best first. */
  #preferred(content: readonly Api.Media[], succeeds: boolean): ResponseContent[] {
    const hasJson = content.some(({ type, schema }) => mediaKindOf(type) === "json" && payloadOf(schema) !== "binary");
    // When JSON is offered, another format of the same data, such as XML, is not requested, since it could only be
    // typed as text.
    const isOtherFormat = ({ type, schema }: Api.Media): boolean =>
      !["json", "lines", "events"].includes(mediaKindOf(type)) &&
      (["object", "structure", "scalar"].includes(payloadOf(schema)) ||
        (payloadOf(schema) === "anything" && /xml$|^\*/.test(essenceOf(type))));
    const wanted = content.filter((media) => !hasJson || !isOtherFormat(media));
    const rank = ({ kind, type }: ResponseContent): number =>
      PREFERENCE.indexOf(kind) * 4 + Number(essenceOf(type) !== "application/json") * 2 + Number(type.includes(";"));
    const withParameters = (media: Api.Media): ResponseContent => {
      const content = this.#content(media, succeeds);
      if (!media.type.includes(";") || content.type !== essenceOf(media.type)) return content;
      const charset = ["json", "jsonOrText", "text"].includes(content.kind) && otherCharsetOf(media.type);
      const parameters = content.type.includes("*") ? "" : parametersOf(media.type);
      return { ...content, type: content.type + parameters, ...(charset && { charset }) };
    };
    const sorted = wanted.map(withParameters).sort((a, b) => rank(a) - rank(b));
    return sorted.filter(({ type }, index) => sorted.findIndex((other) => other.type === type) === index);
  }

  #content(media: Api.Media, succeeds: boolean): ResponseContent {
    const converter = this.#converter;
    const kind = mediaKindOf(media.type);
    const type = essenceOf(media.type);
    const payload = payloadOf(media.schema);
    const shapeOf = (schema: Schema | undefined): ResponseContent["shape"] =>
      schema ? converter.shapeOf(schema) : UNKNOWN;
    const json = (type: string): ResponseContent => ({
      kind: "json",
      type,
      shape: shapeOf(media.schema),
      allowsString: payload !== "object" && allowsString(media.schema),
    });
    if ((kind === "events" || kind === "lines") && !succeeds && !media.itemSchema) {
      const isJson = payload === "object" || payload === "structure";
      return isJson ? json("application/json") : ANY_BODY;
    }
    if (kind === "events") return { kind, type, shape: shapeOf(media.itemSchema), data: media.eventData ?? "text" };
    if (kind === "lines") return { kind, type, shape: shapeOf(media.itemSchema) };
    // springdoc writes a `byte[]` download like this.
    const isBytes = kind === "wildcard" && media.schema?.format === "byte";
    if (payload === "binary" || isBytes) return { kind: "blob", type, shape: UNKNOWN };
    if (kind === "wildcard" && payload === "anything") return { ...ANY_BODY, type };
    if (kind === "wildcard" && payload === "string") return { kind: "jsonOrText", type, shape: shapeOf(media.schema) };
    const isTyped = payload !== "anything" && payload !== "string";
    if (kind === "json" || kind === "wildcard" || (type === "text/plain" && isTyped)) return json(type);
    // Swagger gave all of an operation's responses one media type, and specs converted from it still do.
    if (kind === "binary" && isTyped && !succeeds) return json("application/json");
    const isText = kind === "text" || kind === "form";
    if (isTyped && (isText || media.schema?.properties || media.schema?.ref)) {
      const message = `There is no decoder for ${type}; the body is given as ${isText ? "text" : "a Blob"}.`;
      converter.findings.warn("untyped-media", media.at, message, "Parse it yourself, or offer JSON too.");
    }
    return isText
      ? { kind: "text", type, shape: payload === "string" ? shapeOf(media.schema) : STRING }
      : { kind: "blob", type, shape: UNKNOWN };
  }

  #header({ name, at, doc, schema, media, serialization }: Api.Parameter): ResponseHeader {
    const converter = this.#converter;
    if (media && mediaKindOf(media.type) === "json")
      return { name, at, doc, shape: converter.shapeOf(schema), reading: "json", separator: undefined };
    const { atoms } = flatten([schema]);
    const items = possibleTypes(schema)?.includes("array") ? atoms.find((atom) => atom.items)?.items : undefined;
    const types = possibleTypes(items ?? schema)
      ?.filter((type) => type !== "null")
      .join();
    const isBig =
      converter.bigints &&
      flatten([items ?? schema]).atoms.some(({ format, values }) => /^u?int64$/.test(format ?? "") && !values);
    const reading = headerReading(types, isBig);
    const isTyped = reading !== "string" || types === "string";
    return {
      name,
      at,
      doc,
      shape: isTyped ? converter.shapeOf(schema) : STRING,
      reading,
      separator: isTyped && items ? (SEPARATORS[serialization.style] ?? ",") : undefined,
    };
  }
}

function hasOnlyJson(response: Response): boolean {
  const { contents } = response;
  const only = contents.length === 1 ? contents[0] : undefined;
  if (!only) return contents.length === 0;
  return only === ANY_BODY ? !isSuccess(response) : only.kind === "json" && only.type === "application/json";
}

/** Asks for the preferred type of each success, then for the others, and for the JSON types of the failures. */
export function acceptOf(responses: readonly Response[]): string {
  const successes = responses.filter(isSuccess);
  if (responses.every(hasOnlyJson) && successes.some(({ contents }) => contents.length > 0)) return "application/json";
  const weights = new Map<string, string>();
  const add = (type: string, weight: string): unknown => weights.has(type) || weights.set(type, weight);
  for (const { contents } of successes) if (contents[0] && contents[0] !== ANY_BODY) add(contents[0].type, "");
  if (weights.size === 0) return "*/*";
  const isJson = successes.every(({ contents }) => contents.length === 0 || contents[0]?.kind === "json");
  for (const { contents } of successes) for (const { type, kind } of contents) if (kind !== "json") add(type, ";q=0.9");
  for (const { contents } of responses) {
    if (contents[0]?.kind === "json" && !contents[0].type.includes("*")) add(contents[0].type, isJson ? "" : ";q=0.8");
  }
  // A server that would give anything is asked for the JSON that we are going to parse.
  const all = [...weights].map(([type, weight]) =>
    isJson && !weight && type.includes("*") ? "application/json, */*;q=0.8" : type + weight,
  );
  return [...new Set(all.flatMap((entry) => entry.split(", ")))].join(", ");
}

/** `types` is the header's types joined by commas, so a header of several is read as a string. */
function headerReading(types: string | undefined, isBig: boolean): ResponseHeader["reading"] {
  if (types === "integer") return isBig ? "bigint" : "number";
  return types === "number" || types === "boolean" ? types : "string";
}

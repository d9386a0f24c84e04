// The runtime's function that writes a body, or a whole query string.
import type { Body, FormEncoding, MultipartContent, NullPlace, Parameter, RequestContent } from "../model/model.js";
import { otherCharsetOf } from "../normalize/media-types.js";
import { entry, literal, record } from "./encoders.js";
import { bracketed } from "./layout.js";
import { serializer } from "./parameter-styles.js";
import { call } from "./runtime-calls.js";

function fieldStyles({ fields }: Pick<FormEncoding, "fields">, indent: string): string {
  return bracketed(
    "{",
    fields.map(({ name, serialization, json }) => entry(name, serializer(serialization, "query", json))),
    indent,
  );
}

function multipartEncoder(content: MultipartContent, indent: string): string {
  const { type, partTypes, partNames, fields, files, jsonTexts, takesBytes } = content;
  const table = (entries: MultipartContent["partTypes"]): string =>
    record(entries.map(([key, it]) => [key, literal(it)]));
  const options: [string, string][] = [
    ["files", literal(files)],
    ["jsonTexts", literal(jsonTexts)],
    ["names", table(partNames)],
    ["takesBytes", literal(takesBytes)],
  ];
  return call(
    "multipartBody",
    literal(type),
    table(partTypes),
    fields.length > 0 ? call("styledParts", fieldStyles(content, indent)) : "",
    record(options.filter(([, value]) => !["[]", "{}", "false"].includes(value))),
  );
}

function encoderOf(content: RequestContent, indent: string): string {
  const type = literal(content.type);
  const inCharset = (encoder: string): string => (otherCharsetOf(content.type) ? call("inCharset", encoder) : encoder);
  switch (content.kind) {
    case "json":
      return inCharset(call("jsonBody", type, literal(content.tagProperties)));
    case "form":
      return call("formBody", fieldStyles(content, indent));
    case "multipart":
      return multipartEncoder(content, indent);
    case "lines":
      return inCharset(call("linesBody", type));
    default:
      return call("rawBody", type);
  }
}

function nullPlace({ omit, members, rest }: NullPlace): string {
  const table = record(members.map(([name, place]) => [name, `${place}`]));
  const more = rest !== undefined ? [table, rest] : members.length > 0 ? [table] : [];
  return `[${[literal(omit), ...more].join(", ")}]`;
}

export function bodyEncoder({ contents, omittedNulls }: Body): string {
  const encoder = contentsEncoder(contents);
  return omittedNulls ? call("omitNulls", bracketed("[", omittedNulls.map(nullPlace), "      "), encoder) : encoder;
}

function contentsEncoder(contents: Body["contents"]): string {
  const [only] = contents;
  if (only && contents.length === 1) return encoderOf(only, "      ");
  return call(
    "bodyByType",
    bracketed(
      "{",
      contents.map((content) => entry(content.type, encoderOf(content, "        "))),
      "      ",
    ),
  );
}

export function querystringEncoder({ encoding }: Parameter): string {
  if (encoding.kind === "form") return call("formQuery", fieldStyles(encoding, "      "));
  return encoding.kind === "json" ? "$.jsonQuery" : "$.textQuery";
}

import { isObject } from "../../../load/documents.js";
import type { Operation, Parameter } from "../../../model/model.js";
import { SEPARATORS } from "../../../model/operations/responses.js";

export interface LiveRequest {
  readonly url: URL;
  readonly headers: Readonly<Record<string, string>>;
}

/** Half of a surrogate pair would make `encodeURIComponent` throw. */
const encode = (text: string): string => encodeURIComponent(Buffer.from(text).toString());
const textOf = (value: unknown): string => (typeof value === "object" ? JSON.stringify(value) : String(value));

/** The request for an operation under `base`, whose origin it cannot leave. */
export function requestFor(operation: Operation, values: ReadonlyMap<Parameter, unknown>, base: URL): LiveRequest {
  const headers: Record<string, string> = { accept: operation.accept };
  const query = base.search ? [base.search.slice(1)] : [];
  let template = operation.url;
  for (const [parameter, value] of values) {
    const { name, serialization, encoding } = parameter;
    const { style, explode, spansSegments } = serialization;
    const isStyled = encoding.kind !== "json";
    const parts =
      isStyled && typeof value === "object" ? (isObject(value) ? Object.entries(value) : [value]).flat() : [value];
    const texts = parts.map(isStyled ? textOf : (it) => JSON.stringify(it));
    const joined = texts.map(encode).join(SEPARATORS[style] ? encode(SEPARATORS[style]) : ",");
    if (parameter.in === "path") {
      const lead = style === "label" ? "." : style === "matrix" ? `;${encode(name)}=` : "";
      const text = spansSegments && !joined.includes("..") ? joined.replaceAll("%2F", "/") : joined;
      template = template.replaceAll(`{${name}}`, () => lead + text);
    } else if (parameter.in === "header") headers[name.toLowerCase()] = texts.join().replace(/[^ -~]/g, encode);
    else if (parameter.in === "cookie") headers.cookie = [headers.cookie ?? [], `${name}=${joined}`].flat().join("; ");
    else if (isStyled && isObject(value) && (explode || style === "deepObject")) {
      for (const [key, member] of Object.entries(value)) {
        query.push(`${encode(style === "deepObject" ? `${name}[${key}]` : key)}=${encode(textOf(member))}`);
      }
    } else query.push(...(explode ? texts.map(encode) : [joined]).map((text) => `${encode(name)}=${text}`));
  }
  const [path = "", fixed] = template.replace(/#.*/, "").split("?");
  const url = new URL(base.origin);
  url.pathname = base.pathname.replace(/\/$/, "") + path;
  url.search = [...(fixed ? [fixed] : []), ...query].join("&");
  return { url, headers };
}

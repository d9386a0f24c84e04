// Written by hand: FormData cannot give a part a content type without also giving it a filename, which makes
// servers take a JSON part for an upload.
import { asBlob } from "./bodies.js";
import { refuse } from "./failures.js";
import { essence, isConcrete, isJson } from "./media-types.js";
import type { BodyEncoder, ByName, Style, Styles } from "./operation.js";
import { isContainer, isPresent, own, toText, wellFormed } from "./values.js";

const BINARY = "application/octet-stream";

/** Quotes a name as browsers do, so that it cannot end its header. */
function quote(name: string): string {
  return `"${wellFormed(name).replace(/["\r\n]/g, encodeURIComponent)}"`;
}

/** `declared` is the spec's `contentType` for the part: perhaps a list, perhaps with ranges. */
function partType(value: unknown, blob: Blob | undefined, declared: string | undefined): string | undefined {
  const listed = declared?.split(",").map((type) => type.trim()) ?? [];
  const concrete = listed.filter(isConcrete);
  if (blob) {
    const required = listed.length === 1 && concrete[0] !== BINARY ? concrete[0] : undefined;
    return required ?? (blob.type || concrete[0] || BINARY);
  }
  return isContainer(value) ? (concrete.find((type) => isJson(essence(type))) ?? "application/json") : concrete[0];
}

function part(name: string | undefined, value: unknown, declared: string | undefined): (string | Blob)[] {
  const blob = asBlob(value);
  const type = partType(value, blob, declared);
  const filename = blob ? `; filename=${quote((blob as { name?: string }).name || "blob")}` : "";
  return [
    name === undefined ? "" : `Content-Disposition: form-data; name=${quote(name)}${filename}\r\n`,
    type ? `Content-Type: ${type}\r\n\r\n` : "\r\n",
    blob ?? wellFormed(toText(value)),
  ];
}

type Field = [name: string, value: unknown];

function holdsFile(value: unknown): boolean {
  return [value].flat().some((item) => item instanceof Blob || item instanceof ArrayBuffer || ArrayBuffer.isView(item));
}

/** Turns a field that has a style into the pairs that a form would hold. Files stay as they are. */
export function styledParts(styles: Styles): (field: Field) => Field[] {
  return ([name, value]) => {
    const style = own(styles, name) as Style | undefined;
    if (!style || !isPresent(value) || holdsFile(value)) return [[name, value]];
    // Parts are not percent-encoded. This escape only keeps the text apart from the style's own delimiters.
    const encode = (text: string): string => text.replace(/[%=]/g, (sign) => (sign === "%" ? "%u" : "%3D"));
    const decode = (text: string): string => text.replace(/%[\dA-F]{2}/g, decodeURIComponent).replaceAll("%u", "%");
    return style(value, name, encode, "query").map((pair) => pair.split("=").map(decode) as Field);
  };
}

/** A part for each property, and for each item of a property that is an array. An array body has unnamed parts. */
export function multipartBody(
  type?: string,
  partTypes?: ByName<string>,
  expand = (field: Field): Field[] => [field],
): BodyEncoder {
  return (body, contentType) => {
    if (body === null) return undefined;
    if (!isContainer(body)) return refuse("must be an object");
    const boundary = `boundary-${crypto.getRandomValues(new Uint32Array(4)).join("")}`;
    const fields = Object.entries(body).flatMap(expand);
    const pieces = fields.flatMap(([key, field]) => {
      const name = Array.isArray(body) ? undefined : key;
      const values: unknown[] = name !== undefined && Array.isArray(field) ? field : [field];
      const declared = own(partTypes, key) as string | undefined;
      return values.filter(isPresent).flatMap((value) => [`--${boundary}\r\n`, ...part(name, value, declared), "\r\n"]);
    });
    const chosen = [type, contentType].find(isConcrete) ?? "multipart/form-data";
    return {
      content: new Blob([...pieces, `--${boundary}--\r\n`]),
      type: `${chosen.replace(/;\s*boundary=[^;]*/i, "")}; boundary=${boundary}`,
    };
  };
}

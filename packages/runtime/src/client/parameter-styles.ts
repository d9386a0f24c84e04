// The styles of the specification's "Style Examples" table. As in RFC 6570, an empty list or object is left out.
import { refuse } from "./failures.js";
import type { Encode, Style } from "./operation.js";
import { isContainer, isPresent, toJson, toText } from "./values.js";

/** `[text]` for a scalar and for each item of an array, `[key, text]` for each property of an object. */
function members(value: unknown, encode: Encode): string[][] {
  if (!isContainer(value)) return [[encode(toText(value))]];
  return Object.entries(value)
    .filter(([, member]) => isPresent(member))
    .map(([key, member]) => (Array.isArray(value) ? [member] : [key, member]).map((part) => encode(toText(part))));
}

function join(pieces: string[], separator: string, prefix = ""): string[] {
  return pieces.length ? [prefix + pieces.join(separator)] : [];
}

function assignments(value: unknown, encode: Encode): string[] {
  return members(value, encode).map((member) => member.join("="));
}

function delimited(value: unknown, name: string, encode: Encode, separator: string): string[] {
  return join(members(value, encode).flat(), separator, `${encode(name)}=`);
}

/** A matrix parameter with an empty value has no equals sign. */
function matrixPair(pair: string): string {
  return `;${pair.replace(/=$/, "")}`;
}

/** `blue,black` and `R,100,G,200` */
export const simple: Style = (value, _name, encode) => join(members(value, encode).map(String), ",");

/** `blue,black` and `R=100,G=200` */
export const simpleExploded: Style = (value, _name, encode) => join(assignments(value, encode), ",");

/** `.blue,black` and `.R,100,G,200` */
export const label: Style = (value, _name, encode) => join(members(value, encode).flat(), ",", ".");

/** `.blue.black` and `.R=100.G=200` */
export const labelExploded: Style = (value, _name, encode) => join(assignments(value, encode), ".", ".");

/** `;color=blue,black` and `;color=R,100,G,200` */
export const matrix: Style = (value, name, encode) => delimited(value, name, encode, ",").map(matrixPair);

/** `;color=blue;color=black` and `;R=100;G=200` */
export const matrixExploded: Style = (value, name, encode, place) =>
  join(form(value, name, encode, place).map(matrixPair), "");

/** `color=blue&color=black` and `R=100&G=200`. A list inside an object repeats its key, as servers expect. */
export const form: Style = (value, name, encode) =>
  (isContainer(value) && !Array.isArray(value) ? Object.entries(value) : [[name, value] as const]).flatMap(
    ([key, member]) =>
      [member]
        .flat()
        .filter(isPresent)
        .map((item) => `${encode(key)}=${encode(toText(item))}`),
  );

/** `color=blue,black` and `color=R,100,G,200` */
export const commaDelimited: Style = (value, name, encode) => delimited(value, name, encode, ",");

/** `color=blue%20black` */
export const spaceDelimited: Style = (value, name, encode) => delimited(value, name, encode, "%20");

/** `color=blue%7Cblack` */
export const pipeDelimited: Style = (value, name, encode) => delimited(value, name, encode, "%7C");

/** `color=blue%09black` */
export const tabDelimited: Style = (value, name, encode) => delimited(value, name, encode, "%09");

/** `color[R]=100`. The specification stops at one level; deeper ones go on as Stripe's do: `items[0][price]=p`. */
export const deepObject: Style = (value, name, encode) => {
  const pairs = (member: unknown, key: string, parents: readonly unknown[]): string[] => {
    if (!isContainer(member)) return isPresent(member) ? [`${encode(key)}=${encode(toText(member))}`] : [];
    if (parents.includes(member)) refuse("holds a cycle");
    const lineage = [...parents, member];
    return Object.entries(member).flatMap(([inner, child]) => pairs(child, `${key}[${inner}]`, lineage));
  };
  return pairs(value, name, []);
};

/** Swagger's `ssv`, `tsv` and `pipes` in a path or a header. */
export function joined(separator: string): Style {
  return (value, _name, encode) => join(members(value, encode).flat(), separator === "," ? "," : encode(separator));
}

/** Swagger's lists inside a list. `separators` has one for each inner level. */
export function nested(style: Style, separators: readonly string[]): Style {
  return (value, name, encode, place) => {
    const write = (member: unknown, level: number): string => {
      const separator = separators[level];
      if (!Array.isArray(member) || !separator) return encode(toText(member));
      const items = member.filter(isPresent).map((item) => write(item, level + 1));
      return items.join(separator === "," ? "," : encode(separator));
    };
    const items = [value].flat().filter(isPresent);
    const written = items.map((item) => write(item, 0));
    // All is encoded by now, but for the outer style's own separator.
    return style(written, encode(name), (text) => (/^[ \t|]$/.test(text) ? encode(text) : text), place);
  };
}

/** Writes the characters of a JSON text that `unwanted` finds as escapes. */
export function toAscii(json: string, unwanted: RegExp = /[^ -~]/g): string {
  return json.replace(unwanted, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** For a parameter with `content`: its whole value is one JSON text. */
export function asJson(style: Style): Style {
  // A header has no percent-encoding to carry what is not ASCII, but JSON has escapes of its own.
  return (value, name, encode, place) =>
    style(place === "headers" ? toAscii(toJson(value)) : toJson(value), name, encode, place);
}

/**
 * Leaves reserved characters and percent-escapes as they are, except for those that would take a value out of its
 * place or change its meaning there: `# & = + [ ]` in a URL, `/ ?` in a path, `; ,` in a cookie.
 */
export function allowReserved(style: Style): Style {
  return (value, name, encode, place) => {
    if (place === "headers") return style(value, name, encode, place);
    const kept = place === "path" ? ":@$,;" : place === "cookies" ? ":@$/?#&=+[]" : ":@$,;/?";
    const restore = (sequence: string): string => {
      const character = String.fromCharCode(Number.parseInt(sequence.slice(1), 16));
      return kept.includes(character) ? character : sequence;
    };
    const encodeLess: Encode = (text) =>
      encode(text)
        .replace(/%[\dA-F]{2}/g, restore)
        .replace(/%25(?=[\dA-F]{2})/gi, "%");
    return style(value, name, encodeLess, place);
  };
}

/** `{+path}`: slashes are kept, but for a leading one, which after a relative base URL would name a host. */
export function segments(style: Style): Style {
  return (value, name, encode, place) =>
    allowReserved(style)(value, name, (text) => encode(text).replace(/(?!^)%2F/g, "/"), place);
}

/** Text for a cookie that is not percent-encoded, where a semicolon would begin another cookie. */
export function cookieText(text: string): string {
  return /[^ -~]|;/.test(text) ? refuse("holds a character that a cookie cannot") : text;
}

/** `style: cookie`, which percent-encodes nothing. */
export function verbatim(style: Style): Style {
  return (value, name, _encode, place) => style(value, name, cookieText, place);
}

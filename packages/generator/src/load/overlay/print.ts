// Values as YAML, for the overlays that `brands` and `verify` write.
import { isObject } from "../documents.js";

/** JSON's escapes are also YAML's and JSONPath's. YAML wants them for a few more characters. */
export function quoted(text: string): string {
  const escaped = (letter: string): string => `\\u${letter.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(text).replace(/[\u007f-\u009f\u2028\u2029\ufeff\ufffe\uffff]/g, escaped);
}

/** A name or a string in a JSONPath. */
export function nameLiteral(key: string): string {
  return /^[ -&(-[\]-~]*$/.test(key) ? `'${key}'` : quoted(key);
}

/** On one line. Words that YAML 1.1 reads as booleans are quoted too, for other tools. */
export function flow(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(flow).join(", ")}]`;
  if (isObject(value)) {
    const members = Object.entries(value).map(([key, member]) => `${flow(key)}: ${flow(member)}`);
    return members.length > 0 ? `{ ${members.join(", ")} }` : "{}";
  }
  const isPlain = typeof value !== "string" || /^(?!(?:true|false|null|yes|no|on|off|y|n)$)[a-z_][\w-]*$/i.test(value);
  return isPlain ? String(value) : quoted(value);
}

// The only ways in which text from a spec reaches the output.
import type { Doc } from "../normalize/schema.js";

// Invisible characters that end a line or turn text around; and U+FFFD, for which TypeScript takes a file as binary.
const HIDDEN = /[\u007f-\u009f\u2028\u2029\u202a-\u202e\u2066-\u2069\ufeff\ufffd]/g;
// Linters report these in a comment. The second kind has no width.
const ODD_SPACE = /[\u00a0\u1680\u2000-\u200a\u202f\u205f\u3000]/g;
const NO_SPACE = /[\u180e\u200b]/g;
const NEEDS_ESCAPE = /[^ !#-[\]-~]/;
const PLAIN_NAME = /^[A-Za-z_$][\w$]*$/;

/** A JSON value as an expression. */
export function literal(value: unknown): string {
  if (typeof value === "string") {
    if (!NEEDS_ESCAPE.test(value)) return `"${value}"`;
    return JSON.stringify(value).replace(
      HIDDEN,
      (hidden) => `\\u${hidden.charCodeAt(0).toString(16).padStart(4, "0")}`,
    );
  }
  if (typeof value === "bigint") return `$.big("${value}")`;
  if (Array.isArray(value)) return `[${value.map(literal).join(", ")}]`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value) ?? "undefined";
  return record(Object.entries(value).map(([name, member]) => [name, literal(member)]));
}

/** A property's name in a type. */
export function identifier(name: string): string {
  return PLAIN_NAME.test(name) ? name : literal(name);
}

/** The template literal type of the strings that start with `prefix`. */
export function startingWith(prefix: string): string {
  const escaped = literal(prefix)
    .slice(1, -1)
    .replace(/`|\$(?=\{)/g, "\\$&");
  return `\`${escaped}\${string}\``;
}

/** An entry of an object expression, where a plain `__proto__` would set the prototype. */
export function entry(name: string, expression: string): string {
  return `${name === "__proto__" ? '["__proto__"]' : identifier(name)}: ${expression}`;
}

export function record(entries: readonly (readonly [name: string, expression: string])[]): string {
  return entries.length === 0 ? "{}" : `{ ${entries.map(([name, expression]) => entry(name, expression)).join(", ")} }`;
}

function commentText(text: string): string {
  if (!/[^\n -~]|\*\/|@|#__/.test(text)) return text;
  return (
    text
      .replace(/\r\n?|[\u2028\u2029\u0085]/g, "\n")
      .replace(/[^\n\t -\uffff]/g, " ")
      .replace(HIDDEN, " ")
      .replace(ODD_SPACE, " ")
      .replace(NO_SPACE, "")
      // A lone surrogate would be written as U+FFFD.
      .replace(/[\ud800-\udfff]/gu, " ")
      .replaceAll("*/", "*\\/")
      // Compilers and bundlers obey tags such as `@ts-ignore`, `@license` and `#__PURE__`.
      .replace(/(?<!\w)@(?=\w)|@(?=license|preserve|internal|jsx|__)|#(?=__)/g, "\\$&")
      .replace(/\\([@#])(?=license|preserve|internal|jsx|__)/g, "$1\\")
  );
}

/** A JSDoc comment with its line end, or nothing. `note` is a further paragraph. */
export function comment(doc: Doc | undefined, indent = "", note?: string): string {
  if (!doc && !note) return "";
  let text = commentText(doc?.text && note ? `${doc.text}\n\n${note}` : (doc?.text ?? note ?? ""));
  if (doc?.default !== undefined) text += `${text && "\n"}@default ${commentText(JSON.stringify(doc.default))}`;
  if (doc?.deprecated) text += `${text && "\n"}@deprecated`;
  if (!text.includes("\n")) return text && `${indent}/** ${text} */\n`;
  const lines = text.split("\n").map((line) => `${indent} * ${line}`.trimEnd());
  return `${indent}/**\n${lines.join("\n")}\n${indent} */\n`;
}

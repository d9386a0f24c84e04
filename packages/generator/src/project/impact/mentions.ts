import type { CompileError } from "./errors.js";

/** What a message of the compiler's speaks of. */
export interface Mentions {
  /** A property or type that it is about, and not merely prints as a part of a type. */
  name(name: string): boolean;
  /** An enum value, a tag, a status or a brand. */
  value(value: string): boolean;
  /** An export that is gone, or a factory of query.ts that is named after it. */
  missing(name: string): boolean;
  /** Whether it is about something that the code has to give and does not. */
  readonly lack: boolean;
  /** Whether it is about a value that may be this. */
  nullish(word: "null" | "undefined"): boolean;
}

const QUOTED = /'([^'\s]+)'/g;
const LISTED = /is missing the following properties from type .*': (.*)/g;
const GONE = /(?:no exported member(?: named)?|^Property) '([^']+)'/;

export function mentionsIn({ message, node }: CompileError): Mentions {
  const facts = message.replace(/ Did you mean .*/g, "");
  const quoted = [...facts.matchAll(QUOTED)].map(([, text = ""]) => text.replaceAll('"', ""));
  const listed = [...facts.matchAll(LISTED)].flatMap(([, list = ""]) => list.split(", "));
  const names = new Set([...quoted, ...quoted.map((text) => text.split(".").at(-1)), ...listed]);
  // A variant is mostly named after its tag, so case is ignored.
  const words = `${facts} ${"text" in node && node.parent ? node.text : ""}`.toLowerCase();
  const gone = GONE.exec(facts)?.[1];
  return {
    name: (name) => names.has(name),
    value: (value) => {
      const escaped = value.toLowerCase().replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
      // In a message's own prose, and as a key of a printed type, a word is no value.
      return names.has(value) || new RegExp(`(?:["'<:|,] ?)${escaped}(?=["'>;,]| [|}])| ${escaped}$`).test(words);
    },
    lack: / is missing /.test(facts),
    nullish: (word) => new RegExp(`['|] ?${word}(?:'| \\|)`).test(facts),
    missing: (name) => ["", "Input", "Options", "Mutation", "Key"].some((suffix) => gone === name + suffix),
  };
}

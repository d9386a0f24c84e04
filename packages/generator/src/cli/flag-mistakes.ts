import type { Options } from "yargs";
import { nearest } from "../diagnostics/suggest.js";

/** A line for each flag that a command lacks. yargs would name it twice, without its dashes, and suggest nothing. */
export function unknownFlags(words: readonly string[], flags: Readonly<Record<string, Options>>): string[] {
  const names = [...Object.keys(flags), "help", "version"];
  const letters = ["h", ...Object.values(flags).map(({ alias }) => alias)];
  const end = words.indexOf("--");
  return (end < 0 ? words : words.slice(0, end)).flatMap((word) => {
    // What follows `=` is left out, as it may be a secret.
    const [flag, dashes, written = ""] = /^(--?)([a-z][\w.-]*)/i.exec(word) ?? [];
    const name = written.replace(/(?<=.)[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
    const known =
      dashes === "-" ? [...written].every((one) => letters.includes(one)) : names.includes(name.replace(/^no-/, ""));
    if (!flag || known) return [];
    const near = names.find((whole) => name.length > 1 && whole.startsWith(name)) ?? nearest(name, names);
    return `There is no flag ${flag}.${near ? ` Did you mean --${near}?` : ""}`;
  });
}

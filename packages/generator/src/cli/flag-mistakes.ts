import type { Options } from "yargs";
import { nearest } from "../diagnostics/suggest.js";
import { flagNameOf } from "./flags.js";

type Flags = Readonly<Record<string, Options>>;

function beforeOperands(words: readonly string[]): readonly string[] {
  const end = words.indexOf("--");
  return end < 0 ? words : words.slice(0, end);
}

/**
 * A line for each mistake that yargs would let pass, and after which a check in CI would pass too. It takes `--check=1`
 * for false, and `-check` for a call for help.
 */
export function silentMistakes(words: readonly string[], flags: Flags): string[] {
  return beforeOperands(words).flatMap((word) => {
    if (/^-[a-z-]*h/.test(word) && !word.startsWith("--")) return unknownFlags([word], flags);
    const [, name = "", value = ""] = /^--([\w-]+)=(.*)/.exec(word) ?? [];
    const isUnclear = flags[flagNameOf(name)]?.type === "boolean" && !/^(?:true|false|0|no|off|)$/.test(value);
    return isUnclear ? `The flag --${name} takes no value. Write --${name} or --no-${name}.` : [];
  });
}

/** A line for each flag that a command lacks. yargs would name it twice, without its dashes, and suggest nothing. */
export function unknownFlags(words: readonly string[], flags: Flags): string[] {
  const names = [...Object.keys(flags), "help", "version"];
  const letters = ["h", ...Object.values(flags).map(({ alias }) => alias)];
  return beforeOperands(words).flatMap((word) => {
    // What follows `=` is left out, as it may be a secret.
    const [flag, dashes, written = ""] = /^(--?)([a-z][\w.-]*)/i.exec(word) ?? [];
    const name = flagNameOf(written);
    const known =
      dashes === "-" ? [...written].every((one) => letters.includes(one)) : names.includes(name.replace(/^no-/, ""));
    if (!flag || known) return [];
    const near = names.find((whole) => name.length > 1 && whole.startsWith(name)) ?? nearest(name, names);
    return `There is no flag ${flag}.${near ? ` Did you mean --${near}?` : ""}`;
  });
}

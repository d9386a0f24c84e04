// `generate` is a build step, and loading yargs takes about as long as generating a small client. So its usual command
// lines are read here, from the same table of flags. Help, mistakes and rarer spellings are left to yargs.
import type { Options } from "yargs";
import { GENERATE_FLAGS, optionNameOf, QUIET_FLAG } from "./flags.js";
import type { Request } from "./generate.js";

const FLAGS: readonly [string, Options][] = Object.entries({ ...GENERATE_FLAGS, ...QUIET_FLAG });

/** Whether yargs takes a word as it stands. It reads `true` as a flag's value, strips quotes, and obeys `help`. */
function isPlainValue(word: string | undefined): word is string {
  return word !== undefined && !/^$|^[-"']|^(?:true|false|help)$/.test(word);
}

/** The request of `generate`, if the rest is at most one spec, and flags spelled `--flag`, `--flag value` or `-f value`. */
export function plainRequest([command, ...words]: readonly string[]): Request | undefined {
  if (command !== "generate") return undefined;
  const given: Record<string, unknown> = {};
  for (let word = words.shift(); word !== undefined; word = words.shift()) {
    const found = FLAGS.find(([name, { alias }]) => word === `--${name}` || (alias && word === `-${alias}`));
    if (!found) {
      if ("spec" in given || !isPlainValue(word)) return undefined;
      given["spec"] = word;
      continue;
    }
    const [flag, { type, array, choices, coerce }] = found;
    const name = optionNameOf(flag);
    if (name in given && !array) return undefined;
    if (type === "boolean") {
      given[name] = true;
      continue;
    }
    const value = words.shift();
    if (!isPlainValue(value) || choices?.includes(value) === false) return undefined;
    given[name] = array ? [given[name] ?? [], coerce?.([value]) ?? value].flat() : value;
  }
  const { config, quiet, ...flags } = given;
  return { flags, config: config as string | undefined, quiet: quiet === true };
}

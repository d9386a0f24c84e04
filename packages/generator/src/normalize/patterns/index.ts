import type { Place } from "../../diagnostics/findings.js";
import type { Reader } from "../reader.js";
import { speedOf } from "./backtracking.js";
import { toJavaScript } from "./dialects.js";

const SLOW_MEND = "Rewrite it so that a text can match in only one way, as in ^[a-z]+( [a-z]+)*$.";

/**
 * Translates a `pattern` to JavaScript. Returns `undefined` if it cannot be translated or matched without freezing the
 * client.
 */
export function readPattern(written: string, at: Place, { findings }: Reader): string | undefined {
  const source = toJavaScript(written);
  const speed = source === undefined ? undefined : speedOf(source);
  if (speed === "quick") return source;
  const subject = `The pattern ${JSON.stringify(written.slice(0, 80))}`;
  if (speed === undefined) {
    const message = `${subject} is no JavaScript regular expression; it is not checked.`;
    findings.warn("unreadable-pattern", at, message, "Write it in ECMA-262 syntax, without delimiters or flags.");
    return undefined;
  }
  const reading =
    speed === "slow"
      ? "it is checked by a matcher that does not backtrack"
      : "it is not checked, since a backreference or a huge count rules out a safe matcher";
  findings.warn("slow-pattern", at, `${subject} may backtrack for a very long time; ${reading}.`, SLOW_MEND);
  return speed === "slow" ? source : undefined;
}

// Finds the patterns that could freeze a client. A pattern is only read here, and never run.
import { type AST, RegExpParser, visitRegExpAST } from "@eslint-community/regexpp";
import { mostWays, TEXT_LENGTH } from "./ambiguity.js";
import { Automaton } from "./automaton.js";
import { compiles } from "./dialects.js";

/** `slow` needs the runtime's linear matcher. `unmatchable` is slow too, and beyond that matcher. */
export type Speed = "quick" | "slow" | "unmatchable";

/** This limit allows quadratic patterns, such as the usual one for an email address, but no cubic ones. */
const MAX_WAYS = 100 * TEXT_LENGTH;
/** The linear matcher writes every counted repeat out. */
const MAX_WRITTEN_OUT = 100_000;

/** Most patterns have no groups or choices, and at most one repeat of varying length. They need no analysis. */
const PLAIN_ATOM = String.raw`(?:\[(?:\\.|[^\\\]])*\]|\\[^1-9k]|[^\\[()|*+?{])(?:\{\d+\})?`;
const PLAIN = new RegExp(String.raw`^(?:${PLAIN_ATOM})*(?:(?:[*+?]|\{\d+,\d*\})(?:${PLAIN_ATOM})*)?$`);

const speeds = new Map<string, Speed>();

/** `source` has to be a valid pattern. */
export function speedOf(source: string): Speed {
  const speed = speeds.get(source) ?? (PLAIN.test(source) ? "quick" : judge(source));
  speeds.set(source, speed);
  return speed;
}

function judge(source: string): Speed {
  const flags = compiles(source, "u") ? "u" : "";
  const pattern = new RegExpParser().parsePattern(source, 0, source.length, { unicode: flags === "u" });
  if (waysOf(pattern.alternatives, flags, false, true) <= MAX_WAYS) return "quick";
  let refersBack = false;
  visitRegExpAST(pattern, {
    onBackreferenceEnter: () => {
      refersBack = true;
    },
  });
  return refersBack || sizeOf(pattern) > MAX_WRITTEN_OUT ? "unmatchable" : "slow";
}

function waysOf(alternatives: readonly AST.Alternative[], flags: string, backward: boolean, isSearch: boolean): number {
  const automaton = new Automaton(alternatives, flags, backward, isSearch);
  const inner = automaton.reversed.map((body) => waysOf(body, flags, !backward, false));
  // A lookbehind that has a loop may read the text again each time that it is reached.
  const length = isSearch ? 1 : Math.max(...automaton.states.map(({ repeats = 1 }) => Math.min(repeats, TEXT_LENGTH)));
  return mostWays(automaton, flags) * Math.max(1, ...inner) * length;
}

function sizeOf(node: AST.Pattern | AST.Element): number {
  if (node.type === "Quantifier") return (1 + sizeOf(node.element)) * (node.max === Infinity ? node.min + 1 : node.max);
  const parts = "alternatives" in node ? node.alternatives : [];
  return parts
    .flatMap((part) => (part.type === "Alternative" ? part.elements : []))
    .reduce((sum, it) => sum + sizeOf(it), 1);
}

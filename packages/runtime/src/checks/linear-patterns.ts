// JavaScript tries the ways to match a pattern one after another, and some patterns have exponentially many.
// This matcher follows all of them at once, so its time grows only with the length of the text.
import { expressions } from "./constraints.js";
import { type PatternNode, parsePattern } from "./pattern-syntax.js";

/** A state of the automaton. It reads a character, tests its position, or only branches. */
interface State {
  readonly next: State[];
  readonly character?: RegExp;
  readonly holds?: (text: Text, at: number) => boolean;
  /** Before an optional round of a counted repeat: the state after that repeat's last round, and the rounds left. */
  readonly rounds?: readonly [repeat: State, left: number];
}

interface Text {
  readonly characters: readonly string[];
  /** For each lookaround that has been asked, the positions at which its body matches. */
  readonly looks: Map<State, Uint8Array>;
}

const END: State = { next: [] };

function isAtAnchor(anchor: string, { characters }: Text, at: number): boolean {
  if (anchor === "^") return at === 0;
  if (anchor === "$") return at === characters.length;
  const isBoundary = /\w/.test(characters[at - 1] ?? "") !== /\w/.test(characters[at] ?? "");
  return isBoundary === (anchor === "\\b");
}

/** The state from which `node` is matched, and then `next`. */
function build(node: PatternNode, next: State, flags: string, backward: boolean): State {
  const before = (following: State, part: PatternNode): State => build(part, following, flags, backward);
  switch (node.kind) {
    case "character":
      return { next: [next], character: new RegExp(node.source, flags) };
    case "anchor":
      return { next: [next], holds: (text, at) => isAtAnchor(node.source, text, at) };
    case "choice":
      return { next: node.options.map((terms) => (backward ? terms : [...terms].reverse()).reduce(before, next)) };
    case "repeat": {
      const last: State = { next: [next] };
      let start = last;
      if (node.max === Infinity) last.next.push(before(last, node.body));
      for (let left = 1; node.max < Infinity && left <= node.max - node.min; left++) {
        start = { next: [next, before(start, node.body)], rounds: [last, left] };
      }
      for (let count = 0; count < node.min; count++) start = before(start, node.body);
      return start;
    }
    case "look": {
      // One run from the end of the text finds every position at which a lookahead's body starts.
      const body = build(node.body, END, flags, node.ahead);
      const holds = (text: Text, at: number): boolean => {
        const found = text.looks.get(body) ?? matchEnds(body, text, node.ahead);
        text.looks.set(body, found);
        return (found[at] === 1) !== node.negated;
      };
      return { next: [next], holds };
    }
  }
}

/** A state with more rounds left can do all that one with fewer can, so a count such as `{1,8192}` costs no time. */
function withMostRoundsLeft(states: Set<State>): Set<State> {
  const most = new Map<State, number>();
  states.forEach(({ rounds }) => {
    if (rounds) most.set(rounds[0], Math.max(rounds[1], most.get(rounds[0]) ?? 0));
  });
  states.forEach((state) => {
    if (state.rounds && most.get(state.rounds[0]) !== state.rounds[1]) states.delete(state);
  });
  return states;
}

/** Marks each position at which a match ends, wherever it began. */
function matchEnds(start: State, text: Text, backward: boolean): Uint8Array {
  const { length } = text.characters;
  const ends = new Uint8Array(length + 1);
  let states = new Set<State>();
  for (let step = 0; step <= length; step++) {
    const at = backward ? length - step : step;
    const character = text.characters[backward ? at - 1 : at];
    const following = new Set<State>();
    // The loop also visits the states that it adds.
    states.add(start).forEach((state) => {
      if (state === END) ends[at] = 1;
      if (state.character && (character === undefined || !state.character.test(character))) return;
      if (state.holds && !state.holds(text, at)) return;
      for (const next of state.next) (state.character ? following : states).add(next);
    });
    states = withMostRoundsLeft(following);
  }
  return ends;
}

function isUnicode(source: string): boolean {
  try {
    return new RegExp(source, "u").unicode;
  } catch {
    return false;
  }
}

/** Has `matches` run a pattern without backtracking from now on, and gives the pattern back. */
export function linear(source: string): string {
  const known = expressions.get(source);
  if (known && !(known instanceof RegExp)) return source;
  const unicode = isUnicode(source);
  const flags = unicode ? "u" : "";
  const start = build(parsePattern(source, unicode), END, flags, false);
  const test = (text: string): boolean =>
    matchEnds(start, { characters: unicode ? Array.from(text) : text.split(""), looks: new Map() }, false).includes(1);
  expressions.set(source, { test });
  return source;
}

// A backtracking engine is slow when one text leads to one state in very many ways, since it tries them all. Two ways
// over the same text are a path through pairs of states, so that is the graph searched here (Weber and Seidl's method).

import type { Automaton, State } from "./automaton.js";
import { overlap } from "./characters.js";
import { stronglyConnected } from "./components.js";

/** The length of text for which the ways are counted. */
export const TEXT_LENGTH = 1000;
/** A pattern with more pairs than this is taken to be slow, which costs only a warning and a slower matcher. */
const MAX_PAIR_STEPS = 500_000;

interface Pair {
  readonly a: State;
  readonly b: State;
  readonly next: Pair[];
}

/** The pairs of states that one text can lead to. */
function pairsOf({ start, states }: Automaton, flags: string): Map<number, Pair> | undefined {
  const pairs = new Map<number, Pair>([[0, { a: start, b: start, next: [] }]]);
  let steps = 0;
  for (const pair of pairs.values()) {
    steps += pair.a.next.size * pair.b.next.size;
    if (steps > MAX_PAIR_STEPS) return undefined;
    for (const a of pair.a.next.keys()) {
      for (const b of pair.b.next.keys()) {
        if (!overlap(a.characters, b.characters, flags)) continue;
        const next = pairs.get(a.id * states.length + b.id) ?? { a, b, next: [] };
        pairs.set(a.id * states.length + b.id, next);
        pair.next.push(next);
      }
    }
  }
  return pairs;
}

/** States that all lead to each other, or one state that is in no loop. */
type Loop = readonly State[];

/** What lets ways enter a loop at different moments of one text, and then meet in it. */
interface Latecomers {
  /** The states in which a way can still be while another is inside. */
  readonly states: Set<State>;
  /** The earlier loops that a way can go round meanwhile, and how often. It can enter after any round. */
  readonly rounds: Map<Loop, number>;
}

/** The pairs that come about when one way stays in a loop and the other parts from it there. */
function partedInLoop(pairs: Iterable<Pair>, loopOf: ReadonlyMap<State, Loop>): Set<Pair> {
  const found = new Set([...pairs].filter(({ a, b }) => a === b));
  for (const { a, next } of found) for (const pair of next) if (loopOf.get(pair.a) === loopOf.get(a)) found.add(pair);
  return found;
}

function latecomersOf(
  pairs: Map<number, Pair>,
  loopOf: ReadonlyMap<State, Loop>,
): Map<Loop, Latecomers> | "exponential" {
  const parted = partedInLoop(pairs.values(), loopOf);
  const latecomers = new Map<Loop, Latecomers>();
  // For each pair, the loops in which its two ways can first meet. Later pairs come first, so theirs are known.
  const meetings = new Map<Pair, ReadonlySet<Loop>>();
  for (const cycle of stronglyConnected(pairs.get(0) as Pair, (pair) => pair.next)) {
    const first = cycle[0] as Pair;
    const [outer, loop] = [loopOf.get(first.a) as Loop, loopOf.get(first.b) as Loop];
    const haveMet = cycle.some(({ a, b }) => a === b);
    // Ways that part and meet again inside one loop double with each round.
    if (haveMet && cycle.some(({ a, b }) => a !== b)) return "exponential";
    const later = haveMet ? [] : cycle.flatMap(({ next }) => next);
    const places = new Set(haveMet ? [loop] : later.flatMap((pair) => [...(meetings.get(pair) ?? [])]));
    for (const pair of cycle) meetings.set(pair, places);
    if (outer === loop || !places.has(loop)) continue;
    const known = latecomers.get(loop) ?? { states: new Set(), rounds: new Map() };
    latecomers.set(loop, known);
    if (parted.has(first) && (cycle.length > 1 || first.next.includes(first))) {
      const most = Math.min(TEXT_LENGTH, first.a.repeats ?? Infinity, first.b.repeats ?? Infinity);
      known.rounds.set(outer, Math.max(most, known.rounds.get(outer) ?? 0));
    } else known.states.add(first.a);
  }
  return latecomers;
}

interface Entry {
  readonly from: State;
  readonly to: State;
  readonly ways: number;
}

/** An upper bound on the ways in which a text of `TEXT_LENGTH` characters leads to one state. */
export function mostWays(automaton: Automaton, flags: string): number {
  const pairs = automaton.isTooLarge ? undefined : pairsOf(automaton, flags);
  if (!pairs) return Infinity;
  const loops: Loop[] = stronglyConnected(automaton.start, (state) => state.next.keys()).reverse();
  const loopOf = new Map(loops.flatMap((loop) => loop.map((state) => [state, loop])));
  const latecomers = latecomersOf(pairs, loopOf);
  if (latecomers === "exponential") return Infinity;

  const coincide = (x: Entry, y: Entry): boolean =>
    pairs.has(x.from.id * automaton.states.length + y.from.id) && overlap(x.to.characters, y.to.characters, flags);
  const entries = new Map(loops.map((loop): [Loop | undefined, Entry[]] => [loop, []]));
  // The ways are a product: a fixed number from the choices so far, and a growth with the text from chained loops.
  const growths = new Map<Loop | undefined, number>();
  let most = automaton.emptyWays;
  for (const loop of loops) {
    const all = entries.get(loop) ?? [];
    const late = latecomers.get(loop);
    const sums = all.map((x) => all.reduce((sum, y) => (coincide(x, y) ? sum + y.ways : sum), 0));
    const ways = Math.max(1, ...sums) * (1 + (late?.states.size ?? 0));
    const growth = Math.max(
      1,
      ...all.map(({ from }) => growths.get(loopOf.get(from)) ?? 1),
      ...[...(late?.rounds ?? [])].map(([outer, rounds]) => (growths.get(outer) ?? 1) * rounds),
    );
    growths.set(loop, growth);
    most = Math.max(most, ways * growth);
    for (const from of loop) {
      for (const [to, count] of from.next) {
        if (loopOf.get(to) !== loop) entries.get(loopOf.get(to))?.push({ from, to, ways: ways * count });
        else if (count > 1) return Infinity;
      }
    }
  }
  return most;
}

// A pattern as the graph that a backtracking engine walks: a state for each character, and an edge for each way from
// one to the next. Where the graph is not exact it has more ways than the engine, never fewer.
import type { AST } from "@eslint-community/regexpp";
import { type CharacterSet, characterSet } from "./characters.js";

export interface State {
  readonly id: number;
  readonly characters: CharacterSet;
  /** The states that can follow, and in how many ways. */
  readonly next: Map<State, number>;
  /** How often the loops around it can repeat, if there are any. */
  repeats: number | undefined;
}

/** What an edge passes besides characters. `MAY_FAIL` is any test whose outcome the graph does not know. */
const [START, END, MAY_FAIL] = [1, 2, 4];

interface Way {
  readonly tests: number;
  readonly count: number;
}
type Link = Way & { readonly state: State };

/** A part of a pattern: the ways into it, out of it, and through it without reading a character. */
interface Part {
  readonly first: readonly Link[];
  readonly last: readonly Link[];
  readonly empty: readonly Way[];
}

/** Up to these counts a repeat is written out. Past them it is a loop, which keeps the graph small. */
const [MAX_REQUIRED_COPIES, MAX_OPTIONAL_COPIES] = [64, 8];
const MAX_STATES = 5000;

const NOTHING: Part = { first: [], last: [], empty: [{ tests: 0, count: 1 }] };
const test = (tests: number): Part => ({ ...NOTHING, empty: [{ tests, count: 1 }] });

function through<T extends Way>(links: readonly T[], ways: readonly Way[]): T[] {
  return ways.flatMap((way) =>
    links.map((it) => ({ ...it, tests: it.tests | way.tests, count: it.count * way.count })),
  );
}

/** Adds up the ways that differ in nothing, or a row of optional parts would double their number with each. */
function summed<T extends Way & { readonly state?: State }>(ways: readonly T[]): readonly T[] {
  if (ways.length < 2) return ways;
  const sums = new Map<number, T>();
  for (const way of ways) {
    const key = (way.state?.id ?? 0) * 8 + way.tests;
    const known = sums.get(key);
    sums.set(key, known ? { ...way, count: way.count + known.count } : way);
  }
  return [...sums.values()];
}

export class Automaton {
  readonly states: State[] = [];
  readonly start: State;
  /** The most ways in which one part matches nothing. They can multiply without leading to any state. */
  emptyWays = 1;
  /** The bodies of lookbehinds, which read the text in the other direction and so need graphs of their own. */
  readonly reversed: (readonly AST.Alternative[])[] = [];
  readonly #flags: string;
  readonly #backward: boolean;
  readonly #openGroups = new Set<AST.Node>();

  /** `isSearch`: the engine tries every position of the text, and stops at the first match. */
  constructor(alternatives: readonly AST.Alternative[], flags: string, backward: boolean, isSearch: boolean) {
    this.#flags = flags;
    this.#backward = backward;
    this.start = this.#state("[^]");
    const anywhere = this.#state("[^]");
    const whole = this.#choice(alternatives);
    for (const { state, tests, count } of whole.first) if (!(tests & END)) this.#add(this.start, state, count);
    if (!isSearch) return;
    this.#connect([{ state: anywhere, tests: 0, count: 1 }], whole.first);
    // The engine never backs out of a state from which a match is certain, so it is there once for each position.
    const certain = new Set(whole.last.filter(({ tests }) => tests === 0).map(({ state }) => state));
    for (const { next } of this.states) for (const state of next.keys()) if (certain.has(state)) next.delete(state);
    for (const state of certain) {
      if (state.next.size > 0) for (const from of [this.start, anywhere]) this.#add(from, state, 1);
    }
    if (anywhere.next.size > 0) for (const from of [this.start, anywhere]) this.#add(from, anywhere, 1);
  }

  get isTooLarge(): boolean {
    return this.states.length > MAX_STATES;
  }

  #state(source: string): State {
    const characters = characterSet(source, this.#flags);
    const state: State = { id: this.states.length, characters, next: new Map(), repeats: undefined };
    this.states.push(state);
    return state;
  }

  #add(from: State, to: State, count: number): void {
    from.next.set(to, (from.next.get(to) ?? 0) + count);
  }

  #connect(last: readonly Link[], first: readonly Link[]): void {
    for (const from of last) {
      for (const to of first) {
        if (!((from.tests | to.tests) & (START | END))) this.#add(from.state, to.state, from.count * to.count);
      }
    }
  }

  #sequence(a: Part, b: Part): Part {
    this.#connect(a.last, b.first);
    const empty = summed(through(a.empty, b.empty));
    for (const { count } of empty) this.emptyWays = Math.max(this.emptyWays, count);
    return {
      first: summed([...a.first, ...through(b.first, a.empty)]),
      last: summed([...b.last, ...through(a.last, b.empty)]),
      empty,
    };
  }

  #choice(alternatives: readonly AST.Alternative[]): Part {
    const parts = alternatives.map(({ elements }) =>
      (this.#backward ? elements.toReversed() : elements).reduce(
        (before, element) => this.#sequence(before, this.#part(element)),
        NOTHING,
      ),
    );
    return {
      first: parts.flatMap(({ first }) => first),
      last: parts.flatMap(({ last }) => last),
      empty: summed(parts.flatMap(({ empty }) => empty)),
    };
  }

  #part(node: AST.Element): Part {
    if (this.isTooLarge) return NOTHING;
    switch (node.type) {
      case "Group":
      case "CapturingGroup":
        return this.#choice(node.alternatives);
      case "Quantifier":
        return this.#repeat(node);
      case "Assertion":
        return this.#assertion(node);
      case "Backreference":
        return this.#backreference([node.resolved].flat());
      default: {
        const links = [{ state: this.#state(node.raw === "\\" ? "\\\\" : node.raw), tests: 0, count: 1 }];
        return { first: links, last: links, empty: [] };
      }
    }
  }

  #assertion(node: AST.Assertion): Part {
    if (node.kind === "word") return test(MAY_FAIL);
    if (!("alternatives" in node)) return test((node.kind === "start") === this.#backward ? END : START);
    // A lookahead is a branch that is walked, and then left.
    if ((node.kind === "lookbehind") === this.#backward) {
      return { ...test(MAY_FAIL), first: this.#choice(node.alternatives).first };
    }
    this.reversed.push(node.alternatives);
    return test(MAY_FAIL);
  }

  /** It reads some text that its group can match, or none. */
  #backreference(groups: readonly AST.CapturingGroup[]): Part {
    const closed = groups.filter((group) => !this.#openGroups.has(group));
    for (const group of closed) this.#openGroups.add(group);
    const copy = this.#choice(closed.flatMap(({ alternatives }) => alternatives));
    for (const group of closed) this.#openGroups.delete(group);
    // The group's own anchors held where it matched, and say nothing here.
    const loosened = (links: readonly Link[]): Link[] => links.map((link) => ({ ...link, tests: MAY_FAIL }));
    return { first: loosened(copy.first), last: loosened(copy.last), empty: test(MAY_FAIL).empty };
  }

  #repeat({ element, min, max }: AST.Quantifier): Part {
    const isLoop = max - min > MAX_OPTIONAL_COPIES || min > MAX_REQUIRED_COPIES;
    let rest = NOTHING;
    let copies = Math.min(min, MAX_REQUIRED_COPIES);
    // Once the minimum is met, the engine refuses a round that reads nothing.
    const optional = (part: Part): Part => ({ ...part, empty: NOTHING.empty });
    if (isLoop) {
      const from = this.states.length;
      const body = this.#part(element);
      this.#connect(body.last, body.first);
      for (const state of this.states.slice(from)) state.repeats = (state.repeats ?? 1) * max;
      // The loop itself can be the last required round, unless that round may be empty.
      const isRequired = copies > 0 && body.empty.length === 0;
      if (isRequired) copies--;
      rest = isRequired ? body : optional(body);
      if (min > MAX_REQUIRED_COPIES) rest = this.#sequence(rest, test(MAY_FAIL));
    } else {
      for (let count = min; count < max && !this.isTooLarge; count++) {
        rest = optional(this.#sequence({ ...this.#part(element), empty: [] }, rest));
      }
    }
    for (; copies > 0; copies--) rest = this.#sequence(this.#part(element), rest);
    return rest;
  }
}

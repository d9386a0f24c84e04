import { expect, test } from "vitest";
import { matches } from "../../src/checks/constraints.js";
import { linear } from "../../src/checks/linear-patterns.js";

const ATOMS = String.raw`a a b . \w \W [ab] [^a] [\]a] \x61 \u0062 \141 😀 \ud83d\ude00 \p{L} \_ { ^ $ \b \B`.split(
  " ",
);
const GROUPS = ["(", "(?:", "(?:", "(?=", "(?!", "(?<=", "(?<!"];
const REPEATS = ["", "", "", "*", "+", "?", "+?", "{2}", "{0,3}", "{1,2}", "{2,}"];

function compiled(source: string, flags: string): RegExp | undefined {
  try {
    return new RegExp(source, flags);
  } catch {
    return undefined;
  }
}

test("the linear matcher agrees with the engine on random patterns", () => {
  let seed = 1;
  const pick = <T>(items: readonly T[]): T => {
    seed = (seed * 48271) % 2147483647;
    return items[seed % items.length] as T;
  };
  const some = (most: number[], make: () => string) => Array.from({ length: pick(most) }, make);
  const term = (depth: number): string =>
    (depth > 0 && pick([true, false]) ? `${pick(GROUPS)}${choice(depth - 1)})` : pick(ATOMS)) + pick(REPEATS);
  const choice = (depth: number): string =>
    some([1, 1, 2], () => some([0, 1, 2, 3], () => term(depth)).join("")).join("|");
  let compared = 0;
  for (let round = 0; round < 4000; round++) {
    // Anchored, because V8 also starts a search between the halves of a surrogate pair.
    const source = `^${pick(["", "[^]*"])}(?:${choice(2)})${pick(["", "$"])}`;
    const engine = compiled(source, "u") ?? compiled(source, "");
    for (const text of engine ? some([8], () => some([0, 1, 3, 5], () => pick([..."aab _😀"])).join("")) : []) {
      expect(matches(text, linear(source)), `/${source}/ on "${text}"`).toBe(engine?.test(text));
      compared++;
    }
  }
  expect(compared).toBeGreaterThan(10_000);
});

test.each(["^([a-z]+ ?)*$", "^([a-z]{1,8192} ?)*$", "^(?=(a+)+$)", "(a+)+$"])("%s ends on a long text", (source) => {
  const text = "a".repeat(50_000);
  expect([matches(text, linear(source)), matches(`${text}!`, linear(source))]).toEqual([true, false]);
});

import fc from "fast-check";

/** `PROPERTY_SEED` and `PROPERTY_SCALE` turn the quick, repeatable run into a hunt. */
export const SEED = Number(process.env["PROPERTY_SEED"] ?? 1);
const SCALE = Number(process.env["PROPERTY_SCALE"] ?? 1);

/** Cases are drawn all at once, so that one document and one run of the compiler serve them all. */
export function sample<T>(arbitrary: fc.Arbitrary<T>, count: number): T[] {
  return fc.sample(arbitrary, { seed: SEED, numRuns: Math.ceil(count * SCALE), unbiased: true });
}

/** Imperative draws, for structures in which each choice depends on the ones before it. */
export class Dice {
  readonly #generate: fc.GeneratorValue;

  constructor(generate: fc.GeneratorValue) {
    this.#generate = generate;
  }

  below(limit: number): number {
    return this.#generate(fc.nat, limit - 1);
  }

  oneIn(odds: number): boolean {
    return this.below(odds) === 0;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)] as T;
  }

  some<T>(items: readonly T[], odds = 2): T[] {
    return items.filter(() => this.oneIn(odds));
  }

  list<T>(least: number, most: number, make: () => T): T[] {
    return Array.from({ length: least + this.below(most - least + 1) }, make);
  }

  shuffled<T>(items: readonly T[]): T[] {
    const left = [...items];
    return items.flatMap(() => left.splice(this.below(left.length), 1));
  }
}

export function rolled<T>(count: number, make: (dice: Dice, index: number) => T): T[] {
  return sample(fc.gen(), count).map((generate, index) => make(new Dice(generate), index));
}

/** The shortest few failures, which stand in for shrinking. */
export function shortest(failures: readonly string[]): string[] {
  return [...new Set(failures)].sort((a, b) => a.length - b.length).slice(0, 8);
}

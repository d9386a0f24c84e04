/** `NaN` without values, which prints as a failure and meets no target. */
export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? Number.NaN) + (sorted[Math.ceil(middle)] ?? Number.NaN)) / 2;
}

/** Everyone takes a turn in each round, and the order rotates, so that drift in the machine hits all alike. */
export function* turns<T>(subjects: readonly T[], rounds: number): Generator<T> {
  for (let round = 0; round < rounds; round++) {
    const first = round % subjects.length;
    yield* subjects.slice(first);
    yield* subjects.slice(0, first);
  }
}

/** Samples the subjects in turns, and gives a way to look up the samples of each. */
export function interleave<T, S>(subjects: readonly T[], rounds: number, sample: (subject: T) => S): (of: T) => S[] {
  const samples = new Map(subjects.map((subject): [T, S[]] => [subject, []]));
  for (const subject of turns(subjects, rounds)) samples.get(subject)?.push(sample(subject));
  return (subject) => samples.get(subject) ?? [];
}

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

export type Samples<T, S> = (of: T) => S[];

/**
 * Samples the subjects in turns, and gives a way to look up the samples of each. After the first round, a subject
 * takes its turn only if `repeats` says so.
 */
export function interleave<T, S>(
  subjects: readonly T[],
  rounds: number,
  sample: (subject: T) => S,
  repeats: (subject: T, soFar: Samples<T, S>) => boolean = () => true,
): Samples<T, S> {
  const taken = new Map(subjects.map((subject): [T, S[]] => [subject, []]));
  const samples = (subject: T): S[] => taken.get(subject) ?? [];
  for (const subject of turns(subjects, rounds)) {
    if (samples(subject).length === 0 || repeats(subject, samples)) samples(subject).push(sample(subject));
  }
  return samples;
}

/** The least of the times that could be measured. */
export function fastest(times: readonly number[]): number {
  const measured = times.filter(Number.isFinite);
  return measured.length > 0 ? Math.min(...measured) : Number.NaN;
}

/** A peer that takes more than this many times as long as the fastest peer cannot decide a target. */
export const OUTPACED = 1.25;

/** Longer words are not typed by hand, and comparing them costs their length squared. */
const LONGEST_WORD = 200;

/** The candidate that `word` is most likely a typo of, if one is close enough to be worth naming. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  if (word.length > LONGEST_WORD) return undefined;
  const wanted = word.toLowerCase();
  let best: string | undefined;
  let allowed = Math.min(3, Math.floor((word.length + 1) / 3));
  for (const candidate of candidates) {
    if (candidate === word || Math.abs(candidate.length - word.length) > allowed) continue;
    const edits = distance(wanted, candidate.toLowerCase(), allowed);
    if (edits > allowed) continue;
    // Ties are broken alphabetically, so that the order of a document's keys changes no message.
    if (best === undefined || edits < allowed || candidate < best) best = candidate;
    allowed = edits;
  }
  return best;
}

/** Insertions, deletions, replacements and swaps of neighbours. Gives up once past `limit`. */
function distance(a: string, b: string, limit: number): number {
  let older: number[] = [];
  let above = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const replace = (above[j - 1] ?? 0) + (a[i - 1] === b[j - 1] ? 0 : 1);
      const swap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? (older[j - 2] ?? 0) + 1 : replace;
      row.push(Math.min(replace, swap, (above[j] ?? 0) + 1, (row[j - 1] ?? 0) + 1));
    }
    if (Math.min(...row) > limit) return limit + 1;
    older = above;
    above = row;
  }
  return above[b.length] ?? 0;
}

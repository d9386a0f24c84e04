// Whether two parts of a pattern can match one and the same character. The engine itself is asked.

/** One character of a pattern: a letter, a class or an escape. */
export interface CharacterSet {
  readonly source: string;
  /** A bit for each ASCII character that it matches. */
  readonly ascii: readonly [number, number, number, number];
  readonly mayMatchMore: boolean;
}

const sets = new Map<string, CharacterSet>();
const overlapsPastAscii = new Map<string, boolean>();
const ASCII = charactersBetween(0, 0x80);
let basicPlane: string | undefined;
let otherPlanes: string | undefined;

function charactersBetween(start: number, end: number): string {
  const units = new Uint16Array((end - start) * 2);
  let length = 0;
  for (let code = start; code < end; code++) {
    if (code > 0xffff) units[length++] = 0xd7c0 + (code >> 10);
    units[length++] = code > 0xffff ? 0xdc00 + (code & 0x3ff) : code;
  }
  return Buffer.from(units.buffer, 0, length * 2).toString("utf16le");
}

export function characterSet(source: string, flags: string): CharacterSet {
  const known = sets.get(`${flags}/${source}`);
  if (known) return known;
  const ascii: [number, number, number, number] = [0, 0, 0, 0];
  const matched = new Set(ASCII.match(new RegExp(source, `g${flags}`)));
  for (const character of matched)
    ascii[(character.charCodeAt(0) >> 5) as 0 | 1 | 2 | 3] |= 1 << character.charCodeAt(0);
  const set = { source, ascii, mayMatchMore: /[^ -~]|^\.|^\[\^|\\[DSWPpsux\d]/.test(source) };
  sets.set(`${flags}/${source}`, set);
  return set;
}

export function overlap(a: CharacterSet, b: CharacterSet, flags: string): boolean {
  if (a === b || a.ascii.some((bits, index) => bits & (b.ascii[index] as number))) return true;
  if (!a.mayMatchMore || !b.mayMatchMore) return false;
  const both = `(?=${a.source})${b.source}`;
  let found = overlapsPastAscii.get(`${flags}/${both}`);
  if (found === undefined) {
    // Low surrogates come first, so that they do not pair with the high ones.
    basicPlane ??= `${charactersBetween(0xdc00, 0x10000)}${charactersBetween(0x80, 0xdc00)}\u{10000}`;
    const expression = new RegExp(both, flags);
    found = expression.test(basicPlane);
    // Sets that name nothing in the other planes treat all of their characters alike.
    if (!found && flags === "u" && /\\[pPu]\{|\\u[dD][89abAB]|[\u{10000}-\u{10ffff}]/u.test(both)) {
      otherPlanes ??= charactersBetween(0x10000, 0x110000);
      found = expression.test(otherPlanes);
    }
    overlapsPastAscii.set(`${flags}/${both}`, found);
  }
  return found;
}

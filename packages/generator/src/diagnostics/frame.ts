/** Characters that move a terminal's cursor, recolour it, or reorder the text around them. */
const CONTROLS = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
const WIDTH = 100;

/** Makes text from a spec safe to print. Its length stays the same, so columns still line up. */
export function replaceControlCharacters(text: string): string {
  return text.replace(CONTROLS, (character) => (character === "\t" || character === "\n" ? " " : "\ufffd"));
}

/** Turns offsets into lines, columns and excerpts, at a cost that does not grow with the length of a line. */
export class Lines {
  readonly #text: string;
  readonly #starts = [0];

  constructor(text: string) {
    this.#text = text;
    const lineBreak = /\r\n?|\n/g;
    while (lineBreak.test(text)) this.#starts.push(lineBreak.lastIndex);
  }

  at(offset: number): { line: number; column: number; frame: string } {
    const line = this.#lineOf(offset);
    const indent = offset - this.#start(line);
    const skipped = indent < WIDTH - 20 ? 0 : indent - WIDTH / 2;
    const gutter = String(line).length;
    const row = (label: number | "", text: string): string => `${String(label).padStart(gutter)} | ${text}`.trimEnd();
    const rows = [
      row(line, this.#excerpt(line, skipped)),
      row("", `${" ".repeat(indent - skipped + (skipped > 0 ? 1 : 0))}^`),
    ];
    if (line > 1 && skipped === 0) rows.unshift(row(line - 1, this.#excerpt(line - 1, 0)));
    return { line, column: indent + 1, frame: rows.join("\n") };
  }

  #start(line: number): number {
    return this.#starts[line - 1] ?? this.#text.length;
  }

  #lineOf(offset: number): number {
    let low = 1;
    let high = this.#starts.length;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.#start(middle) <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  #excerpt(line: number, skipped: number): string {
    const from = this.#start(line) + skipped;
    const text = this.#text.slice(from, Math.min(this.#start(line + 1), from + WIDTH + 2)).replace(/[\r\n]+$/, "");
    return `${skipped > 0 ? "…" : ""}${replaceControlCharacters(text.slice(0, WIDTH))}${text.length > WIDTH ? "…" : ""}`;
  }
}

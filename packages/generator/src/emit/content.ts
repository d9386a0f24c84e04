/** The bytes of a file, in pieces. */
export type Content = readonly Buffer[];

const PIECE_LENGTH = 32_000;

/**
 * Gathers the text of a file as bytes. A string that is built from many parts takes several times its size, and the
 * collector would copy all of a large client's twice.
 */
export class ContentBuilder {
  readonly #pieces: Buffer[] = [];
  #pending = "";

  get isEmpty(): boolean {
    return this.#pending === "" && this.#pieces.length === 0;
  }

  add(text: string): void {
    this.#pending += text;
    if (this.#pending.length < PIECE_LENGTH) return;
    this.#pieces.push(Buffer.from(this.#pending));
    this.#pending = "";
  }

  /** All that was added, after a start that could only be known at the end. */
  after(start: string): Content {
    if (this.#pieces.length === 0) return [Buffer.from(start + this.#pending)];
    return [Buffer.from(start), ...this.#pieces, Buffer.from(this.#pending)];
  }
}

export function bytesOf(content: Content): Buffer {
  return Buffer.concat(content);
}

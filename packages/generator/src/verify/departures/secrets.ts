/** Rotating tokens could fill the memory. Text that looks like a credential is held back even past this. */
const MAX_SECRETS = 10_000;

/** A JWT, a long run of letters and digits, or an email address. */
const PRIVATE = /eyJ[\w-]{10}|(?=[a-z]*\d[a-z]*\d[a-z]*\d)[a-z\d]{20}|\w@\w+\.\w/i;

/** The credentials of all requests, and the test for whether recorded text may be shown. */
export class Secrets {
  readonly #known = new Set<string>();

  add(secrets: readonly string[]): void {
    for (const secret of secrets) if (secret && this.#known.size < MAX_SECRETS) this.#known.add(secret);
  }

  mayBeIn(value: unknown): boolean {
    const text = String(value);
    if (text.length > 100 || PRIVATE.test(text) || this.#known.has(text)) return true;
    // A very short secret would match inside ordinary words, so it counts only as a whole value.
    for (const secret of this.#known) if (secret.length > 5 && text.includes(secret)) return true;
    return false;
  }
}

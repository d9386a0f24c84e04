import { memoizedByText } from "../collections/memoized.js";

/** The functions of the runtime that every client exports under these names. */
export const RESULT_HELPERS: readonly string[] = [
  "assertNever",
  "err",
  "flatMap",
  "map",
  "mapError",
  "ok",
  "unwrap",
  "unwrapOr",
];

const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for function if implements import in instanceof interface let new null package private protected public return
  static super switch this throw true try typeof undefined var void while with yield exports require
  createClient ${RESULT_HELPERS.join(" ")}`.split(/\s+/),
);
// A module that exports `then` is taken for a promise by `import()`.
RESERVED.add("then");

function wordsOf(text: string): string[] {
  return text.normalize("NFC").match(/(?:(?=\p{ID_Continue})[\p{L}\p{Nd}\p{M}])+/gu) ?? [];
}

function withFirst(word: string, change: (letter: string) => string): string {
  const [first = ""] = word;
  return change(first) + word.slice(first.length);
}

// TypeScript 5.4 knows the letters of Unicode 12. Later ones are in these ranges, or beyond the basic plane.
const RECENT = new RegExp(
  `[${[
    "\\u0870-\\u089f\\u08b5\\u08be-\\u08d2\\u0b55\\u0c3c\\u0c5c\\u0c5d\\u0cdc\\u0cdd\\u0cf3\\u0d04\\u0d81\\u0ece\\u170d",
    "\\u1715\\u171f\\u180f\\u1abf-\\u1aff\\u1b4c\\u1c89\\u1c8a\\u1dfa\\u2c2f\\u2c5f\\u31bb-\\u31bf\\u4db6-\\u4dbf",
    "\\u9ff0-\\u9fff\\ua7c0\\ua7c1\\ua7c7-\\ua7f6\\ua82c\\uab68\\uab69\\u{10000}-\\u{1ffff}\\u{2a6d7}-\\u{10ffff}",
  ].join("")}]`,
  "gu",
);

function usable(text: string): string {
  const name = text.replace(RECENT, (letter) => `U${letter.codePointAt(0)?.toString(16).toUpperCase()}`);
  return name === "" || /^\p{ID_Start}/u.test(name) ? name : `_${name}`;
}

/** `payment_intent` gives `PaymentIntent`. Text without a letter or digit gives nothing. */
export const typeName: (text: string) => string = memoizedByText((text) => {
  // Nearly every name is ASCII, and expressions over Unicode's classes are slow to compile.
  if (/^[ -~]*$/.test(text)) {
    const name = text.replace(/(?:^|[^A-Za-z\d]+)([A-Za-z\d]|$)/g, (_, first: string) => first.toUpperCase());
    return /^\d/.test(name) ? `_${name}` : name;
  }
  return usable(
    wordsOf(text)
      .map((word) => withFirst(word, (letter) => letter.toUpperCase()))
      .join(""),
  );
});

/** `repos/get` gives `reposGet`. */
export function functionName(text: string): string {
  const name = withFirst(typeName(text), (letter) => letter.toLowerCase());
  return RESERVED.has(name) ? `${name}_` : name;
}

/** `GET /pets/{petId}` gives `getPetsByPetId`. */
export function routeName(method: string, path: string): string {
  return functionName(`${method.toLowerCase()} ${path.replaceAll("{", " by ")}`);
}

export interface NameRequest<T> {
  readonly owner: T;
  /** The name as the spec spells it. */
  readonly written: string;
  readonly wanted: string;
  readonly alternative?: string | undefined;
  /** Settles ties, since the order of the document must not. */
  readonly rank: string;
}

export function byText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** The names that a client exports. Earlier requests win over later ones. */
export class Names {
  readonly #taken = new Set<string>();
  readonly #suffixes = new Map<string, number>();

  has(name: string): boolean {
    return this.#taken.has(name);
  }

  /**
   * Assigns names to requests of equal priority. One whose name is taken gets a suffix such as `_2`, which no derived
   * name contains.
   */
  grant<T>(requests: readonly NameRequest<T>[], into = new Map<T, string>()): Map<T, string> {
    const isExact = (request: NameRequest<T>): number => Number(request.written === request.wanted);
    const losers: NameRequest<T>[] = [];
    for (const request of [...requests].sort((a, b) => isExact(b) - isExact(a) || byText(a.rank, b.rank))) {
      if (this.#taken.has(request.wanted)) losers.push(request);
      else into.set(request.owner, this.#take(request.wanted));
    }
    for (const { owner, wanted, alternative } of losers) {
      let name = alternative || wanted;
      let suffix = this.#suffixes.get(wanted) ?? 1;
      while (this.#taken.has(name)) name = `${wanted}_${++suffix}`;
      this.#suffixes.set(wanted, suffix);
      into.set(owner, this.#take(name));
    }
    return into;
  }

  /** Reserves a name that the generator makes up. If it is taken, `_` is appended until it is free. */
  derive(wanted: string): string {
    return this.#taken.has(wanted) ? this.derive(`${wanted}_`) : this.#take(wanted);
  }

  #take(name: string): string {
    this.#taken.add(name);
    return name;
  }
}

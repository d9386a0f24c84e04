import type { Expected, Format, KeywordValues, Limit } from "./keywords.js";

/** One way in which a value departs from its schema. */
export interface Issue {
  /** The keys and indexes that lead to the part at fault; empty for the value itself. */
  readonly path: readonly (string | number)[];
  readonly message: string;
  // The union is a member, because no interface could extend `Issue` if that were a union itself.
  /** The keyword that failed. It is absent where none did, as for a body that is no JSON. */
  readonly expected?: Expected;
}

/** Where a value sits in its parent. The root has no key. */
export type Key = string | number | undefined;

type Constraint<Setting extends unknown[]> = (value: unknown, key: Key, c: Context, ...setting: Setting) => void;

/**
 * The constraints and formats that only `X.is` and `X.parse` apply. Checks reach them through the context, so a bundle
 * that only makes calls holds none of them. A client's table lists just those that its spec uses.
 */
export interface Keywords extends Record<Format, (text: string) => boolean>, Record<Limit, Constraint<[number]>> {
  pattern: Constraint<[string]>;
  linear: (source: string) => string;
  uniqueItems: Constraint<[]>;
}

/** The state of one run of a check. */
export interface Context {
  /** Set by `X.is` and `X.parse`, which apply every keyword. The client checks only what the types promise. */
  full: Keywords | undefined;
  /** Given for freshly parsed JSON: collects the paths of numbers that have to become bigints. */
  readonly bigints: Issue["path"][] | undefined;
  readonly issues: Issue[];
  /** The keys of the open containers. A run that only asks whether the value is valid keeps none. */
  readonly keys: Key[] | undefined;
  /**
   * How many trials are under way. A trial tests a value against one branch, such as a member of `oneOf`, and counts
   * faults without reporting them.
   */
  trials: number;
  faults: number;
  /** Outcomes of nested trials, which would otherwise be repeated exponentially often. */
  tried: Map<Check, Map<unknown, number>> | undefined;
}

/** Reports to the context whatever is wrong with a value. */
export type Check = (value: unknown, key: Key, context: Context) => void;

export const MAX_ISSUES = 100;

/**
 * Runs a check, and never throws. Most values are valid, and keeping the path takes much of the time. So the first run
 * has no `keys`, and a faulty value is checked again to place its issues. Bigints need their paths in valid values too.
 */
export function inspect(
  check: Check,
  value: unknown,
  full?: Keywords,
  bigints?: Issue["path"][],
  keys: Key[] | undefined = bigints && [],
): Issue[] {
  const issues: Issue[] = [];
  try {
    check(value, undefined, { full, bigints, issues, keys, trials: 0, faults: 0, tried: undefined });
  } catch {
    // The stack ran out, or a getter threw. Unwinding the whole run keeps `not` from reading that as a pass.
    issues.push({ path: [], message: "is nested too deeply, or cannot be read" });
  }
  return keys || !issues.length ? issues : inspect(check, value, full, bigints, []);
}

/** Runs the rules of a brand with the whole schema in force, in the client too. */
export function fully(c: Context, keywords: Partial<Keywords>, run: () => void): void {
  const { full } = c;
  c.full = keywords as Keywords;
  run();
  c.full = full;
}

export function pathTo(key: Key, c: Context): Issue["path"] {
  return [...(c.keys ?? []), key].filter((part): part is string | number => part !== undefined);
}

// The keyword and its value come apart, so that a failed trial makes no object.
export function report<Keyword extends keyof KeywordValues>(
  key: Key,
  c: Context,
  message: string,
  keyword?: Keyword,
  value?: KeywordValues[Keyword],
): void {
  c.faults++;
  if (!c.trials && c.issues.length < MAX_ISSUES) {
    c.issues.push({ path: pathTo(key, c), message, ...(keyword && { expected: { keyword, value } as Expected }) });
  }
}

export function expected<Keyword extends keyof KeywordValues>(
  value: unknown,
  key: Key,
  c: Context,
  wanted: string,
  keyword?: Keyword,
  setting?: KeywordValues[Keyword],
): void {
  const message = c.trials ? "" : `expected ${wanted}, got ${describe(value)}`;
  if (value === undefined) report(key, c, message, "required", true);
  else report(key, c, message, keyword, setting);
}

/** Describes a value for a message. A long string is not cut short, because redaction would miss half a credential. */
export function describe(value: unknown): string {
  if (typeof value === "string") return value.length > 80 ? "a long string" : JSON.stringify(value);
  if (value === undefined) return "nothing";
  if (Object(value) !== value) return String(value);
  return Array.isArray(value) ? "an array" : "an object";
}

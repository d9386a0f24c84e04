import { BrandwrightError, type Diagnostic, problemWith } from "../diagnostics/diagnostic.js";
import { nearest } from "../diagnostics/suggest.js";
import { OUTPUT_NAMES, type OutputName } from "../outputs/table.js";

/** The options that decide what a spec means. */
export interface SpecOptions {
  /** Validates the document, and makes every warning an error. */
  strict?: boolean | undefined;
  /** The type of integers with `format: int64`. @default "number" */
  int64?: "number" | "bigint" | undefined;
  /** Brands the IDs of a spec's entities, where it declares no brand itself. */
  inferBrands?: boolean | undefined;
  /** Infers soft brands, which take a plain value and refuse another brand. It wins over `inferBrands`. */
  softBrands?: boolean | undefined;
  /** OpenAPI Overlays to apply to the spec, in order. */
  overlay?: string | readonly string[] | undefined;
  /** Lets responses hold enum values and union variants that the spec does not list. */
  open?: boolean | undefined;
  /** Lets each optional property of a response be `null`. */
  nullableOptionals?: boolean | undefined;
  /** Gives readable names to operations, schemas, inferred brands and inline enums. */
  tidyNames?: boolean | undefined;
  /** Makes each `format: date-time` a `Date`. */
  dates?: boolean | undefined;
  /** Required headers that may come from the client's `headers`, so that a call need not name them. */
  sharedHeader?: string | readonly string[] | undefined;
  /** Keeps only the operations that match one of these: `tag:NAME`, `path:GLOB` or `op:ID`. */
  include?: string | readonly string[] | undefined;
  /** Drops the operations that match one of these. */
  exclude?: string | readonly string[] | undefined;
  /** Treats the operations that match one of these as queries in `query.ts`, such as a search by `POST`. */
  asQuery?: string | readonly string[] | undefined;
  /** Headers for a spec at a URL, as `"Name: value"` lines or by name. They go to that origin alone. */
  header?: string | readonly string[] | Readonly<Record<string, string>> | undefined;
  /** What relative paths start from. @default process.cwd() */
  cwd?: string | undefined;
}

export interface GenerateOptions extends SpecOptions {
  /** A path, a URL, or `-` for standard input. */
  spec: string;
  /** The folder for the client. */
  output: string;
  /** Writes nothing; `changed` then lists the stale files. */
  check?: boolean | undefined;
  /** Generates again whenever the spec, a file that it refers to or an overlay changes. */
  watch?: boolean | undefined;
  /** Further files to write, such as `query` for `query.ts`, which has options for TanStack Query. */
  emit?: OutputName | readonly OutputName[] | undefined;
  /**
   * `js` writes JavaScript with declaration files, which are quicker to type-check and run with no build.
   * @default "ts"
   */
  language?: "ts" | "js" | undefined;
  /**
   * `auto` imports `@brandwright/runtime` when the nearest `package.json` depends on it, and else copies it in.
   * @default "auto"
   */
  runtime?: "auto" | "package" | "inline" | undefined;
  /**
   * The extension in the client's relative imports. `auto` gives `none` or `ts` where the project around the output
   * would fail on `.js`, as with Next.js, Jest, Metro and Deno, and `js` elsewhere. A JavaScript client gets `js`.
   * @default "auto"
   */
  importExtension?: "auto" | "js" | "ts" | "none" | undefined;
}

interface Expectation {
  readonly wanted: string;
  readonly test: (value: unknown) => boolean;
  /** The same rule as JSON Schema. The build collects these into the schema of the config file. */
  readonly schema: object;
}

const isText = (value: unknown): boolean => typeof value === "string" && value !== "";
const TEXT: Expectation = { wanted: "a string", test: isText, schema: { type: "string", minLength: 1 } };
const FLAG: Expectation = {
  wanted: "true or false",
  test: (value) => typeof value === "boolean",
  schema: { type: "boolean" },
};

function oneOf(...choices: string[]): Expectation {
  return {
    wanted: `one of ${choices.join(", ")}`,
    test: (value) => choices.includes(value as string),
    schema: { enum: choices },
  };
}

function listOf({ wanted, test, schema }: Expectation): Expectation {
  return {
    wanted: `${wanted}, or a list of such`,
    test: (value) => [value].flat().every(test),
    schema: { anyOf: [schema, { type: "array", items: schema }] },
  };
}

function matching(wanted: string, pattern: RegExp): Expectation {
  const test = (value: unknown): boolean => typeof value === "string" && pattern.test(value);
  return { wanted, test, schema: { type: "string", pattern: pattern.source } };
}

const SELECTORS = listOf(matching("tag:NAME, path:GLOB or op:ID", /^(?:tag|path|op):./));
const HEADER_LINES = listOf(matching("Name: value", /^[\w!#$%&'*+.^`|~-]+\s*:/));

export const EXPECTATIONS: { readonly [Key in keyof GenerateOptions]-?: Expectation } = {
  spec: TEXT,
  output: TEXT,
  cwd: TEXT,
  check: FLAG,
  watch: FLAG,
  strict: FLAG,
  inferBrands: FLAG,
  softBrands: FLAG,
  open: FLAG,
  nullableOptionals: FLAG,
  tidyNames: FLAG,
  dates: FLAG,
  sharedHeader: listOf(matching("the name of a header", /^[\w!#$%&'*+.^`|~-]+$/)),
  overlay: listOf(TEXT),
  include: SELECTORS,
  exclude: SELECTORS,
  asQuery: SELECTORS,
  emit: listOf(oneOf(...OUTPUT_NAMES)),
  int64: oneOf("number", "bigint"),
  language: oneOf("ts", "js"),
  runtime: oneOf("auto", "package", "inline"),
  importExtension: oneOf("auto", "js", "ts", "none"),
  header: {
    wanted: 'lines such as "Name: value", or an object of strings',
    test: (value) =>
      typeof value === "string" || Array.isArray(value)
        ? HEADER_LINES.test(value)
        : typeof value === "object" && value !== null && Object.values(value).every((text) => typeof text === "string"),
    schema: { anyOf: [HEADER_LINES.schema, { type: "object", additionalProperties: { type: "string" } }] },
  },
};

/**
 * Refuses options that the types would: they may come from JavaScript or JSON. Values are never shown, as one may be
 * secret.
 */
export function assertOptions(options: object, required: readonly (keyof GenerateOptions)[], file = ""): void {
  const problems = optionProblems(options, required, file);
  if (problems.length > 0) throw new BrandwrightError(problems);
}

export function optionProblems(options: object, required: readonly (keyof GenerateOptions)[], file = ""): Diagnostic[] {
  const given = new Map(Object.entries(options ?? {}).filter(([, value]) => value !== undefined));
  return [...new Set([...given.keys(), ...required])].flatMap((key) => {
    if (!Object.hasOwn(EXPECTATIONS, key)) {
      const near = nearest(key, Object.keys(EXPECTATIONS));
      const mend = near ? `Did you mean "${near}"?` : `The options are ${Object.keys(EXPECTATIONS).join(", ")}.`;
      return problemWith(file, { code: "unknown-option", message: `There is no option "${key}".`, mend });
    }
    const { wanted, test } = EXPECTATIONS[key as keyof GenerateOptions];
    const message = given.has(key) ? `The option "${key}" must be ${wanted}.` : `The option "${key}" is missing.`;
    return test(given.get(key)) ? [] : problemWith(file, { code: "invalid-option", message });
  });
}

/** Refuses options that contradict each other. One may come from the config and the other from a flag. */
export function assertCompatible({ language, importExtension }: GenerateOptions): void {
  if (language !== "js" || importExtension !== "ts") return;
  const message = 'The option "importExtension" cannot be ts when "language" is js: there is no .ts file to import.';
  throw new BrandwrightError([
    problemWith("", { code: "invalid-option", message, mend: "Leave it out, or set it to js." }),
  ]);
}

export function headersOf({ header = [] }: SpecOptions): Readonly<Record<string, string>> {
  if (typeof header !== "string" && !Array.isArray(header)) return header as Readonly<Record<string, string>>;
  const split = (line: string): string[] => [
    line.slice(0, line.indexOf(":")).trim(),
    line.slice(line.indexOf(":") + 1).trim(),
  ];
  return Object.fromEntries([header].flat().map(split));
}

export function listed<T extends string>(option: T | readonly T[] | undefined): readonly T[] {
  return typeof option === "string" ? [option] : (option ?? []);
}

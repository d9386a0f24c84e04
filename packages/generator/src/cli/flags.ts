import type { Options } from "yargs";
import { OUTPUTS } from "../outputs/table.js";

/** The last of a repeated flag wins. */
export function last<T>(value: T | T[]): T {
  return Array.isArray(value) ? (value.at(-1) as T) : value;
}

/**
 * The flags that change how a spec is read. None has a default here, so a flag that is left out does not override the
 * config.
 */
export const SPEC_FLAGS = {
  "soft-brands": { type: "boolean", describe: "Brand the spec's IDs; a plain value passes, another ID does not" },
  "infer-brands": { type: "boolean", describe: "Brand the spec's IDs; a plain value is refused too" },
  overlay: { type: "string", array: true, nargs: 1, describe: "An OpenAPI Overlay to apply; may be repeated" },
  open: { type: "boolean", describe: "Accept enum values and variants that a newer server adds" },
  "nullable-optionals": { type: "boolean", describe: "Accept null for each optional property of a response" },
  "tidy-names": { type: "boolean", describe: "Drop what frameworks add to names, and name inline enums" },
  dates: { type: "boolean", describe: "Make each date-time a Date" },
  "shared-header": {
    type: "string",
    array: true,
    nargs: 1,
    describe: "A required header that the client may supply; may be repeated",
  },
  include: {
    type: "string",
    array: true,
    nargs: 1,
    describe: "Keep only tag:NAME, path:GLOB or op:ID; may be repeated",
  },
  exclude: { type: "string", array: true, nargs: 1, describe: "Drop tag:NAME, path:GLOB or op:ID; may be repeated" },
  "as-query": {
    type: "string",
    array: true,
    nargs: 1,
    describe: "Make tag:NAME, path:GLOB or op:ID a query in query.ts; may be repeated",
  },
  strict: { type: "boolean", describe: "Validate the document, and fail on any warning" },
  int64: { choices: ["number", "bigint"], coerce: last, requiresArg: true, describe: "The type of 64-bit integers" },
  header: { type: "string", array: true, nargs: 1, describe: "'Name: value' for a spec at a URL; may be repeated" },
} as const satisfies Record<string, Options>;

/** The spec flags that affect which documents are loaded. */
export const SOURCE_FLAGS = { overlay: SPEC_FLAGS.overlay, header: SPEC_FLAGS.header } as const;

export const BRANDS_FLAGS = {
  "soft-brands": SPEC_FLAGS["soft-brands"],
  "tidy-names": SPEC_FLAGS["tidy-names"],
  ...SOURCE_FLAGS,
} as const;

export const PROJECT_FLAG = {
  project: { alias: "p", type: "string", coerce: last, requiresArg: true, describe: "The project's tsconfig.json" },
} as const satisfies Record<string, Options>;

export const QUIET_FLAG = {
  quiet: { alias: "q", type: "boolean", describe: "Print only errors and findings" },
} as const satisfies Record<string, Options>;

export const CONFIG_FLAG = {
  config: { alias: "c", type: "string", coerce: last, requiresArg: true, describe: "The config file to read" },
} as const satisfies Record<string, Options>;

export const DIFF_FLAGS = {
  ...PROJECT_FLAG,
  ...CONFIG_FLAG,
  format: { choices: ["text", "json", "markdown"], coerce: last, requiresArg: true, describe: "The report's format" },
} as const satisfies Record<string, Options>;

export const VERIFY_FLAGS = {
  examples: { type: "boolean", describe: "Judge the spec's own examples of responses" },
  live: {
    type: "string",
    coerce: last,
    requiresArg: true,
    describe: "Call the GET operations of the server at this URL",
  },
  fix: { type: "string", coerce: last, requiresArg: true, describe: "Write or extend the Overlay that mends the spec" },
  "base-url": { type: "string", array: true, nargs: 1, describe: "Where the API is in a HAR file; may be repeated" },
  "max-requests": { type: "number", coerce: last, requiresArg: true, describe: "For --live. The default is 500" },
  "max-seconds": { type: "number", coerce: last, requiresArg: true, describe: "For --live. The default is 120" },
  format: DIFF_FLAGS.format,
  ...CONFIG_FLAG,
} as const satisfies Record<string, Options>;

export const MOCK_FLAGS = {
  host: { type: "string", coerce: last, requiresArg: true, describe: "Where to listen. The default is 127.0.0.1" },
  port: { type: "number", coerce: last, requiresArg: true, describe: "The default is 4010, and 0 takes a free one" },
  seed: {
    type: "number",
    coerce: last,
    requiresArg: true,
    describe: "The same seed gives the same data. The default is 1",
  },
  count: {
    type: "number",
    coerce: last,
    requiresArg: true,
    describe: "Entities of each kind at the start. The default is 5",
  },
  delay: { type: "number", coerce: last, requiresArg: true, describe: "Milliseconds to wait before each answer" },
  ...CONFIG_FLAG,
} as const satisfies Record<string, Options>;

const OUTPUT_CHOICES = Object.entries(OUTPUTS).map(([name, { purpose }]) => `${name} (${purpose})`);

export const OUTPUT_FLAGS = {
  output: { alias: "o", type: "string", coerce: last, requiresArg: true, describe: "The folder for the client" },
  emit: {
    type: "string",
    array: true,
    nargs: 1,
    coerce: (lists: string[]) => lists.flatMap((list) => list.split(",").map((name) => name.trim())),
    describe: `Also write ${OUTPUT_CHOICES.slice(0, -1).join(", ")} or ${OUTPUT_CHOICES.at(-1)}, separated by commas`,
  },
  check: { type: "boolean", describe: "Write nothing; exit 1 if the client is stale" },
  watch: { alias: "w", type: "boolean", describe: "Generate again on every change" },
  language: {
    choices: ["ts", "js"],
    coerce: last,
    requiresArg: true,
    describe: "Write TypeScript, or JavaScript with declarations",
  },
  runtime: {
    choices: ["auto", "package", "inline"],
    coerce: last,
    requiresArg: true,
    describe: "Import @brandwright/runtime, or copy it in",
  },
  "import-extension": {
    choices: ["auto", "js", "ts", "none"],
    coerce: last,
    requiresArg: true,
    describe: "The extension in relative imports; auto suits the project",
  },
} as const satisfies Record<string, Options>;

export const GENERATE_FLAGS = { ...OUTPUT_FLAGS, ...CONFIG_FLAG, ...SPEC_FLAGS } as const;

export const INIT_FLAGS = { output: OUTPUT_FLAGS.output, ...SOURCE_FLAGS } as const;

/** `soft-brands` gives `softBrands`. */
export function optionNameOf(flag: string): string {
  return flag.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
}

/** `softBrands` gives `soft-brands`. */
export function flagNameOf(option: string): string {
  return option.replace(/(?<=.)[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

/** The given flags of a group, under the names that they have as options. */
export function optionsFrom(
  argv: Readonly<Record<string, unknown>>,
  flags: Readonly<Record<string, Options>>,
): Record<string, unknown> {
  const keys = Object.keys(flags).map(optionNameOf);
  return Object.fromEntries(keys.filter((key) => argv[key] !== undefined).map((key) => [key, argv[key]]));
}

import fs from "node:fs";
import { load } from "js-yaml";
import type { DocumentParts } from "../document.js";
import type { Reply } from "../server.js";

/** JSON values, by the name of the model that they are tried on. */
export type Samples = Record<string, unknown[]>;

/** One row of a file in `test/cases`: a document, and what must hold for the client made from it. */
export interface Case extends DocumentParts {
  name: string;
  /** Further files; `spec.json` replaces the document. */
  files?: Record<string, string>;
  /** The spec's file, when that is not `spec.json`. */
  input?: string;
  flags?: string[];
  /** The generator exits 2, writes nothing, and its message holds these words. */
  refused?: string[];
  /** It succeeds, and its message holds these words. */
  warns?: string[];
  /** How many warnings of each code it gives. Any other warning fails the case. */
  warnings?: Record<string, number>;
  /** Tried on both the type and the validator. */
  valid?: Samples;
  invalid?: Samples;
  /** Tried on the validator alone. */
  accepts?: Samples;
  rejects?: Samples;
  /** A path to append to the server's address. */
  base?: string;
  calls?: Call[];
  /** Compiled and run, with `api`, `is`, `same` and `like` in scope. */
  code?: string;
}

export interface Call extends Exchange {
  /** An expression such as `getPet(client)`. */
  call: string;
  /** Properties to add to the options of `createClient`, as code. */
  client?: string;
  /** Code to run next, with `result` in scope. */
  then?: string;
}

export interface Exchange {
  reply?: Reply | Reply[];
  /** What the result holds at least. The default is a success. */
  result?: object;
  /** How many requests arrive. */
  requests?: number;
  /** The last of them. */
  sent?: Sent;
}

export interface Sent {
  method?: string;
  url?: string;
  /** `null` for one that must be absent. */
  headers?: Record<string, string | null>;
  body?: string;
  json?: unknown;
  form?: string;
  /** Text in the body, in any case. */
  has?: string[];
}

const KEYS: ReadonlySet<string> = new Set<keyof Case>([
  ...(["name", "openapi", "schemas", "paths", "components", "top", "files", "input", "flags"] as const),
  ...(["refused", "warns", "warnings", "valid", "invalid", "accepts", "rejects", "base", "calls", "code"] as const),
]);

export function readCases(file: string): Case[] {
  const cases = load(fs.readFileSync(file, "utf8")) as Case[];
  for (const row of cases) {
    // A misspelt key would otherwise be a check that never runs.
    const unknown = Object.keys(row).find((key) => !KEYS.has(key));
    if (unknown) throw new Error(`${file}: the case "${row.name}" has the unknown key "${unknown}"`);
  }
  return cases;
}

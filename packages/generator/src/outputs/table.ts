// The files that `--emit` can add to a client. The option, the flag's help and `diff --project` all read this table.
import type { PrintOutput } from "./printer.js";

interface Output {
  /** What the file is for, as the help of `--emit` says it. */
  readonly purpose: string;
  /** Gives a `PrintOutput`. The public types include this file, so naming that type would publish the whole model. */
  readonly load: () => Promise<unknown>;
}

function output(purpose: string, load: () => Promise<PrintOutput>): Output {
  return { purpose, load };
}

/** Each output is the module `NAME`. Its code is loaded only by a run that asks for it. */
export const OUTPUTS = {
  query: output("TanStack Query", async () => (await import("./query/index.js")).printQuery),
  paths: output("openapi-fetch", async () => (await import("./paths/index.js")).printPaths),
  pages: output("loops over paged lists", async () => (await import("./pages/index.js")).printPages),
  mocks: output("test data and a mock API", async () => (await import("./mocks/index.js")).printMocks),
};

export type OutputName = keyof typeof OUTPUTS;

export const OUTPUT_NAMES = Object.keys(OUTPUTS) as readonly OutputName[];

import type { Folder } from "../host/folder.js";
import { takesJavaScript } from "../host/javascript.js";
import type { Tool } from "../host/tools.js";
import type { Model } from "../model/model.js";
import type { GenerateOptions } from "../options/index.js";
import { paginationOf } from "../pagination/index.js";

export interface Facts {
  /** The client's folder, as an absolute path. */
  readonly output: string;
  readonly tools: ReadonlyMap<Tool, Folder>;
  /** The spec as it reads with no suggestion switched on. */
  readonly model: Model;
  /** The spec as it would read with some options. */
  modelWith(options: Partial<GenerateOptions>): Promise<Model>;
}

export interface Suggestion {
  /** Lists, such as `emit`, are joined with those of other suggestions. */
  readonly options: Partial<GenerateOptions>;
  /** The comment above them in the config. */
  readonly reason: string;
  applies(facts: Facts): boolean | Promise<boolean>;
}

/** From this many operations and types on, checking the functions of a client costs `tsc` about a second. */
const LARGE_SPEC = 300;

/** All that `init` may switch on. A new flag needs a row here, and one in the table of docs/cli.md. */
const SUGGESTIONS: readonly Suggestion[] = [
  {
    options: { softBrands: true },
    reason: "The spec has no x-brand, so its IDs get soft brands: a plain value passes, and a mix-up does not.",
    applies: async ({ model, modelWith }) =>
      brandsIn(model) === 0 && brandsIn(await modelWith({ softBrands: true })) > 0,
  },
  {
    options: { tidyNames: true },
    reason: "Names lose what the server's framework added to them, and inline enums get a name.",
    applies: () => true,
  },
  {
    options: { language: "js" },
    reason: "The spec is large, and JavaScript with declarations is quicker to type-check. The types are the same.",
    applies: ({ model, output }) =>
      model.operations.length + model.types.length >= LARGE_SPEC && takesJavaScript(output),
  },
  {
    options: { emit: ["query"] },
    reason: "query.ts has options and keys for TanStack Query.",
    applies: ({ tools }) => tools.has("TanStack Query"),
  },
  {
    options: { emit: ["paths"] },
    reason: "paths.ts has types for your openapi-fetch calls.",
    applies: ({ tools }) => tools.has("openapi-fetch"),
  },
  {
    options: { emit: ["pages"] },
    reason: "pages.ts has loops over the lists that come in pages.",
    applies: ({ model }) => paginationOf(model).size > 0,
  },
  {
    options: { emit: ["mocks"] },
    reason: "mocks.ts has test data and a mock API, for your tests and stories.",
    applies: ({ tools }) => tools.has("MSW") || tools.has("Storybook"),
  },
];

function brandsIn({ types }: Model): number {
  return types.filter(({ shape }) => shape.kind === "brand").length;
}

export async function suggestionsFor(facts: Facts): Promise<Suggestion[]> {
  const chosen: Suggestion[] = [];
  for (const suggestion of SUGGESTIONS) if (await suggestion.applies(facts)) chosen.push(suggestion);
  return chosen;
}

export function optionsOf(suggestions: readonly Suggestion[]): Partial<GenerateOptions> {
  const options: Record<string, unknown> = {};
  for (const [key, value] of suggestions.flatMap((suggestion) => Object.entries(suggestion.options))) {
    const earlier = options[key];
    options[key] = Array.isArray(earlier) ? earlier.concat(value) : value;
  }
  return options;
}

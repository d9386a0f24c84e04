import yargs from "yargs";
import { BrandwrightError } from "../diagnostics/diagnostic.js";
import type { GenerateOptions } from "../options.js";
import { OUTPUT_FLAGS, optionsFrom, PROJECT_FLAG, SOURCE_FLAGS, SPEC_FLAGS } from "./flags.js";
import { runGenerate } from "./generate.js";
import { EXIT, showDiagnostics } from "./terminal.js";

declare const BRANDWRIGHT_VERSION: string;

class UsageError extends Error {}

// yargs reads a lone `-` as a flag without a name, and then loses it.
const STDIN = "\0stdin";

const SPEC = { type: "string", demandOption: true, describe: "A path, a URL, or - for standard input" } as const;

function sourceOf(word: string): string {
  return word === STDIN ? "-" : word;
}

const parser = yargs(process.argv.slice(2).map((word) => (word === "-" ? STDIN : word)))
  .scriptName("brandwright")
  .locale("en")
  .command(
    "generate <spec>",
    "Write a TypeScript client for an OpenAPI document",
    (command) =>
      command
        .positional("spec", SPEC)
        .options({ ...OUTPUT_FLAGS, ...SPEC_FLAGS })
        .demandOption("output")
        .example("$0 generate openapi.yaml -o src/api", ""),
    async (argv) => {
      const options = {
        ...optionsFrom(argv, { ...OUTPUT_FLAGS, ...SPEC_FLAGS }),
        spec: sourceOf(argv.spec),
      };
      process.exitCode = await runGenerate(options as GenerateOptions);
    },
  )
  .command(
    "brands <spec>",
    "Print the brands that would be inferred, as an Overlay",
    (command) =>
      command.positional("spec", SPEC).options(SOURCE_FLAGS).example("$0 brands openapi.yaml > brands.yaml", ""),
    async (argv) => {
      const { runBrands } = await import("./brands.js");
      process.exitCode = await runBrands(sourceOf(argv.spec), optionsFrom(argv, SOURCE_FLAGS));
    },
  )
  .command(
    "casts",
    "List the assertions in a project that forge a brand",
    (command) => command.options(PROJECT_FLAG).demandOption("project").example("$0 casts --project tsconfig.json", ""),
    async (argv) => {
      const { runCasts } = await import("./casts.js");
      process.exitCode = await runCasts(argv.project as string);
    },
  )
  .demandCommand(1, "Name a command.")
  .recommendCommands()
  .strict()
  .version(BRANDWRIGHT_VERSION)
  .alias("help", "h")
  .fail((message, error) => {
    throw message ? new UsageError(message) : error;
  });

try {
  await parser.parseAsync();
} catch (error) {
  process.exitCode = EXIT.badInput;
  if (error instanceof BrandwrightError) showDiagnostics(error.diagnostics);
  else if (error instanceof UsageError) process.stderr.write(`${error.message}\nSee brandwright --help.\n`);
  else {
    const detail = process.env.BRANDWRIGHT_DEBUG && error instanceof Error ? error.stack : String(error);
    process.stderr.write(
      `Brandwright failed on a fault of its own: ${detail}\nSet BRANDWRIGHT_DEBUG=1 to see where.\n`,
    );
  }
}

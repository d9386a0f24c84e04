import yargs from "yargs";
import { BrandwrightError } from "../diagnostics/diagnostic.js";
import type { GenerateOptions } from "../options.js";
import { OUTPUT_FLAGS, optionsFrom, SPEC_FLAGS } from "./flags.js";
import { runGenerate } from "./generate.js";
import { EXIT, showDiagnostics } from "./terminal.js";

declare const BRANDWRIGHT_VERSION: string;

class UsageError extends Error {}

// yargs reads a lone `-` as a flag without a name, and then loses it.
const STDIN = "\0stdin";

const parser = yargs(process.argv.slice(2).map((word) => (word === "-" ? STDIN : word)))
  .scriptName("brandwright")
  .locale("en")
  .command(
    "generate <spec>",
    "Write a TypeScript client for an OpenAPI document",
    (command) =>
      command
        .positional("spec", { type: "string", describe: "A path, a URL, or - for standard input" })
        .options({ ...OUTPUT_FLAGS, ...SPEC_FLAGS })
        .demandOption("output")
        .example("$0 generate openapi.yaml -o src/api", ""),
    async (argv) => {
      const options = {
        ...optionsFrom(argv, { ...OUTPUT_FLAGS, ...SPEC_FLAGS }),
        spec: argv.spec === STDIN ? "-" : argv.spec,
      };
      process.exitCode = await runGenerate(options as GenerateOptions);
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

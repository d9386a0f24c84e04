// The commands, with their flags and their help.
import yargs, { type Options } from "yargs";
import { silentMistakes, unknownFlags } from "./flag-mistakes.js";
import {
  BRANDS_FLAGS,
  DIFF_FLAGS,
  GENERATE_FLAGS,
  INIT_FLAGS,
  MOCK_FLAGS,
  OUTPUT_FLAGS,
  optionsFrom,
  PROJECT_FLAG,
  QUIET_FLAG,
  SPEC_FLAGS,
  VERIFY_FLAGS,
} from "./flags.js";
import { runGenerate } from "./generate.js";
import { muteWarnings, UsageError } from "./terminal.js";

declare const BRANDWRIGHT_VERSION: string;

// yargs reads a lone `-` as a flag without a name, and then loses it.
const STDIN = "\0stdin";

const SPEC = { type: "string", demandOption: true, describe: "A path, a URL, or - for standard input" } as const;

/** yargs' own examples stand in a column, where a long command is wrapped and can no longer be copied. */
function examples(...rows: [command: string, purpose: string][]): string {
  return `Examples:\n${rows.map(([command, purpose]) => `# ${purpose}\nbrandwright ${command}`).join("\n\n")}`;
}

function sourceOf(word: string): string {
  return word === STDIN ? "-" : word;
}

const FLAGS: ReadonlyMap<string, Record<string, Options>> = new Map(
  Object.entries({
    init: INIT_FLAGS,
    generate: GENERATE_FLAGS,
    brands: BRANDS_FLAGS,
    diff: { ...DIFF_FLAGS, ...SPEC_FLAGS },
    verify: { ...VERIFY_FLAGS, ...SPEC_FLAGS },
    mock: { ...MOCK_FLAGS, ...SPEC_FLAGS },
    casts: PROJECT_FLAG,
  }),
);

/** The command that the words name, with every flag that it takes. */
function commandIn(words: readonly string[]): { name: string; flags: Record<string, Options> } | undefined {
  const name = words.find((word) => FLAGS.has(word));
  return name === undefined ? undefined : { name, flags: { ...FLAGS.get(name), ...QUIET_FLAG } };
}

/** What to print for a `UsageError` that said this. */
export function usageMessage(said: string, words: readonly string[]): string {
  const command = commandIn(words);
  const namesSpec = /\.(?:json|ya?ml)$|:\/\//.test(words[0] ?? "");
  if (command === undefined && namesSpec)
    return "Name the command before the spec: brandwright generate <spec> -o DIR\n";
  if (command === undefined) return `${said}\nSee brandwright --help.\n`;
  const unknown = unknownFlags(words, command.flags);
  return `${unknown.join("\n") || said}\nSee brandwright ${command.name} --help.\n`;
}

/** Reads the command line, and runs the command that it names. */
export async function runCommand(words: readonly string[]): Promise<void> {
  const command = commandIn(words);
  const mistakes = command ? silentMistakes(words, command.flags) : [];
  if (mistakes.length > 0) throw new UsageError(mistakes.join("\n"));
  await yargs(words.map((word) => (word === "-" ? STDIN : word)))
    .scriptName("brandwright")
    .locale("en")
    .usage("$0 <command>\n\nTurns an OpenAPI document into a TypeScript client.")
    .options(QUIET_FLAG)
    .middleware(({ quiet }) => {
      if (quiet) muteWarnings();
    })
    .command(
      "init [spec]",
      "Write a config that suits this project",
      (command) =>
        command
          .positional("spec", { type: "string", describe: "A path or a URL. Without it, the project is searched" })
          .options(INIT_FLAGS)
          .epilogue(
            examples(
              ["init", "Find the spec, write the config and list what is left to add"],
              ["init http://localhost:8000/openapi.json -o src/backend", "Name the spec and the client's folder"],
            ),
          ),
      async (argv) => {
        const { runInit } = await import("./init.js");
        const flags = {
          ...optionsFrom(argv, INIT_FLAGS),
          ...(argv.spec !== undefined && { spec: sourceOf(argv.spec) }),
        };
        process.exitCode = await runInit(flags, argv.quiet === true);
      },
    )
    .command(
      "generate [spec]",
      "Write a TypeScript client for an OpenAPI document",
      (command) =>
        command
          .positional("spec", { type: "string", describe: `${SPEC.describe}. Without it, the config is read` })
          .options(GENERATE_FLAGS)
          .epilogue(
            examples(
              ["generate openapi.yaml -o src/api", "Write the client"],
              ["generate http://localhost:8000/openapi.json -o src/api --watch", "Follow a running backend"],
              ["generate --check", "In CI: fail if a client of brandwright.config.ts is stale"],
            ),
          ),
      async (argv) => {
        const flags = {
          ...optionsFrom(argv, { ...OUTPUT_FLAGS, ...SPEC_FLAGS }),
          ...(argv.spec !== undefined && { spec: sourceOf(argv.spec) }),
        };
        const config = argv.config as string | undefined;
        process.exitCode = await runGenerate({ flags, config, quiet: argv.quiet === true });
      },
    )
    .command(
      "brands <spec>",
      "Print the brands that would be inferred, as an Overlay",
      (command) =>
        command
          .positional("spec", SPEC)
          .options(BRANDS_FLAGS)
          .epilogue(examples(["brands openapi.yaml > brands.yaml", "Keep them, to review and to pass as --overlay"])),
      async (argv) => {
        const { runBrands } = await import("./brands.js");
        process.exitCode = await runBrands(sourceOf(argv.spec), optionsFrom(argv, BRANDS_FLAGS), argv.quiet === true);
      },
    )
    .command(
      "diff <old> <new>",
      "List what changes between two versions of a spec",
      (command) =>
        command
          .positional("old", { ...SPEC, describe: "A path, a URL, - for standard input, or REV:path in git" })
          .positional("new", SPEC)
          .options({ ...DIFF_FLAGS, ...SPEC_FLAGS })
          .epilogue(
            examples(
              [
                "diff main:openapi.yaml openapi.yaml --project tsconfig.json",
                "Also list your lines that stop compiling",
              ],
              ["diff old.yaml new.yaml --format markdown", "For a pull request"],
            ),
          ),
      async (argv) => {
        const { runDiff } = await import("./diff.js");
        const options = optionsFrom(argv, { ...DIFF_FLAGS, ...SPEC_FLAGS });
        process.exitCode = await runDiff(sourceOf(argv.old), sourceOf(argv.new), options);
      },
    )
    .command(
      "verify [spec] [recording..]",
      "Tell where a server departs from its spec, and mend the spec",
      (command) =>
        command
          .positional("spec", SPEC)
          .positional("recording", {
            type: "string",
            array: true,
            describe: "A HAR file, or a log of the client's errors",
          })
          .options({ ...VERIFY_FLAGS, ...SPEC_FLAGS })
          .describe("header", "'Name: value' for --live, or for a spec at a URL; may be repeated")
          .epilogue(
            examples(
              ["verify openapi.yaml traffic.har", "Exit 1 if the recorded responses depart from the spec"],
              [
                "verify openapi.yaml --live http://localhost:8000 --fix fixes.yaml",
                "Call the server, and mend the spec",
              ],
            ),
          ),
      async (argv) => {
        const { runVerify } = await import("./verify.js");
        const [own, flags] = [optionsFrom(argv, VERIFY_FLAGS), optionsFrom(argv, SPEC_FLAGS)];
        const files = [argv.spec ?? [], argv.recording ?? []].flat().map(sourceOf);
        process.exitCode = await runVerify(files, own, flags, argv.quiet === true);
      },
    )
    .command(
      "mock [spec]",
      "Serve a mock of the API, which remembers what is created",
      (command) =>
        command
          .positional("spec", { type: "string", describe: `${SPEC.describe}. Without it, the config is read` })
          .options({ ...MOCK_FLAGS, ...SPEC_FLAGS })
          .epilogue(
            examples(
              ["mock openapi.yaml", "Serve it on 127.0.0.1, and follow changes to the spec"],
              [
                "mock openapi.yaml --port 0 --count 50 --delay 300",
                "On a free port, with longer lists and slow answers",
              ],
            ),
          ),
      async (argv) => {
        const { runMock } = await import("./mock.js");
        const [own, flags] = [optionsFrom(argv, MOCK_FLAGS), optionsFrom(argv, SPEC_FLAGS)];
        await runMock(argv.spec === undefined ? undefined : sourceOf(argv.spec), own, flags, argv.quiet === true);
      },
    )
    .command(
      "casts",
      "List the assertions in a project that forge a brand",
      (command) =>
        command
          .options(PROJECT_FLAG)
          .demandOption("project")
          .epilogue(examples(["casts --project tsconfig.json", "Exit 1 if an assertion forges a brand"])),
      async (argv) => {
        const { runCasts } = await import("./casts.js");
        process.exitCode = await runCasts(argv.project as string, argv.quiet === true);
      },
    )
    .epilogue(
      examples(
        ["init", "Set up this project"],
        ["generate openapi.yaml -o src/api", "Write a client"],
        ["generate --help", "List the flags of a command"],
      ),
    )
    .demandCommand(1, "Name a command.")
    .recommendCommands()
    .strict()
    .version(BRANDWRIGHT_VERSION)
    .alias("help", "h")
    .wrap(Math.min(process.stdout.columns || 100, 100))
    .fail((message, error) => {
      throw message ? new UsageError(message) : error;
    })
    .parseAsync();
}

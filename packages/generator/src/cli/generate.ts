import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { CONFIG_NAMES } from "../config/names.js";
import { BrandwrightError } from "../diagnostics/diagnostic.js";
import { projectAround } from "../host/project.js";
import { assertOptions, type GenerateOptions } from "../options/index.js";
import type { GenerateReport } from "../pipeline/generate-result.js";
import type { Stage } from "../pipeline/observer.js";
import { run } from "../pipeline/run.js";
import { createProgress } from "./progress.js";
import { report } from "./report.js";
import { EXIT, type ExitCode, UsageError } from "./terminal.js";
import { tuneV8For } from "./v8-flags.js";

const NO_CONFIG_MEND =
  "Run brandwright generate openapi.yaml -o src/api, write a config with brandwright init, or name one with --config.";

export interface Request {
  /** The options on the command line, the spec among them. */
  readonly flags: Partial<GenerateOptions>;
  readonly config: string | undefined;
  readonly quiet: boolean;
}

export async function runGenerate(request: Request): Promise<ExitCode> {
  const { flags, config, quiet } = request;
  const usesConfig = config !== undefined || flags.spec === undefined;
  const unread = !usesConfig && !quiet && CONFIG_NAMES.find((name) => existsSync(name));
  if (unread) process.stdout.write(`A spec is named, so ${unread} is not read. Add --config ${unread} to use both.\n`);
  const load = async (): Promise<GenerateOptions[]> => (usesConfig ? fromConfig(request) : [fromFlags(flags)]);
  const first = await load().catch((error: unknown) => {
    // In watch mode, an invalid config is watched until it is fixed. A missing config or an invalid flag fails at once.
    const fixable =
      error instanceof BrandwrightError &&
      error.diagnostics.every(({ file, code }) => file && code !== "file-not-found");
    if (flags.watch && fixable) return error;
    throw error;
  });
  if (first instanceof BrandwrightError || first.some(({ watch }) => watch)) {
    const { runWatch } = await import("./watch.js");
    return runWatch({ first, load, usesConfig, config, quiet });
  }
  let worst: ExitCode = EXIT.done;
  for (const entry of first) {
    const code = await runOnce(entry, quiet);
    if (code > worst) worst = code;
  }
  return worst;
}

function fromFlags(flags: Partial<GenerateOptions>): GenerateOptions {
  if (flags.output === undefined) throw new UsageError("Name the output folder for the client, as in -o src/api.");
  assertFolder(flags.output);
  assertOptions(flags, ["spec", "output"]);
  return flags as GenerateOptions;
}

export function assertFolder(output: string): void {
  if (/\.[cm]?ts$/.test(output) && !["index.ts", "index.js"].some((name) => existsSync(join(output, name)))) {
    throw new UsageError("The client is a folder of files, so -o takes a folder, as in -o src/api.");
  }
}

async function fromConfig({ flags, config }: Request): Promise<GenerateOptions[]> {
  const { resolveEntries } = await import("../config/resolve.js");
  // `--check` turns off the config's `watch`, and `--watch` its `check`, so one config works locally and in CI.
  const overrides = { ...(flags.check && { watch: false }), ...(flags.watch && { check: false }), ...flags };
  return resolveEntries(process.cwd(), config, overrides, NO_CONFIG_MEND);
}

async function runOnce(entry: GenerateOptions, quiet: boolean): Promise<ExitCode> {
  const tune = tuneV8For(entry.spec);
  const progress = createProgress(entry.output, quiet);
  const onStage = (stage: Stage): void => {
    progress.onStage(stage);
    tune(stage);
  };
  const result = await run(entry, { onStage }).finally(progress.end);
  const code = report(entry, result, progress.end(), quiet);
  if (!quiet && result.success && lacksBrands(entry, result.data)) {
    process.stdout.write("This spec has no brands. Add --soft-brands to brand its IDs, or write x-brand on them.\n");
  }
  if (!quiet && result.success && entry.language === "js" && isCommonJs(entry.output)) {
    const advice = `To run it in Node, put { "type": "module" } in ${join(entry.output, "package.json")}.`;
    process.stdout.write(`The client is ES modules, and your package is CommonJS. ${advice}\n`);
  }
  return code;
}

function isCommonJs(output: string): boolean {
  return projectAround(resolve(output)).home.manifest["type"] === "commonjs";
}

function lacksBrands(options: GenerateOptions, made: GenerateReport): boolean {
  const { inferBrands, softBrands, check, include, exclude } = options;
  return made.brands === 0 && made.operations > 0 && !inferBrands && !softBrands && !check && !include && !exclude;
}

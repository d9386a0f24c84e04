import { BrandwrightError, type Diagnostic, problemWith } from "../diagnostics/diagnostic.js";
import { compareModels } from "../diff/index.js";
import { jsonReport } from "../diff/report/json.js";
import { markdownReport } from "../diff/report/markdown.js";
import { textReport } from "../diff/report/text.js";
import { addressOf } from "../load/fetch/address.js";
import { assertOptions, type SpecOptions } from "../options/index.js";
import { analyze } from "../pipeline/analyze.js";
import type { Version } from "../project/impact/clients.js";
import { entryFor } from "./config-entry.js";
import { EXIT, type ExitCode, showDiagnostics, wantsColor } from "./terminal.js";

export interface DiffOptions extends SpecOptions {
  format?: "text" | "json" | "markdown" | undefined;
  /** The tsconfig of the code that uses the client. */
  project?: string | undefined;
  config?: string | undefined;
}

export async function runDiff(oldSpec: string, newSpec: string, options: DiffOptions): Promise<ExitCode> {
  const { format = "text", project, config, ...flags } = options;
  assertOptions(flags, []);
  if (oldSpec === "-" && newSpec === "-") {
    const message = "Standard input can hold only one of the two specs.";
    throw new BrandwrightError([
      problemWith("", { code: "invalid-option", message, mend: "Give a path for the other." }),
    ]);
  }
  const cwd = flags.cwd ?? process.cwd();
  const entry = await entryFor([newSpec, oldSpec], cwd, config);
  const optionsFor = (spec: string): SpecOptions => {
    // An entry's headers are credentials for its own server, and go to no other.
    const isOwn = entry && addressOf(entry.spec, cwd)?.origin === addressOf(spec, cwd)?.origin;
    return { ...entry, ...(!isOwn && { header: undefined }), ...flags, cwd };
  };
  const [before, after] = await versionsOf(oldSpec, newSpec, optionsFor, project !== undefined);
  const changes = compareModels(before.model, after.model);
  const warn = (warning: Diagnostic): void => showDiagnostics([warning]);
  const impact =
    project === undefined
      ? undefined
      : await (await import("../project/impact/index.js")).impactOn({
          tsconfig: project,
          cwd,
          before,
          after,
          changes,
          warn,
        });

  const report = { changes, lines: impact?.lines, unread: impact?.unread ?? [] };
  if (format === "json") for (const piece of jsonReport(report)) process.stdout.write(piece);
  else if (format === "markdown") process.stdout.write(markdownReport(report));
  else process.stdout.write(textReport(report, { color: wantsColor(process.stdout) }));
  return changes.some(({ severity }) => severity === "breaking") || impact?.lines.length ? EXIT.finding : EXIT.done;
}

/** Errors in both specs are shown together. The old spec can no longer be fixed, so its warnings are ignored. */
async function versionsOf(
  oldSpec: string,
  newSpec: string,
  optionsFor: (spec: string) => SpecOptions,
  keepsSpecs: boolean,
): Promise<[Version, Version]> {
  const diagnostics: Diagnostic[] = [];
  const read = async (spec: string, isOld: boolean): Promise<Version | undefined> => {
    try {
      const { warnings, ...reading } = await analyze(spec, { ...optionsFor(spec), ...(isOld && { strict: false }) });
      if (!isOld) diagnostics.push(...warnings);
      // A large spec takes several times the memory of its model.
      return { model: reading.model, spec: keepsSpecs ? reading.spec : undefined };
    } catch (error) {
      if (!(error instanceof BrandwrightError)) throw error;
      diagnostics.push(...error.diagnostics.filter(({ severity }) => !isOld || severity === "error"));
      return undefined;
    }
  };
  const [before, after] = [await read(oldSpec, true), await read(newSpec, false)];
  if (!before || !after) throw new BrandwrightError(diagnostics);
  showDiagnostics(diagnostics);
  return [before, after];
}

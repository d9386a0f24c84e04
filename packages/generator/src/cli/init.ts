import { loadConfig } from "../config/index.js";
import { rebase, shownPath } from "../config/paths.js";
import { replaceControlCharacters } from "../diagnostics/frame.js";
import { count } from "../diagnostics/render.js";
import { Folder } from "../host/folder.js";
import { packageManagerOf } from "../host/package-manager.js";
import { type HostProject, projectAround } from "../host/project.js";
import { toolsOf } from "../host/tools.js";
import { findSpecs } from "../init/find-spec.js";
import { outputFolderIn } from "../init/output-folder.js";
import type { Setup, Step } from "../init/setup.js";
import { secretSteps, stepsFor } from "../init/steps.js";
import { writeConfig } from "../init/write-config.js";
import { addressOf, nameOf } from "../load/fetch/address.js";
import { assertOptions, type GenerateOptions } from "../options/index.js";
import { analyze } from "../pipeline/analyze.js";
import { assertFolder } from "./generate.js";
import { EXIT, type ExitCode, UsageError } from "./terminal.js";

const MAX_LISTED_SPECS = 10;

export async function runInit(flags: Partial<GenerateOptions>, quiet: boolean): Promise<ExitCode> {
  assertOptions(flags, []);
  const cwd = process.cwd();
  const project = projectAround(cwd);
  const host = { cwd, project, tools: toolsOf(project), manager: packageManagerOf(project) };
  const { report, steps } = (await fromExistingConfig(host, flags)) ?? (await fromNewConfig(host, flags));
  const numbered = steps.flatMap(({ title, lines }, index) => ["", `${index + 1}. ${title}:`, ...indented(lines)]);
  if (!quiet) process.stdout.write(`${[...report, ...numbered].map(replaceControlCharacters).join("\n")}\n`);
  return EXIT.done;
}

type Host = Pick<Setup, "cwd" | "project" | "tools" | "manager">;

interface Outcome {
  readonly report: readonly string[];
  readonly steps: readonly Step[];
}

async function fromNewConfig(host: Host, flags: Partial<GenerateOptions>): Promise<Outcome> {
  const { cwd, project, tools, manager } = host;
  if (flags.spec === "-") throw new UsageError("A config cannot keep standard input. Name a path or a URL.");
  const { spec = onlySpec(cwd, project), output = outputFolderIn(new Folder(cwd)), ...rest } = flags;
  assertFolder(output);
  const given = { spec, output, ...rest };
  const { name, text, options, model, warnings } = await writeConfig(cwd, project, given);
  const address = addressOf(spec, cwd);
  const shown = address ? nameOf(address, cwd) : spec;
  const warned = warnings > 0 ? `, with ${count(warnings, "warning")} that generate will show` : "";
  return {
    report: [
      `Spec: ${shown} (${count(model.operations.length, "operation")}${warned})`,
      `Project: ${[manager.name, ...tools.keys()].join(", ")}`,
      `Wrote ${name}:`,
      ...indented((/^https?:/i.test(spec) ? text.replace(spec, () => shown) : text).trimEnd().split("\n")),
    ],
    steps: [...secretSteps(name, given), ...(await stepsFor({ ...host, config: name, options, model }))],
  };
}

/** When a config exists already, `init` changes nothing and lists the steps that remain. */
async function fromExistingConfig(host: Host, flags: Partial<GenerateOptions>): Promise<Outcome | undefined> {
  const loaded = await loadConfig(host.cwd);
  if (!loaded) return undefined;
  const config = shownPath(host.cwd, loaded.file);
  const options = loaded.entries
    .map((entry) => rebase(entry, host.cwd))
    .find((entry) => {
      const wanted = rebase({ ...entry, ...flags }, host.cwd);
      return JSON.stringify({ ...wanted, header: 0 }) === JSON.stringify({ ...entry, header: 0 });
    });
  if (!options) {
    throw new UsageError(
      `${config} is already there with other options, and init overwrites nothing. Edit it, or delete it.`,
    );
  }
  const { model } = await analyze(options.spec, { ...options, header: flags.header ?? options.header });
  const steps = await stepsFor({ ...host, config, options, model });
  return { report: [`${config} is already there, and was left as it is.`], steps };
}

function onlySpec(cwd: string, project: HostProject): string {
  const specs = findSpecs(new Folder(cwd), project).map((path) => shownPath(cwd, path));
  if (specs.length === 1) return specs[0] as string;
  const commands = (names: readonly string[]): string =>
    names
      .map((it) => `  brandwright init ${replaceControlCharacters(/[^\w./:@-]/.test(it) ? JSON.stringify(it) : it)}`)
      .join("\n");
  if (specs.length === 0) {
    const examples = commands(["path/to/openapi.yaml", "http://localhost:8000/openapi.json"]);
    throw new UsageError(`No OpenAPI document was found in this project. Name its path or its URL:\n${examples}`);
  }
  const more = specs.length > MAX_LISTED_SPECS ? `\n  and ${specs.length - MAX_LISTED_SPECS} more` : "";
  const listed = commands(specs.slice(0, MAX_LISTED_SPECS));
  throw new UsageError(`This project has ${specs.length} OpenAPI documents. Name the one to use:\n${listed}${more}`);
}

function indented(lines: readonly string[]): string[] {
  return lines.map((line) => line && `     ${line}`);
}

import { existsSync, statSync } from "node:fs";
import { join, resolve, sep } from "node:path";
import { ts } from "ts-morph";
import { shownPath } from "../config/paths.js";
import { BrandwrightError, type Diagnostic, problemWith } from "../diagnostics/diagnostic.js";
import { COMPONENT_EXTENSIONS } from "./components/scripts.js";

export interface Config {
  readonly path: string;
  readonly options: ts.CompilerOptions;
  readonly files: readonly string[];
  readonly references: readonly ts.ProjectReference[];
}

/** Unknown options and unknown values of options. The user's compiler may be newer than ts-morph's. */
const UNKNOWN_OPTION = new Set([5023, 5025, 6046]);
/** An empty config is normal in a solution, so that is judged over all of them. */
const NO_INPUTS = new Set([18002, 18003]);

const COMPONENTS = COMPONENT_EXTENSIONS.map((extension) => ({
  extension,
  isMixedContent: true,
  scriptKind: ts.ScriptKind.Deferred,
}));

/** A tsconfig and all that it references, less those without files. Throws a `BrandwrightError`. */
export function readConfigs(tsconfig: string, cwd: string): Config[] {
  const paths = new Set([configAt(resolve(cwd, tsconfig))]);
  const configs: Config[] = [];
  const errors: Diagnostic[] = [];
  const refuse = (path: string, message: string, mend: string): void =>
    void errors.push(problemWith(shownPath(cwd, path), { code: "invalid-tsconfig", message, mend }));

  // References are added to the set that this loop is going through.
  for (const path of paths) {
    if (!existsSync(path)) {
      const mend = paths.size > 1 ? 'Correct the "references" that name it.' : "Give --project a tsconfig.json.";
      refuse(path, "The file does not exist.", mend);
      continue;
    }
    const { parsed, faults } = parse(path);
    errors.push(...faults.map((fault) => diagnosticOf(fault, path, cwd)));
    const references = parsed?.projectReferences ?? [];
    for (const reference of references) paths.add(configAt(resolve(reference.path)));
    if (parsed?.fileNames.length) configs.push({ path, options: parsed.options, files: parsed.fileNames, references });
  }
  if (errors.length + configs.length === 0) {
    refuse(
      resolve(cwd, tsconfig),
      "The project has no source files.",
      'Check its "include", "files" and "references".',
    );
  }
  if (errors.length > 0) throw new BrandwrightError(errors);
  return configs;
}

/** A folder stands for its tsconfig.json, as it does for tsc. */
export function configAt(path: string): string {
  return existsSync(path) && statSync(path).isDirectory() ? join(path, "tsconfig.json") : path;
}

function parse(path: string): { parsed: ts.ParsedCommandLine | undefined; faults: ts.Diagnostic[] } {
  const faults: ts.Diagnostic[] = [];
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: (fault: ts.Diagnostic) => faults.push(fault) };
  const parsed = ts.getParsedCommandLineOfConfigFile(
    path.replaceAll(sep, "/"),
    undefined,
    host,
    undefined,
    undefined,
    COMPONENTS,
  );
  if (parsed) faults.push(...ts.getConfigFileParsingDiagnostics(parsed));
  // One unknown entry drops out of `lib`, and may take the arrays and promises with it.
  if (parsed?.options.lib && faults.some((fault) => fault.code === 6046 && textOf(fault).includes("'--lib'"))) {
    parsed.options.lib = [...parsed.options.lib.filter(Boolean), "lib.esnext.d.ts"];
  }
  return { parsed, faults: faults.filter(({ code }) => !UNKNOWN_OPTION.has(code) && !NO_INPUTS.has(code)) };
}

function textOf(fault: ts.Diagnostic): string {
  return ts.flattenDiagnosticMessageText(fault.messageText, " ");
}

function diagnosticOf(fault: ts.Diagnostic, path: string, cwd: string): Diagnostic {
  const problem = { code: "invalid-tsconfig", message: textOf(fault) };
  const whole = problemWith(shownPath(cwd, fault.file?.fileName ?? path), problem);
  const spot = fault.file?.getLineAndCharacterOfPosition(fault.start ?? 0);
  return spot ? { ...whole, line: spot.line + 1, column: spot.character + 1 } : whole;
}

import { writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { BrandwrightError, problemWith } from "../diagnostics/diagnostic.js";
import { emit } from "../emit/index.js";
import type { HostProject } from "../host/project.js";
import { toolsOf } from "../host/tools.js";
import type { Model } from "../model/model.js";
import type { GenerateOptions } from "../options/index.js";
import { analyze } from "../pipeline/analyze.js";
import { writeOutput } from "../write/index.js";
import { configFileFor } from "./config-file.js";
import { optionsOf, suggestionsFor } from "./suggestions.js";

export interface Written {
  readonly name: string;
  readonly text: string;
  readonly options: GenerateOptions;
  readonly model: Model;
  readonly warnings: number;
}

/** Writes a config that suits the spec and the project, once it is known that the client can be generated from it. */
export async function writeConfig(cwd: string, project: HostProject, given: GenerateOptions): Promise<Written> {
  const analyses = new Map<string, ReturnType<typeof analyze>>();
  const analyzeWith = (more: Partial<GenerateOptions>): ReturnType<typeof analyze> => {
    const { emit: _changesNoModel, language: _norThis, ...options } = { ...given, ...more, cwd };
    const key = JSON.stringify(options);
    const analysis = analyses.get(key) ?? analyze(given.spec, options);
    analyses.set(key, analysis);
    return analysis;
  };
  const modelWith = async (more: Partial<GenerateOptions>): Promise<Model> => (await analyzeWith(more)).model;

  const output = resolve(cwd, given.output);
  const suggestions = await suggestionsFor({ output, tools: toolsOf(project), model: await modelWith({}), modelWith });
  const suggested = optionsOf(suggestions);
  const { model, warnings } = await analyzeWith(suggested);
  // A dry run, which refuses a folder where the user's own files are in the way.
  const files = emit(model, { language: suggested.language ?? "ts", importExtension: "js", runtime: undefined });
  writeOutput(output, files, { check: true, cwd });

  const { header: _mayBeSecret, ...options } = { ...given, ...suggested };
  const { name, text } = configFileFor(cwd, project, options, suggestions);
  try {
    writeFileSync(join(cwd, name), text, { flag: "wx" });
  } catch (error) {
    const message = `The config cannot be written: ${(error as Error).message}.`;
    const mend = "Check the folder, its permissions and the free space.";
    throw new BrandwrightError([problemWith(name, { code: "write-failed", message, mend })]);
  }
  return { name, text, options, model, warnings: warnings.length };
}

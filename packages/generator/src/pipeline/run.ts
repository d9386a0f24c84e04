import { resolve } from "node:path";
import { BrandwrightError, type Diagnostic } from "../diagnostics/diagnostic.js";
import { runtimeSource } from "../emit/runtime-source.js";
import { importExtensionFor } from "../host/import-extension.js";
import { assertCompatible, type GenerateOptions, listed } from "../options/index.js";
import { checkForOutputs, emitWithOutputs } from "../outputs/index.js";
import { writeOutput } from "../write/index.js";
import { modelOf, withDocuments } from "./analyze.js";
import type { GenerateReport, GenerateResult } from "./generate-result.js";
import type { Observer } from "./observer.js";

/** Runs every stage once. Bad input gives a failed result; only a bug in Brandwright rejects. */
export async function run(options: GenerateOptions, observer: Observer = {}): Promise<GenerateResult> {
  try {
    return { success: true, data: await stages(options, observer) };
  } catch (error) {
    if (error instanceof BrandwrightError) return { success: false, error };
    throw error;
  }
}

export function diagnosticsOf(result: GenerateResult): readonly Diagnostic[] {
  return result.success ? result.data.warnings : result.error.diagnostics;
}

async function stages(options: GenerateOptions, observer: Observer): Promise<GenerateReport> {
  assertCompatible(options);
  const { cwd = process.cwd(), check = false, language = "ts", runtime = "auto", importExtension = "auto" } = options;
  const [{ model, spec }, warnings] = await withDocuments(
    options.spec,
    options,
    observer,
    async (documents, findings) => {
      const built = await modelOf(documents, options, findings, observer);
      if (built) await checkForOutputs(built.model, built.spec, listed(options.emit), findings);
      return built;
    },
  );
  observer.onStage?.("emit");
  const output = resolve(cwd, options.output);
  const outputs = listed(options.emit);
  const emitOptions = {
    language,
    importExtension: importExtension === "auto" ? await importExtensionFor(output, language) : importExtension,
    runtime: runtimeSource(runtime, output, { language, hasMocks: outputs.includes("mocks") }),
  };
  const files = await emitWithOutputs(model, spec, emitOptions, outputs);
  observer.onStage?.("write");
  const brands = model.types.filter(({ shape }) => shape.kind === "brand").length;
  return {
    changed: writeOutput(output, files, { check, cwd }),
    warnings,
    operations: model.operations.length,
    models: model.types.length - brands,
    brands,
  };
}

import { generate } from "../generate.js";
import type { GenerateOptions } from "../options.js";
import { count, EXIT, type ExitCode, showDiagnostics } from "./terminal.js";

export async function runGenerate(options: GenerateOptions): Promise<ExitCode> {
  const { changed, warnings, operations, models, brands } = await generate(options);
  showDiagnostics(warnings);
  if (options.check && changed.length > 0) {
    process.stderr.write(`The client in ${options.output} is stale:\n${changed.map((path) => `  ${path}\n`).join("")}`);
    return EXIT.finding;
  }
  const made = [count(operations, "operation"), count(models, "model"), count(brands, "brand")].join(", ");
  const files = changed.length > 0 ? `${count(changed.length, "file")} changed` : "up to date";
  process.stdout.write(`${options.output}: ${made}; ${files} (${Math.round(performance.now())} ms)\n`);
  if (
    brands === 0 &&
    operations > 0 &&
    !options.inferBrands &&
    !options.check &&
    !options.include &&
    !options.exclude
  ) {
    process.stdout.write("This spec has no brands. Add --infer-brands to brand its IDs, or write x-brand on them.\n");
  }
  return EXIT.done;
}

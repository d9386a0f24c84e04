import { count } from "../diagnostics/render.js";
import type { SpecOptions } from "../options/index.js";
import { suggestBrands } from "../pipeline/analyze.js";
import { EXIT, type ExitCode, showDiagnostics } from "./terminal.js";

/** Standard output holds the overlay alone, so that it can be redirected to a file. */
export async function runBrands(spec: string, options: SpecOptions, quiet: boolean): Promise<ExitCode> {
  const { overlay, brands, guesses, warnings } = await suggestBrands(spec, options);
  showDiagnostics(warnings);
  process.stdout.write(overlay);
  if (quiet) return EXIT.done;
  const names = new Set(brands.map(({ name }) => name));
  process.stderr.write(
    brands.length > 0
      ? `Inferred ${count(names.size, "brand")} in ${count(brands.length, "place")}. Review them, then generate with --overlay.\n`
      : "No brands were inferred, so this overlay changes nothing. Write x-brand on the IDs that need one.\n",
  );
  if (guesses.length > 0)
    process.stderr.write(
      `Left ${count(guesses.length, "ID-like place")} plain. Comments at the end of the overlay give a guess for each.\n`,
    );
  return EXIT.done;
}

import { BrandwrightError, problemWith } from "../diagnostics/diagnostic.js";
import { assertOptions, type GenerateOptions } from "../options/index.js";
import { sharedOutputs } from "./entries.js";
import { loadConfig } from "./index.js";
import { rebase, shownPath } from "./paths.js";

/** The config's entries with `overrides` on top, and every path starting from `cwd`. `mend` is for a missing config. */
export async function resolveEntries(
  cwd: string,
  file: string | undefined,
  overrides: Partial<GenerateOptions>,
  mend: string,
): Promise<GenerateOptions[]> {
  assertOptions(overrides, []);
  const config = await loadConfig(cwd, file);
  if (!config) {
    const message = "No spec is named, and there is no brandwright.config.{ts,mts,js,mjs,json} in this folder.";
    throw new BrandwrightError([problemWith("", { code: "missing-config", message, mend })]);
  }
  const entries = config.entries.map((entry) => ({ ...rebase(entry, cwd), ...overrides }));
  const clashes = sharedOutputs(entries, shownPath(cwd, config.file));
  if (clashes.length === 0) return entries;
  throw new BrandwrightError(clashes.map((clash) => ({ ...clash, mend: "--output suits a config with one entry." })));
}

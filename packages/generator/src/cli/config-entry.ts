import { loadConfig } from "../config/index.js";
import { rebase } from "../config/paths.js";
import { addressOf } from "../load/fetch/address.js";
import { revisionPathOf } from "../load/fetch/git-revision.js";
import type { GenerateOptions } from "../options/index.js";

/** The options that the client is generated with: those of the entry for one of the specs, or of the only entry. */
export async function entryFor(
  specs: readonly string[],
  cwd: string,
  config?: string,
): Promise<GenerateOptions | undefined> {
  const entries = (await loadConfig(cwd, config))?.entries.map((entry) => rebase(entry, cwd)) ?? [];
  const address = (spec: string): string | undefined => addressOf(revisionPathOf(spec, cwd)?.path ?? spec, cwd)?.href;
  const [named] = specs.flatMap((spec) => entries.filter((entry) => address(entry.spec) === address(spec)));
  return named ?? (entries.length === 1 ? entries[0] : undefined);
}

import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type { GenerateOptions } from "../options/index.js";
import { entriesOf } from "./entries.js";
import { CONFIG_NAMES } from "./names.js";
import { shownPath } from "./paths.js";
import { readConfig } from "./read.js";

export interface LoadedConfig {
  /** The absolute path of the config file. */
  readonly file: string;
  /** As they are written, each with the `cwd` that its paths start from. */
  readonly entries: GenerateOptions[];
}

/** The absolute paths where the config may be. The first that exists counts. */
export function configCandidates(cwd: string, file?: string): string[] {
  return (file === undefined ? CONFIG_NAMES : [file]).map((name) => resolve(cwd, name));
}

/** Reads `file`, or else the config in `cwd` if there is one. Throws a `BrandwrightError` with all that is wrong. */
export async function loadConfig(cwd: string, file?: string): Promise<LoadedConfig | undefined> {
  const path = file === undefined ? configCandidates(cwd).find(existsSync) : resolve(cwd, file);
  if (path === undefined) return undefined;
  const name = shownPath(cwd, path);
  return { file: path, entries: entriesOf(await readConfig(path, name), dirname(path), name) };
}

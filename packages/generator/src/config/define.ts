import type { GenerateOptions } from "../options/index.js";

/** What `brandwright.config.ts` exports: the options for one client, or a list of them. Paths start from the file. */
export type Config = GenerateOptions | readonly GenerateOptions[];

/** Gives a config its type. It does nothing else. */
export function defineConfig(config: Config): Config {
  return config;
}

import path from "node:path";
import { fileURLToPath } from "node:url";

export function repositoryPath(...parts: string[]): string {
  return path.join(fileURLToPath(new URL("../..", import.meta.url)), ...parts);
}

/** The built command. `BRANDWRIGHT_CLI` names another, such as one from `scripts/build.mjs --out`. */
export const cliPath: string = path.resolve(
  process.env["BRANDWRIGHT_CLI"] ?? repositoryPath("packages/generator/dist/cli.js"),
);

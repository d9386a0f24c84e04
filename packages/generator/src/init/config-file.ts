import { literal } from "../emit/encoders.js";
import type { HostProject } from "../host/project.js";
import { hasTool } from "../host/tools.js";
import { covers, tsconfigsOf } from "../host/tsconfigs.js";
import type { GenerateOptions } from "../options/index.js";
import type { Suggestion } from "./suggestions.js";

export function isInstalledIn({ folders }: HostProject): boolean {
  return folders.some((folder) => folder.dependsOn("brandwright"));
}

/** The config for a folder. It names `brandwright` only if that is installed, since the project's tsc may read it. */
export function configFileFor(
  cwd: string,
  project: HostProject,
  options: GenerateOptions,
  suggestions: readonly Suggestion[],
): { name: string; text: string } {
  const lines = Object.entries(options).flatMap(([key, value]) => [
    ...suggestions.filter((it) => Object.keys(it.options)[0] === key).map(({ reason }) => `  // ${reason}\n`),
    `  ${key}: ${literal(value)},\n`,
  ]);
  const object = `{\n${lines.join("")}}`;
  const installed = isInstalledIn(project);
  if (installed && takesTypeScriptIn(cwd, project)) {
    const text = `import { defineConfig } from "brandwright";\n\nexport default defineConfig(${object});\n`;
    return { name: "brandwright.config.ts", text };
  }
  const type = installed ? '/** @type {import("brandwright").Config} */\n' : "";
  return { name: "brandwright.config.mjs", text: `${type}const config = ${object};\n\nexport default config;\n` };
}

/** A `.ts` config beside `src` can break a tsc build: it violates `rootDir`, or changes the layout of the output. */
function takesTypeScriptIn(cwd: string, { home, folders }: HostProject): boolean {
  if (!folders.some((folder) => hasTool(folder, "TypeScript"))) return false;
  return tsconfigsOf(home).every((it) => !covers(it, cwd) || (it.options?.noEmit && !it.options.rootDir));
}

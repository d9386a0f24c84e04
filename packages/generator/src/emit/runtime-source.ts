import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Language } from "./declarations.js";

/** Whether the nearest `package.json` at or above a folder depends on the runtime package. */
function dependsOnRuntime(folder: string): boolean {
  let text: string;
  try {
    text = readFileSync(join(folder, "package.json"), "utf8");
  } catch {
    return dirname(folder) !== folder && dependsOnRuntime(dirname(folder));
  }
  try {
    const { dependencies, devDependencies, peerDependencies } = JSON.parse(text.trim());
    return "@brandwright/runtime" in { ...dependencies, ...devDependencies, ...peerDependencies };
  } catch {
    // If `package.json` cannot be read, the runtime is copied in, which works in any project.
    return false;
  }
}

/** The runtime's files by path, or nothing when the client is to import the package. */
export function runtimeSource(
  mode: "auto" | "package" | "inline",
  output: string,
  { language, hasMocks }: { readonly language: Language; readonly hasMocks: boolean },
): Record<string, string> | undefined {
  if (mode === "package" || (mode === "auto" && dependsOnRuntime(output))) return undefined;
  const read = (part: string): Record<string, string> =>
    JSON.parse(readFileSync(new URL(`./runtime-${part}-${language}.json`, import.meta.url), "utf8"));
  return { ...read("client"), ...(hasMocks && read("mocks")) };
}

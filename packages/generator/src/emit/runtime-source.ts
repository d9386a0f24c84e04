import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";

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

/** The runtime's source by path, or nothing when the client is to import the package. */
export function runtimeSource(mode: "auto" | "package" | "inline", output: string): Record<string, string> | undefined {
  if (mode === "package" || (mode === "auto" && dependsOnRuntime(output))) return undefined;
  return JSON.parse(readFileSync(new URL("./runtime.json", import.meta.url), "utf8"));
}

import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";

const SPECIFIER = /\b(?:from|import|require)\s*\(?\s*["'`](\.\.?(?:\/[^"'`\n]*)?)["'`]/g;
const ENDINGS = [".ts", ".mts", ".cts", ".js", ".mjs", ".cjs", ".json"];

/**
 * Some modules, and every path that their relative imports could mean, whether it exists or not. It reads the text
 * and runs nothing, so it also serves a config that fails to load. A path too many does no harm.
 */
export function importsOf(modules: readonly string[]): string[] {
  const found = new Set(modules);
  for (const file of found) {
    for (const [, specifier = ""] of sourceOf(file).matchAll(SPECIFIER)) {
      for (const path of meanings(resolve(dirname(file), specifier))) found.add(path);
    }
  }
  return [...found];
}

function meanings(path: string): string[] {
  if (ENDINGS.some((ending) => path.endsWith(ending))) return [path, path.replace(/\.([cm]?)js$/, ".$1ts")];
  return ENDINGS.flatMap((ending) => [path + ending, resolve(path, `index${ending}`)]);
}

function sourceOf(file: string): string {
  try {
    return file.endsWith(".json") ? "" : readFileSync(file, "utf8");
  } catch {
    return "";
  }
}

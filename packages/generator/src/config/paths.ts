import { relative, resolve, sep } from "node:path";
import { type GenerateOptions, listed } from "../options.js";

export function shownPath(cwd: string, path: string): string {
  return relative(cwd, path).replaceAll(sep, "/") || ".";
}

/** The same options with paths that start from `cwd`, so that messages name files as the user would. */
export function rebase(options: GenerateOptions, cwd: string): GenerateOptions {
  const move = (path: string): string => shownPath(cwd, resolve(options.cwd ?? cwd, path));
  const moveSource = (source: string): string => (/^(?:-$|(?:https?|file):\/\/)/i.test(source) ? source : move(source));
  return {
    ...options,
    cwd,
    spec: moveSource(options.spec),
    output: move(options.output),
    overlay: listed(options.overlay).map(moveSource),
  };
}

import { relative, resolve, sep } from "node:path";
import { revisionPathOf } from "../load/fetch/git-revision.js";
import { type GenerateOptions, listed } from "../options/index.js";

export function shownPath(cwd: string, path: string): string {
  return relative(cwd, path).replaceAll(sep, "/") || ".";
}

/** The same options with paths that start from `cwd`, so that messages name files as the user would. */
export function rebase(options: GenerateOptions, cwd: string): GenerateOptions {
  const move = (path: string): string => shownPath(cwd, resolve(options.cwd ?? cwd, path));
  const moveSource = (source: string): string => {
    if (/^(?:-$|(?:https?|file):\/\/)/i.test(source)) return source;
    const inGit = revisionPathOf(source, options.cwd ?? cwd);
    if (!inGit) return move(source);
    // As in git, only a path that starts with a dot is relative; any other starts at the repository's top.
    return inGit.path.startsWith(".") ? `${inGit.revision}:./${move(inGit.path)}` : source;
  };
  return {
    ...options,
    cwd,
    spec: moveSource(options.spec),
    output: move(options.output),
    overlay: listed(options.overlay).map(moveSource),
  };
}

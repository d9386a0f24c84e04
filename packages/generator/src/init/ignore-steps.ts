import { join, resolve } from "node:path";
import picomatch from "picomatch";
import { shownPath } from "../config/paths.js";
import { literal } from "../emit/encoders.js";
import type { Folder } from "../host/folder.js";
import { configsOf, configTextOf, type Tool } from "../host/tools.js";
import type { Setup, Step } from "./setup.js";

/** How to make a tool skip a path. */
interface Advice {
  readonly file: string;
  /** The place in the file. */
  readonly within?: string;
  readonly line: string;
  /** The patterns that it skips already. */
  readonly skipped: readonly string[];
}

const ADVICE: readonly (readonly [Tool, (folder: Folder, path: string) => Advice])[] = [
  [
    "Prettier",
    (folder, path) => ({ file: ".prettierignore", line: path, skipped: linesOf(folder, /^\.(?:prettier|git)ignore$/) }),
  ],
  [
    "ESLint",
    (folder, path) => {
      const flat = configsOf(folder, "ESLint").find((name) => name.startsWith("eslint.config."));
      const skipped = listedAfter(/ignore(?:s|Patterns)/i, configTextOf(folder, "ESLint"));
      return flat
        ? { file: flat, within: "the list", line: `{ ignores: [${literal(path)}] },`, skipped }
        : { file: ".eslintignore", line: path, skipped: [...skipped, ...linesOf(folder, /^\.eslintignore$/)] };
    },
  ],
  [
    "Biome",
    (folder, path) => {
      const [file = "", text] = [configsOf(folder, "Biome")[0], configTextOf(folder, "Biome")];
      const negated = listedAfter(/includes/, text).flatMap((glob) => /^!+(.*)/.exec(glob)?.[1] ?? []);
      const skipped = [...negated, ...listedAfter(/ignore/, text)];
      if (/\/schemas\/1\./.test(text)) return { file, within: '"files.ignore"', line: literal(path), skipped };
      const all = /"includes"/.test(text) ? "" : '"**", ';
      return { file, within: '"files.includes"', line: all + literal(`!${path}`), skipped };
    },
  ],
];

/**
 * Tells the user to exclude the client from formatters and linters, because `--check` calls a reformatted client stale.
 */
export function ignoreSteps({ cwd, tools, options }: Setup): Step[] {
  return ADVICE.flatMap(([tool, adviceFor]) => {
    const folder = tools.get(tool);
    const path = folder && shownPath(folder.path, resolve(cwd, options.output));
    if (!folder || !path || path.startsWith("../")) return [];
    const { file, within, line, skipped } = adviceFor(folder, path);
    if (skipped.some((pattern) => skips(pattern, `${path}/index.${options.language ?? "ts"}`))) return [];
    const place = `${within ? `${within} in ` : ""}${shownPath(cwd, join(folder.path, file))}`;
    return [{ title: `Add to ${place}, so that ${tool} leaves the client alone`, lines: [line] }];
  });
}

function linesOf(folder: Folder, files: RegExp): string[] {
  return folder
    .readAll(files)
    .split(/\s*\n/)
    .filter((line) => /^[^#!]/.test(line));
}

/** The strings in the lists that follow a key or a function's name, in JSON or JavaScript. */
function listedAfter(key: RegExp, text: string): string[] {
  const lists = text.matchAll(new RegExp(`${key.source}["']?\\s*[:(]\\s*\\[([^\\]]*)`, `g${key.flags}`));
  return [...lists].flatMap(([, list = ""]) => list.match(/["'`][^"'`\n]+["'`]/g) ?? []).map((it) => it.slice(1, -1));
}

/** As in `.gitignore`: a folder's pattern covers all that is in it, and a bare name matches at any depth. */
function skips(pattern: string, file: string): boolean {
  const bare = pattern.replace(/\/$/, "");
  const glob = bare.includes("/") ? bare.replace(/^\.?\//, "") : `**/${bare}`;
  return /^[^!]/.test(glob) && picomatch.isMatch(file, [glob, `${glob}/**`], { dot: true });
}

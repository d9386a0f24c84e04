// Keeps track of what a check of the user's code leaves out, so that finding nothing is never taken for all-clear.
import { basename, dirname, resolve } from "node:path";
import { ts } from "ts-morph";
import { CONFIG_NAMES } from "../config/names.js";
import { shownPath } from "../config/paths.js";
import { UNREAD, type Unread } from "../diff/report/unread.js";
import { COMPONENT_EXTENSIONS, pathOf } from "./components/scripts.js";
import { componentOf, generatedPathOf, ownFiles, writtenText } from "./sources.js";
import { type Config, configAt } from "./tsconfig.js";

const READABLE = [".ts", ".tsx", ".mts", ".cts", ".js", ".jsx", ".mjs", ".cjs", ...COMPONENT_EXTENSIONS];
const OTHER_LANGUAGES = [".mdx", ".svx", ".marko", ".riot", ".gts", ".gjs", ".coffee", ".civet", ".html"];
const OUTPUT_FOLDERS = ["dist", "build", "out", "coverage"];

export class UnreadFiles {
  readonly #found = new Map<Unread["reason"], Set<string>>();
  readonly #seen = new Set<string>();
  readonly #checked = new Set<string>();

  /** Notes what the compiler cannot see in the files of a program. */
  addProgram(program: ts.Program): void {
    const files = program.getSourceFiles();
    for (const { fileName } of files) this.#seen.add(fileName);
    const checker = program.getTypeChecker();
    // A client whose runtime package is missing has lost its types, as much as the user's own file would.
    const generated = files.filter((file) => generatedPathOf(file) !== undefined);
    for (const file of [...ownFiles(program), ...generated]) {
      const [path, component] = [pathOf(file.fileName), componentOf(file)];
      if (component?.hasTemplate) this.#add("template", path);
      if (component?.hasOtherLanguage) this.#add("language", path);
      if (importsOf(file).some((name) => !checker.getSymbolAtLocation(name))) this.#add("import", path);
    }
  }

  /** Notes the files of a program in which the compiler reports no errors. */
  addUnchecked(program: ts.Program): void {
    for (const file of ownFiles(program)) {
      if (isChecked(file, program.getCompilerOptions())) this.#checked.add(file.fileName);
      else this.#add("unchecked", pathOf(file.fileName));
    }
  }

  /** All that was noted, and the code in and around the tsconfigs' folders that no program had. */
  list(tsconfig: string, configs: readonly Config[], cwd: string): Unread[] {
    const root = configAt(resolve(cwd, tsconfig));
    const folders = [...new Set([root, ...configs.map(({ path }) => path)].map((path) => dirname(path)))];
    const excluded = [
      "**/node_modules",
      ...folders.flatMap((folder) => OUTPUT_FOLDERS.map((name) => `${folder}/${name}`)),
      ...configs.flatMap(({ options }) => options.outDir ?? []).filter((it) => !folders.includes(it)),
    ];
    const extensions = [...READABLE, ...OTHER_LANGUAGES];
    for (const fileName of folders.flatMap((folder) => ts.sys.readDirectory(folder, extensions, excluded, ["**/*"]))) {
      if (this.#seen.has(fileName) || /\.d\.[cm]?ts$/.test(fileName)) continue;
      // The config is no user of the client.
      if (CONFIG_NAMES.some((name) => name === basename(fileName))) continue;
      const text = ts.sys.readFile(fileName) ?? "";
      if (generatedPathOf({ fileName, text }) !== undefined) continue;
      if (READABLE.some((extension) => fileName.endsWith(extension))) this.#add("excluded", fileName);
      else if (!fileName.endsWith(".html")) this.#add("language", fileName);
      // Angular's bindings, or a script in the page itself.
      else if (/\{\{|\s[[(*][\w.()]+[\])]?=|<script(?![^>]*\bsrc=)/.test(text)) this.#add("template", fileName);
    }
    // Projects may share a file, and one that checks it is enough.
    for (const fileName of this.#checked) this.#found.get("unchecked")?.delete(fileName);
    return (Object.keys(UNREAD) as Unread["reason"][])
      .map((reason) => ({ reason, files: [...(this.#found.get(reason) ?? [])].map((it) => shownPath(cwd, it)).sort() }))
      .filter(({ files }) => files.length > 0);
  }

  #add(reason: Unread["reason"], path: string): void {
    this.#found.set(reason, (this.#found.get(reason) ?? new Set<string>()).add(path));
  }
}

/** The modules that a file takes names from. */
function importsOf(file: ts.SourceFile): ts.Expression[] {
  return file.statements
    .filter((it) => it.getStart() < writtenText(file).length)
    .flatMap((it) => {
      const takesNames = ts.isExportDeclaration(it) || (ts.isImportDeclaration(it) && it.importClause !== undefined);
      return (takesNames && it.moduleSpecifier) || [];
    });
}

function isChecked(file: ts.SourceFile, { checkJs = false }: ts.CompilerOptions): boolean {
  if (componentOf(file)?.hasCode === false) return true;
  const comments = (ts.getLeadingCommentRanges(file.text, 0) ?? []).map(({ pos, end }) => file.text.slice(pos, end));
  const directive = comments.map((it) => /^\/\/\/?\s*@ts-(nocheck|check)\b/.exec(it)?.[1]).findLast(Boolean);
  return directive ? directive === "check" : checkJs || !(file.flags & ts.NodeFlags.JavaScriptFile);
}

// Turns a component into a module that the compiler can read. All but its scripts becomes spaces, so every line and
// column is that of the file on disk.
import { ts } from "ts-morph";
import { type Block, blocksOf, type Framework } from "./blocks.js";
import { globalsOf } from "./globals.js";

export const COMPONENT_EXTENSIONS = [".vue", ".svelte", ".astro"] as const;
/** Each `<script>` of an Astro file is a module of its own. It is named by the file's path, this, and a number. */
export const SCRIPT = "?script=";

export interface ComponentModule {
  readonly text: string;
  readonly kind: ts.ScriptKind;
  /** The file as it is on disk. What `text` has past its length is not the user's. */
  readonly original: string;
  readonly hasCode: boolean;
  readonly hasTemplate: boolean;
  readonly hasOtherLanguage: boolean;
}

const KINDS = new Map([
  ["js", ts.ScriptKind.JS],
  ["javascript", ts.ScriptKind.JS],
  ["jsx", ts.ScriptKind.JSX],
  ["ts", ts.ScriptKind.TS],
  ["typescript", ts.ScriptKind.TS],
  ["tsx", ts.ScriptKind.TSX],
]);

/** The file on disk that a module of a program comes from. */
export function pathOf(fileName: string): string {
  return fileName.replace(/\?script=\d+$/, "");
}

export function frameworkOf(fileName: string): Framework | undefined {
  return COMPONENT_EXTENSIONS.find((it) => pathOf(fileName).endsWith(it))?.slice(1) as Framework | undefined;
}

export function componentModule(fileName: string, original: string, framework: Framework): ComponentModule {
  const kindOf = ({ attributes }: Block): ts.ScriptKind | undefined =>
    KINDS.get(attributes.get("lang")?.value ?? (framework === "astro" ? "ts" : "js"));
  const scripts = blocksOf(original, framework).filter((block) => isCompiled(block, framework));
  const known = scripts.filter((block) => kindOf(block) !== undefined);
  const apart = framework === "astro" ? known.filter((block) => !block.isFrontMatter) : [];
  const script = fileName === pathOf(fileName) ? undefined : apart[Number(fileName.split(SCRIPT).at(-1))];
  const blocks = script ? [script] : known.filter((block) => !apart.includes(block));
  const kinds = blocks.map(kindOf);
  const kind = [ts.ScriptKind.TSX, ts.ScriptKind.TS].find((it) => kinds.includes(it)) ?? kinds[0] ?? ts.ScriptKind.TS;
  const parse = (text: string): ts.SourceFile => ts.createSourceFile("", text, ts.ScriptTarget.Latest, true, kind);

  let text = original.replace(/[^\r\n]/g, " ");
  const put = (at: number, code: string): void => {
    text = text.slice(0, at) + code + text.slice(at + code.length);
  };
  const added: string[] = [];
  for (const { start, end, attributes } of blocks) {
    put(start, original.slice(start, end) + (/[\r\n]/.test(original[end] ?? "\n") ? "" : ";"));
    const source = attributes.get("src")?.value;
    if (source) added.push(`import ${JSON.stringify(source)};`, `export * from ${JSON.stringify(source)};`);
    const generic = attributes.get("generic") ?? attributes.get("generics");
    if (!generic?.value) continue;
    // The parameters stay in their place, so that an error in one has its line. The script gets their constraints.
    put(generic.start - "type _<".length, `type _<${generic.value}>;`);
    const [holder] = parse(`function _<${generic.value}>() {}`).statements;
    for (const it of (holder && ts.isFunctionDeclaration(holder) && holder.typeParameters) || []) {
      added.push(`type ${it.name.text} = ${it.constraint?.getText() ?? "unknown"};`);
    }
  }
  const file = parse(text);
  // The compiler checks nothing in a `return` outside a function. A `throw` ends the flow just as well.
  if (framework === "astro") for (const it of topLevelReturns(file)) put(it.getStart(), "throw ");
  if (script) added.push("export {};");
  else {
    added.push(...globalsOf(file, framework), ...apart.map((_, index) => `import "${SCRIPT}${index}";`));
    if (!file.statements.some(ts.isExportAssignment)) added.push("declare const __it: any;", "export default __it;");
  }
  return {
    text: `${text}\n${added.join("\n")}\n`,
    kind,
    original,
    hasCode: file.statements.some((it) => !ts.isEmptyStatement(it)),
    hasTemplate: hasMarkup(original, scripts),
    hasOtherLanguage: known.length < scripts.length,
  };
}

/** Astro leaves a script with any attribute but `src` to the browser, and no framework compiles one that holds data. */
function isCompiled({ attributes }: Block, framework: Framework): boolean {
  if (framework === "astro") return [...attributes.keys()].every((name) => name === "src");
  return /script|module/.test(attributes.get("type")?.value ?? "module");
}

function topLevelReturns(node: ts.Node, found: ts.ReturnStatement[] = []): ts.ReturnStatement[] {
  if (ts.isReturnStatement(node)) found.push(node);
  else if (!ts.isFunctionLike(node) && !ts.isExpression(node))
    node.forEachChild((it) => void topLevelReturns(it, found));
  return found;
}

function hasMarkup(original: string, scripts: readonly Block[]): boolean {
  const between = [...scripts, undefined].map((it, index) => original.slice(scripts[index - 1]?.end ?? 0, it?.start));
  return /\S/.test(between.join("").replace(/<script\b(?:"[^"]*"|'[^']*'|[^>"'])*>\s*<\/script\s*>|-{6}/g, ""));
}

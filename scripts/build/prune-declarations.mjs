// Cuts declaration files down to what some entries export, so that a user's compiler loads few and small files.
// A type stays in its own file and under its own name, so hovers and error messages do not change.
import { createRequire } from "node:module";
import path from "node:path";

// Importing it would first scan all its text for the names of its exports.
const ts = createRequire(import.meta.url)("typescript");

const isType = (node) => ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node);
const isExported = (node) => node.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword);

function namesOf(statement) {
  const named = ts.isVariableStatement(statement) ? statement.declarationList.declarations : [statement];
  return named.map(({ name }) => name.text);
}

/** The names that a declaration refers to. Type parameters are among them, and do no harm. */
function referencesIn(node, found = new Set()) {
  if (ts.isImportTypeNode(node)) throw new Error(`${node.getSourceFile().fileName}: use an import statement.`);
  const isReference = ts.isIdentifier(node) && node.parent.name !== node && node.parent.right !== node;
  if (isReference) found.add(node.text);
  node.forEachChild((child) => void referencesIn(child, found));
  return found;
}

/** A file's own declarations, and the names that it imports and passes on, each as `[file, name]`. */
function parse(name, text) {
  const source = ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true);
  const file = { name, source, declarations: [], imports: new Map(), reexports: new Map(), stars: [] };
  for (const statement of source.statements) {
    const isImport = ts.isImportDeclaration(statement);
    if (!isImport && !ts.isExportDeclaration(statement)) file.declarations.push(statement);
    if (!statement.moduleSpecifier) continue;
    const from = path.posix.join(path.posix.dirname(name), statement.moduleSpecifier.text.replace(/\.js$/, ".d.ts"));
    const bindings = isImport ? statement.importClause?.namedBindings : statement.exportClause;
    if (!isImport && !bindings) file.stars.push(from);
    else if (!bindings?.elements) throw new Error(`${name}: only named imports and exports can be followed.`);
    for (const { name: local, propertyName = local } of bindings?.elements ?? []) {
      (isImport ? file.imports : file.reexports).set(local.text, [from, propertyName.text]);
    }
  }
  return file;
}

/** Statements such as `import type { A, B as C } from "./a.js";` for `[local name, origin]` pairs. */
function statementsFor(keyword, importer, bindings) {
  const byFile = new Map();
  for (const [local, { file, name }] of bindings) {
    byFile.set(file.name, [...(byFile.get(file.name) ?? []), name === local ? name : `${name} as ${local}`]);
  }
  return [...byFile].map(([name, list]) => {
    const relative = path.posix.relative(path.posix.dirname(importer), name).replace(/\.d\.ts$/, ".js");
    return `${keyword} { ${list.join(", ")} } from "${relative.startsWith("../") ? "" : "./"}${relative}";\n`;
  });
}

/** A statement with its own JSDoc, and without the comments about the file that may stand above that. */
function textOf(statement) {
  return `${statement.getSourceFile().text.slice(statement.jsDoc?.at(-1).pos ?? statement.getStart(), statement.end)}\n`;
}

/** `entries` says for each file whether `all` of its exports are needed, or only its `types`. Gives `[name, text]` pairs. */
export function pruneDeclarations(texts, entries, preamble = {}) {
  const parsed = new Map();
  const fileOf = (name) => parsed.get(name) ?? parsed.set(name, parse(name, texts.get(name))).get(name);

  const exportsOf = (file) => [
    ...file.declarations.filter(isExported).flatMap(namesOf),
    ...file.reexports.keys(),
    ...file.stars.flatMap((name) => exportsOf(fileOf(name))),
  ];
  /** Where a name is declared, past every file that only passes it on. */
  const originOf = (file, name) => {
    const statements = file.declarations.filter((it) => namesOf(it).includes(name));
    if (statements.length > 0) return { file, name, statements };
    const star = file.stars.find((it) => exportsOf(fileOf(it)).includes(name));
    const [from, original] = file.reexports.get(name) ?? [star, name];
    if (!from) throw new Error(`${file.name} does not export ${name}.`);
    return originOf(fileOf(from), original);
  };

  const kept = new Map();
  const partsOf = (file) =>
    kept.get(file) ?? kept.set(file, { statements: new Set(), imports: new Map(), exports: new Map() }).get(file);
  const keep = ({ file, statements }) => {
    const parts = partsOf(file);
    for (const statement of statements) {
      if (parts.statements.has(statement)) continue;
      parts.statements.add(statement);
      for (const name of referencesIn(statement)) {
        const [from, original] = file.imports.get(name) ?? [];
        if (from) parts.imports.set(name, originOf(fileOf(from), original));
        if (from) keep(parts.imports.get(name));
        else keep({ file, statements: file.declarations.filter((it) => namesOf(it).includes(name)) });
      }
    }
  };
  for (const [entry, wanted] of Object.entries(entries)) {
    const file = fileOf(entry);
    for (const name of exportsOf(file)) {
      const origin = originOf(file, name);
      if (wanted === "types" && !origin.statements.some(isType)) continue;
      if (origin.file !== file) partsOf(file).exports.set(name, origin);
      keep(origin);
    }
  }

  return [...kept].map(([{ name, declarations }, { statements, imports, exports }]) => {
    const own = declarations.filter((it) => statements.has(it));
    const [types, values] = [true, false].map((wanted) =>
      [...exports].filter(([, origin]) => origin.statements.every(isType) === wanted),
    );
    const lines = [
      preamble[name] ?? "",
      ...statementsFor("import type", name, imports),
      ...statementsFor("export type", name, types),
      ...statementsFor("export", name, values),
      ...own.map(textOf),
      // Without this, a declaration file exports its local types too.
      own.every(isExported) ? "" : "export {};\n",
    ];
    return [name, lines.join("")];
  });
}

// What a compiler and an editor see of `--language js`.
import fs from "node:fs";
import ts from "typescript";
import { beforeAll, expect, test, vi } from "vitest";
import { type CompileOptions, createProject, repositoryPath } from "../support/index.js";

// A test here may start several compilers.
vi.setConfig({ testTimeout: 180_000 });

const SPECS = {
  constructs: [repositoryPath("test/hosts/specs/constructs.yaml"), "--dates", "--int64", "bigint", "--open"],
  petstore: [repositoryPath("examples/petstore/openapi.yaml")],
  empty: ["empty.json"],
};
const MODULES = ["index", "client", "models", "operations", "query", "pages", "paths", "mocks"];

const project = createProject({ "empty.json": { openapi: "3.1.0", info: { title: "", version: "" }, paths: {} } });

beforeAll(async () => {
  project.link("@brandwright/runtime", "@tanstack/react-query");
  for (const [name, [spec = "", ...flags]] of Object.entries(SPECS)) {
    const runtime = name === "petstore" ? "package" : "inline";
    const all = [...flags, "--emit", "query,pages,paths,mocks", "--runtime", runtime];
    for (const language of ["ts", "js"]) {
      await project.generate({ spec, out: `${language}/${name}`, flags: [...all, "--language", language] });
    }
  }
});

test.each<CompileOptions>([
  { typescript: "5.4" },
  { typescript: "5.9" },
  { typescript: "7" },
  { typescript: "7", platform: "node" },
])("every file passes with checkJs and without skipLibCheck: %j", async (options) => {
  const compilerOptions = { skipLibCheck: false, allowJs: true, checkJs: true };
  // TanStack's own declarations need React's types and the DOM's.
  const problems = await project.compile({ ...options, include: ["js"], compilerOptions });
  expect(problems.filter((it) => !/^\S*node_modules\//.test(it))).toEqual([]);
});

test("no file has an unused import", () => {
  const names = fs.readdirSync(project.path("js"), { recursive: true, encoding: "utf8" });
  const unused = names
    .filter((name) => /\.[jt]s$/.test(name))
    .flatMap((name) => {
      const used = new Set<string>();
      const imported: string[] = [];
      const visit = (node: ts.Node): void => {
        if (ts.isImportSpecifier(node) || ts.isNamespaceImport(node)) imported.push(node.name.text);
        else if (ts.isIdentifier(node)) used.add(node.text);
        else node.forEachChild(visit);
      };
      visit(ts.createSourceFile(name, project.read(`js/${name}`), ts.ScriptTarget.Latest));
      return imported.filter((it) => !used.has(it)).map((it) => `${name}: ${it}`);
    });
  expect(unused).toEqual([]);
});

/** The hover of each export of each module, and the comments of its members. */
function hoversOf(folder: string): Record<string, string> {
  const file = project.path(`${folder}/use.ts`);
  let text = MODULES.map((name) => `import * as $${name} from "./${name}.js";\n`).join("");
  const service = ts.createLanguageService({
    getCompilationSettings: () => ({ strict: true, module: ts.ModuleKind.NodeNext, types: [] }),
    getScriptFileNames: () => [file],
    getScriptVersion: (name) => (name === file ? String(text.length) : ""),
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(name === file ? text : (ts.sys.readFile(name) ?? "")),
    getCurrentDirectory: () => project.dir,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    fileExists: ts.sys.fileExists,
    readFile: ts.sys.readFile,
    realpath: fs.realpathSync,
  });
  const program = service.getProgram() as ts.Program;
  const checker = program.getTypeChecker();
  const hovers: Record<string, string> = {};
  const uses = (program.getSourceFile(file)?.statements ?? []).flatMap((statement, index) => {
    const module = checker.getSymbolAtLocation((statement as ts.ImportDeclaration).moduleSpecifier) as ts.Symbol;
    return checker.getExportsOfModule(module).flatMap((symbol) => {
      const name = `$${MODULES[index]}.${symbol.name}`;
      const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
      const [isType, isValue] = [target.flags & ts.SymbolFlags.Type, target.flags & ts.SymbolFlags.Value];
      const type = isType ? checker.getDeclaredTypeOfSymbol(target) : checker.getTypeOfSymbol(target);
      for (const member of type.getProperties()) {
        hovers[`${name}.${member.name.replace(/@\d+$/, "")}`] = ts.displayPartsToString(
          member.getDocumentationComment(checker),
        );
      }
      return [...(isType ? [`let _: ${name};\n`] : []), ...(isValue ? [`${name};\n`] : [])];
    });
  });
  const start = text.length;
  text += uses.join("");
  uses.reduce((offset, use) => {
    const { displayParts, documentation, tags } = service.getQuickInfoAtPosition(file, offset + use.length - 3) ?? {};
    hovers[use] = [displayParts, documentation].map(ts.displayPartsToString).join("\n") + JSON.stringify(tags ?? []);
    return offset + use.length;
  }, start);
  return hovers;
}

test.each(["constructs", "petstore"])("the exports of %s and their hovers are those of TypeScript", (name) => {
  const hovers = hoversOf(`js/${name}`);
  expect(hovers["$index.createClient;\n"]).toContain("Makes the client");
  expect(hovers).toEqual(hoversOf(`ts/${name}`));
});

test("a program that imports the index loads no declarations of checks, mocks or the transport", () => {
  const options = { module: ts.ModuleKind.NodeNext, noLib: true, types: [] };
  const loaded = ts.createProgram([project.path("js/constructs/index.d.ts")], options).getSourceFiles();
  const names = loaded.map(({ fileName }) => fileName.split("/js/constructs/")[1]);
  expect(names.filter((name) => /^checks|mocks|client\/(?:call|send|request)/.test(name ?? ""))).toEqual([]);
  expect(names).toContain("runtime/client/options.d.ts");
  expect(names.length).toBeLessThan(35);
});

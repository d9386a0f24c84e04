import path from "node:path";
import { transform } from "esbuild";
import { readFiles, runtimeDir } from "./layout.mjs";
import { pruneDeclarations } from "./prune-declarations.mjs";

const sources = readFiles(path.join(runtimeDir, "src"), ".ts");

/** What a client's declarations import. Its functions call the runtime, but only `index` has values that it exports. */
const DECLARED_ENTRIES = {
  "index.d.ts": "all",
  "type-names.d.ts": "types",
  "generated.d.ts": "types",
  "mocks/index.d.ts": "types",
};

/** The compiler leaves this line of the source out of its declarations, which need the library as much. */
const PREAMBLES = { "generated.d.ts": '/// <reference lib="es2022" />\n' };

/**
 * What the generator copies into a client whose project does not depend on the runtime package. There is a file for
 * each language, and the mocks are apart, so that a run reads only what it writes.
 */
export function runtimeCopies(compiledFiles) {
  const scripts = compiledFiles.filter(([name]) => name.endsWith(".js"));
  const declarations = new Map(compiledFiles.filter(([name]) => name.endsWith(".d.ts")));
  const js = [...scripts, ...pruneDeclarations(declarations, DECLARED_ENTRIES, PREAMBLES)];
  const partOf = ([name]) => (name.startsWith("mocks/") ? "mocks" : "client");
  return Object.entries({ ts: sources, js }).flatMap(([language, files]) =>
    ["client", "mocks"].map((part) => [
      `runtime-${part}-${language}.json`,
      JSON.stringify(Object.fromEntries(files.filter((file) => partOf(file) === part))),
    ]),
  );
}

/** One module for each source file, so that `sideEffects: false` lets a bundler drop whole files. */
export function transpileRuntime(format) {
  return Promise.all(
    sources.map(async ([name, source]) => {
      const { code } = await transform(source, { loader: "ts", format, target: "es2022", sourcefile: name });
      return [name.replace(/\.ts$/, ".js"), code];
    }),
  );
}

/**
 * A second copy for loaders that cannot `require` an ES module, Jest's above all. Its declarations are copied too,
 * because TypeScript takes a declaration's module format from the nearest `package.json`.
 */
export async function commonJsRuntime(declarations) {
  const manifest = ["package.json", '{ "type": "commonjs", "sideEffects": false }\n'];
  const files = [manifest, ...(await transpileRuntime("cjs")), ...declarations];
  return files.map(([name, text]) => [`cjs/${name}`, text]);
}

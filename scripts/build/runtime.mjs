import path from "node:path";
import { transform } from "esbuild";
import { readFiles, runtimeDir } from "./layout.mjs";

const sources = readFiles(path.join(runtimeDir, "src"), ".ts");

/** What the generator copies into a client whose project does not depend on the runtime package. */
export const runtimeSources = () => Object.fromEntries(sources);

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

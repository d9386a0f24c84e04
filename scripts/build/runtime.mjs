import path from "node:path";
import { transform } from "esbuild";
import { readFiles, runtimeDir } from "./layout.mjs";

const sources = readFiles(path.join(runtimeDir, "src"), ".ts");

/** What the generator copies into a client whose project does not depend on the runtime package. */
export const runtimeSources = () => Object.fromEntries(sources);

/** One module for each source file, so that `sideEffects: false` lets a bundler drop whole files. */
export function transpileRuntime() {
  return Promise.all(
    sources.map(async ([name, source]) => {
      const { code } = await transform(source, { loader: "ts", target: "es2022", sourcefile: name });
      return [name.replace(/\.ts$/, ".js"), code];
    }),
  );
}

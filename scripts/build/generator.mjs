import fs from "node:fs";
import path from "node:path";
import { build } from "esbuild";
import { generatorDir, manifestOf, root } from "./layout.mjs";
import { noticesFor } from "./notices.mjs";

/** Output name to source, for the entries that this checkout has. */
export const generatorEntries = Object.fromEntries(
  Object.entries({ cli: "src/cli/bin.ts", index: "src/index.ts", vite: "src/vite.ts" }).filter(([, source]) =>
    fs.existsSync(path.join(generatorDir, source)),
  ),
);

const SHEBANG = "#!/usr/bin/env node\n";
const standIn = (name) => path.join(root, "scripts/build/stand-ins", `${name}.mjs`);

/** Importing a built-in as ESM reads all its lazy getters, and so loads streams and more that a run never uses. */
const lazyBuiltins = {
  name: "lazy-builtins",
  setup(bundler) {
    bundler.onResolve({ filter: /^(node:)?(fs|util|assert)$/ }, ({ path: name }) => ({
      path: name.replace("node:", ""),
      namespace: "builtin",
    }));
    bundler.onLoad({ filter: /./, namespace: "builtin" }, ({ path: name }) => ({
      contents: `module.exports = process.getBuiltinModule("node:${name}");`,
    }));
  },
};

/**
 * esbuild makes a chunk for each set of entries that share some code, which would split the pipeline into dozens of
 * files that every run has to find and read. It stays in one if all that is imported on demand imports it too.
 */
const onePipelineChunk = {
  name: "one-pipeline-chunk",
  setup(bundler) {
    bundler.onResolve({ filter: /^\./ }, ({ kind, path: name, resolveDir }) =>
      kind === "dynamic-import"
        ? { path: path.relative(generatorDir, path.join(resolveDir, name)), namespace: "on-demand" }
        : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: "on-demand" }, ({ path: name }) => ({
      contents: `import "./src/pipeline/run.js"; export * from ${JSON.stringify(`./${name}`)};`,
      resolveDir: generatorDir,
    }));
  },
};

/** Returns `[name, text]` pairs, the entries last: none may be written before the chunks that it imports. */
export async function bundleGenerator() {
  const { version, dependencies, peerDependencies } = manifestOf(generatorDir);
  const { outputFiles, metafile } = await build({
    absWorkingDir: generatorDir,
    entryPoints: generatorEntries,
    outdir: "dist",
    // Chunks stay beside the entries, because any of them may read the runtime's copy from there.
    chunkNames: "[name]-[hash]",
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20.19",
    // The `main` of jsonc-parser is UMD, whose requires a bundler cannot follow.
    mainFields: ["module", "main"],
    external: Object.keys({ ...dependencies, ...peerDependencies }),
    alias: { "string-width": standIn("string-width"), y18n: standIn("y18n") },
    define: { BRANDWRIGHT_VERSION: JSON.stringify(version) },
    plugins: [lazyBuiltins, onePipelineChunk],
    legalComments: "none",
    metafile: true,
    write: false,
    logLevel: "warning",
  });
  const isEntry = ([name]) => path.parse(name).name in generatorEntries;
  const modules = outputFiles.map(({ path: file, text }) => {
    const name = path.basename(file);
    return [name, name === "cli.js" && !text.startsWith("#!") ? SHEBANG + text : text];
  });
  return [
    [
      "THIRD-PARTY-NOTICES.txt",
      noticesFor(
        Object.keys(metafile.inputs).filter((name) => !name.startsWith("builtin:")),
        generatorDir,
      ),
    ],
    ...modules.filter((module) => !isEntry(module)),
    ...modules.filter(isEntry),
  ];
}

// Builds both packages.
//
//   --fast      skip the packages' declarations
//   --clean     remove the files of earlier builds at once, as a tarball needs
//   --out DIR   build a private copy: DIR/cli.js, DIR/index.js and DIR/runtime/
import fs from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { configSchema } from "./build/config-schema.mjs";
import { compiled, declarationsOf, reachableFrom } from "./build/declarations.mjs";
import { bundleGenerator, generatorEntries } from "./build/generator.mjs";
import { generatorDir, runtimeDir } from "./build/layout.mjs";
import { removeStale, writeFiles } from "./build/output.mjs";
import { commonJsRuntime, runtimeCopies, transpileRuntime } from "./build/runtime.mjs";

const { values: flags } = parseArgs({
  options: { fast: { type: "boolean" }, clean: { type: "boolean" }, out: { type: "string" } },
});

async function generatorFiles(compiling) {
  const [bundle, declarations] = await Promise.all([bundleGenerator(), flags.fast ? [] : declarationsOf(generatorDir)]);
  const publicEntries = Object.keys(generatorEntries).filter((name) => name !== "cli");
  const types = reachableFrom(
    publicEntries.map((name) => `${name}.d.ts`),
    new Map(declarations),
  );
  return new Map([
    ["schema.json", JSON.stringify(await configSchema(), null, 2)],
    ...runtimeCopies(await compiling),
    ...[...types].map(([name, text]) => [`types/${name}`, text]),
    ...bundle,
  ]);
}

async function runtimeFiles(compiling) {
  const [modules, files] = await Promise.all([transpileRuntime(), compiling]);
  const declarations = flags.fast ? [] : files.filter(([name]) => name.endsWith(".d.ts"));
  return new Map([...modules, ...declarations, ...(await commonJsRuntime(declarations))]);
}

function writeDist(packageDir, files) {
  const dist = path.join(packageDir, "dist");
  writeFiles(dist, files);
  removeStale(dist, (name) => files.has(name) || (flags.fast && name.endsWith(".d.ts")), { now: flags.clean });
}

/** Outside its package, the bundle still has to be ESM and to find the dependencies that stay external. */
function writeCopy(dir, generator, runtime) {
  writeFiles(dir, generator);
  writeFiles(path.join(dir, "runtime"), runtime);
  const [manifest, modules] = [path.join(dir, "package.json"), path.join(dir, "node_modules")];
  if (!fs.existsSync(manifest)) fs.writeFileSync(manifest, '{ "type": "module" }\n');
  if (!fs.existsSync(modules)) fs.symlinkSync(path.join(generatorDir, "node_modules"), modules, "junction");
}

try {
  const compiling = compiled(runtimeDir);
  const [generator, runtime] = await Promise.all([generatorFiles(compiling), runtimeFiles(compiling)]);
  if (flags.out) {
    writeCopy(path.resolve(flags.out), generator, runtime);
  } else {
    writeDist(runtimeDir, runtime);
    writeDist(generatorDir, generator);
  }
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}

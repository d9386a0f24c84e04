// Checks that each folder of the generator imports only from the layers below it. Biome refuses circles between files.
import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { generatorDir } from "./build/layout.mjs";

/** From the bottom up. Folders in one layer do not import each other. */
const LAYERS = [
  ["collections"],
  ["diagnostics"],
  ["load"],
  ["normalize"],
  ["model"],
  ["inference", "pagination", "emit", "diff"],
  ["mocks"],
  ["outputs", "host", "write"],
  ["options"],
  ["config", "pipeline"],
  ["watch", "init", "verify", "project"],
  ["mock-server"],
  ["api", "cli", "vite"],
  ["index.ts", "vite.ts"],
];

const source = path.join(generatorDir, "src");
const folderOf = (file) => file.split(path.sep)[0];
const layerOf = (folder) => LAYERS.findIndex((layer) => layer.includes(folder));

function problemsIn(file) {
  const own = folderOf(file);
  if (layerOf(own) < 0) return [`${own} has no layer. Add it to LAYERS in scripts/check-imports.mjs.`];
  const { importedFiles } = ts.preProcessFile(fs.readFileSync(path.join(source, file), "utf8"));
  return importedFiles
    .filter(({ fileName }) => fileName.startsWith("."))
    .map(({ fileName }) => folderOf(path.join(path.dirname(file), fileName.replace(/\.js$/, ".ts"))))
    .filter((other) => other !== own && layerOf(other) >= layerOf(own))
    .map((other) => `${file} imports from ${other}, which is not in a layer below ${own}.`);
}

const files = fs.readdirSync(source, { recursive: true }).filter((file) => file.endsWith(".ts"));
const problems = new Set(files.flatMap(problemsIn));
for (const problem of problems) console.error(problem);
if (problems.size > 0) process.exitCode = 1;

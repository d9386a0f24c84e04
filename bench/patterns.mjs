// Counts how the generator reads the distinct patterns in a folder of JSON specs: node bench/patterns.mjs FOLDER
import fs from "node:fs";
import path from "node:path";
import { build } from "esbuild";

const [folder] = process.argv.slice(2);
if (!folder) throw new Error("Name a folder of JSON specs.");

const { outputFiles } = await build({
  stdin: {
    contents: 'export * from "./backtracking.ts"; export * from "./dialects.ts";',
    resolveDir: path.join(import.meta.dirname, "../packages/generator/src/normalize/patterns"),
  },
  bundle: true,
  format: "esm",
  write: false,
});
const { speedOf, toJavaScript } = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);

const patterns = new Set();
for (const name of fs.readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".json"))) {
  const text = fs.readFileSync(path.join(folder, name), "utf8");
  for (const [, literal] of text.matchAll(/"pattern":\s*("[^"\\]*(?:\\.[^"\\]*)*")/g))
    patterns.add(JSON.parse(literal));
}

const counts = { quick: 0, slow: 0, unmatchable: 0, unreadable: 0 };
const start = performance.now();
for (const written of patterns) {
  const source = toJavaScript(written);
  counts[source === undefined ? "unreadable" : speedOf(source)]++;
}
console.log({ patterns: patterns.size, ...counts, milliseconds: Math.round(performance.now() - start) });

// Prints the milliseconds that a module takes to import.
import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";

const [file = "", wanted = ""] = process.argv.slice(2);
const start = performance.now();
const module: Record<string, unknown> = await import(pathToFileURL(file).href);
const elapsed = performance.now() - start;
assert.equal(typeof module[wanted], "function", `${file} does not export ${wanted}`);
console.log(elapsed);

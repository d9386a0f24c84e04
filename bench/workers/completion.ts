// Prints the milliseconds from a cold language service to its completions at the end of a file.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { COMPILER_OPTIONS } from "../support/compiler-options.js";

const [file = "", wanted = ""] = process.argv.slice(2);
const { options } = ts.convertCompilerOptionsFromJson(COMPILER_OPTIONS, path.dirname(file));
const position = fs.readFileSync(file, "utf8").length;

const start = performance.now();
const service = ts.createLanguageService({
  getCompilationSettings: () => options,
  getScriptFileNames: () => [file],
  getScriptVersion: () => "1",
  getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(ts.sys.readFile(name) ?? ""),
  getCurrentDirectory: () => path.dirname(file),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  fileExists: ts.sys.fileExists,
  readFile: ts.sys.readFile,
});
const completions = service.getCompletionsAtPosition(file, position, {});
const elapsed = performance.now() - start;
const isOffered = completions?.entries.some(({ name }) => name === wanted);
assert.ok(isOffered, `${wanted} is not offered in ${file}`);
console.log(elapsed);

import { expect, test } from "vitest";
import { takesJavaScript } from "../../packages/generator/src/host/javascript.js";
import { createProject, documentOf, type Files, succeeded } from "../support/index.js";

const using = (names: string, rest: object = { type: "module" }): Files => ({
  "package.json": { devDependencies: Object.fromEntries(names.split(" ").map((name) => [name, "*"])), ...rest },
});
const tsconfig = (compilerOptions: object): Files => ({ "tsconfig.json": { compilerOptions } });
const NO_EMIT = tsconfig({ noEmit: true });
const NEXT_JEST = { "jest.config.js": 'require("next/jest")' };

test.each<[string, boolean, Files]>([
  ["plain ES modules", true, {}],
  ["Vite", true, { ...using("vite"), ...NO_EMIT }],
  ["Next.js with its Jest", true, { ...using("next jest", {}), ...NO_EMIT, ...NEXT_JEST }],
  ["webpack with ts-loader", true, { ...using("webpack ts-loader", {}), ...tsconfig({ outDir: "dist" }) }],
  ["tsx", true, { ...using("tsx"), ...NO_EMIT }],
  ["tsc's emit", false, { ...using("typescript"), ...tsconfig({ outDir: "dist" }) }],
  ["tsc's emit beside a bundler", false, { ...using("vite", { scripts: { build: "tsc" } }), ...tsconfig({}) }],
  ["a second tsconfig that emits", false, { ...NO_EMIT, "tsconfig.build.json": { compilerOptions: { outDir: "x" } } }],
  ["a tsconfig that cannot be read", false, { ...using("vite"), "tsconfig.json": { extends: "absent" } }],
  ["ts-jest", false, { ...using("vite jest ts-jest"), ...NO_EMIT }],
  ["SWC's emit", false, { ...using("@swc/cli", { type: "module", scripts: { b: "swc src -d dist" } }), ...NO_EMIT }],
  ["a library", false, { ...using("vite", { type: "module", types: "dist/index.d.ts" }), ...NO_EMIT }],
  ["CommonJS", false, { ...using("webpack", { type: "commonjs" }), ...NO_EMIT }],
  ["git that ignores JavaScript", false, { ...using("vite"), ...NO_EMIT, ".gitignore": "src/**/*.js\n" }],
])("whether a project with %s takes a JavaScript client: %s", (_, takes, files) => {
  expect(takesJavaScript(createProject(files).path("src/api"))).toBe(takes);
});

test.each<[number, Files, string]>([
  [300, NO_EMIT, "index.js"],
  [299, NO_EMIT, "index.ts"],
  [300, tsconfig({ outDir: "dist" }), "index.ts"],
])("after init with %i schemas and %j, the client has %s", async (length, files, index) => {
  const schemas = Object.fromEntries(Array.from({ length }, (_, number) => [`Type${number}`, { type: "string" }]));
  const project = createProject({ "spec.json": documentOf({ schemas }), ...files });
  for (const command of ["init", "generate"]) await succeeded(project.cli([command]));
  expect(project.exists(`src/api/${index}`)).toBe(true);
});

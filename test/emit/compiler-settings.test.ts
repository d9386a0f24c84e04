import fs from "node:fs";
import { expect, test } from "vitest";
import { createProject, repositoryPath } from "../support/index.js";

const project = createProject({
  "spec.yaml": fs.readFileSync(repositoryPath("examples/petstore/openapi.yaml"), "utf8"),
});
await project.generate({ spec: "spec.yaml", flags: ["--emit", "query,paths"] });

const BUNDLED = { module: "esnext", moduleResolution: "bundler" };

test.each([
  ["an ES2017 target", { ...BUNDLED, target: "es2017", lib: ["dom", "dom.iterable", "esnext"] }],
  ["the ES2020 library", { ...BUNDLED, target: "es2020", lib: ["es2020", "dom", "dom.iterable"] }],
  ["no strictness", { strict: false, exactOptionalPropertyTypes: false, noUncheckedIndexedAccess: false }],
  ["CommonJS", { module: "commonjs", moduleResolution: "node10", verbatimModuleSyntax: false }],
  ["declarations", { declaration: true, isolatedModules: true }],
])("the client compiles in a project with %s", async (_, compilerOptions) => {
  expect(await project.compile({ typescript: "5.9", compilerOptions })).toEqual([]);
});

import fs from "node:fs";
import { expect, test } from "vitest";
import { createProject, documentOf, repositoryPath } from "../support/index.js";

const project = createProject({
  "spec.yaml": fs.readFileSync(repositoryPath("examples/petstore/openapi.yaml"), "utf8"),
  "empty.json": documentOf({}),
  "no-operations.json": documentOf({ schemas: { Anything: {} } }),
  "no-models.json": documentOf({ paths: { "/ping": { get: { responses: { 204: { description: "" } } } } } }),
  "use.ts": `
    import { createMock, mockPet } from "./api/mocks.js";
    export const mock = createMock({
      entities: { Pet: [{ kind: "cat", lives: 3 }] },
      handlers: { getPet: ({ path }) => (path.petId > 9 ? { status: 404, body: { message: "gone" } } : undefined) },
    });
    export const calls = mock.calls;
    export const lives: number = mockPet({ kind: "cat" }).lives;
  `,
});
await project.generate({ spec: "spec.yaml", flags: ["--emit", "query,paths,mocks"] });
for (const name of ["empty", "no-operations", "no-models"]) {
  await project.generate({ spec: `${name}.json`, out: name, flags: ["--emit", "mocks", "--runtime", "package"] });
}
project.link("@brandwright/runtime");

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

test.each([
  { typescript: "5.4", platform: "dom" },
  { typescript: "5.4", platform: "node" },
  { typescript: "7", platform: "dom" },
  { typescript: "7", platform: "node" },
] as const)("TypeScript $typescript for $platform compiles it under the strictest settings", async (options) => {
  expect(await project.compile(options)).toEqual([]);
});

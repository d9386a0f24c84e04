import fs from "node:fs";
import { expect, test } from "vitest";
import { createProject, documentOf, repositoryPath, succeeded } from "../support/index.js";
import { overlayAdding, specWith } from "../support/round.js";

const ENTRY = '{ spec: "spec.json", output: "api" }';
const DEFINED = `import { defineConfig } from "brandwright";\nexport default defineConfig(${ENTRY});`;
const entry = { spec: "spec.json", output: "api" };

test.each([
  ["ts", `import { type Config, defineConfig } from "brandwright";\nexport default defineConfig(${ENTRY}) as Config;`],
  ["ts", 'import path from "node:path"; export default { spec: path.resolve("spec.json"), output: "api" };'],
  ["mts", DEFINED],
  ["js", DEFINED],
  ["mjs", DEFINED],
  ["js", `module.exports = ${ENTRY};`],
  ["mjs", `${DEFINED}\nawait 0;`],
  ["ts", `export default await Promise.resolve([${ENTRY}]);`],
  ["json", JSON.stringify(entry)],
])("a .%s config is found, and needs no local install (%#)", async (extension, text) => {
  const project = createProject({ "spec.json": specWith("Pet"), [`brandwright.config.${extension}`]: text });
  await succeeded(project.cli(["generate"]));
  expect(project.read("api/models.ts")).toContain("Pet");
});

test("the first stored format still means what it did", async () => {
  const get = (operationId: string): object => ({ get: { operationId, responses: { 204: { description: "" } } } });
  const schemas = { Big: { type: "integer", format: "int64" } };
  const project = createProject({
    "spec.json": documentOf({ schemas, paths: { "/a": get("first"), "/b": get("second") } }),
    "overlay.json": overlayAdding("Added"),
  });
  fs.cpSync(repositoryPath("test/fixtures/config-v1"), project.dir, { recursive: true });
  const { stdout } = await succeeded(project.cli(["generate"]));
  expect(stdout).toMatch(/^plain: 2 operations.*^nested\/full: 1 operation,/ms);
  expect(project.read("nested/full/index.ts")).toMatch(/\.\/client\.ts"/);
  expect([project.exists("nested/full/query.ts"), project.exists("nested/full/runtime")]).toEqual([true, false]);
});

test("its paths start from the file, and those of flags from the working directory", async () => {
  const project = createProject({ "a/spec.json": specWith("Pet"), "a/c.json": entry, "o.json": overlayAdding("More") });
  expect((await project.cli(["generate", "--config", "a/c.json"])).stdout).toMatch(/^a\/api: /);
  await succeeded(project.cli(["generate", "-c", "a/c.json", "-o", "here", "--overlay", "o.json"]));
  expect(project.read("here/models.ts")).toContain("More");
});

test("flags override it, also to switch something off", async () => {
  const config = { ...entry, strict: true, watch: true };
  const project = createProject({ "spec.json": specWith("Age", { type: "int" }), "brandwright.config.json": config });
  expect((await project.cli(["generate", "--check"])).code).toBe(2);
  expect((await project.cli(["generate", "--check", "--no-strict"])).code).toBe(1);
});

test("a spec on the command line leaves it unread", async () => {
  await createProject({ "spec.json": specWith("Pet"), "brandwright.config.ts": "throw 1" }).generate();
});

test("every entry runs, and the errors of all are shown", async () => {
  const config = ["one", "spec", "two"].map((name) => ({ spec: `${name}.json`, output: name }));
  const project = createProject({ "spec.json": specWith("Pet"), "brandwright.config.json": config });
  const { code, stderr } = await project.cli(["generate"]);
  expect([code, project.exists("spec/index.ts")]).toEqual([2, true]);
  expect(stderr).toMatch(/one\.json: error.*two\.json: error/s);
});

test.each<[string, string | object, RegExp, ...string[]]>([
  ["c.json", [{ ...entry, inferBrand: true }, { spec: "x" }], /c\.json: .*Did you mean "inferBrands".*#\/1/s],
  ["c.json", [entry, { ...entry, output: "./api/" }], /duplicate-output: Entries 1 and 2/],
  ["c.json", [entry, { ...entry, output: "b" }], /duplicate-output/, "-o", "one"],
  ["c.json", [], /The list is empty/],
  ["c.json", '{\n  "spec" 1 }', /c\.json:2:10: error json-syntax/],
  ["c.ts", "export const config = {};", /default export/],
  ["c.ts", "\nexport default { spec: ;", /c\.ts:2:24: error invalid-config/],
  ["c.ts", 'throw new Error("no token");', /cannot be loaded: no token\./],
  ["c.ts", 'import "./gone.js";', /Cannot find module/],
  ["c.yaml", "spec: x", /A config is a \.ts/],
])("a bad %s is refused (%#)", async (name, content, message, ...flags) => {
  const { code, stderr } = await createProject({ [name]: content }).cli(["generate", "--config", name, ...flags]);
  expect(stderr).toMatch(message);
  expect(code).toBe(2);
});

test("with neither a spec nor a config, it says how to give one", async () => {
  const { code, stderr } = await createProject().cli(["generate"]);
  expect([code, stderr]).toEqual([2, expect.stringMatching(/brandwright\.config.*openapi\.yaml -o src\/api/s)]);
});

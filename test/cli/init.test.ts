import fs from "node:fs";
import { describe, expect, test } from "vitest";
import {
  createProject,
  documentOf,
  type Files,
  type Project,
  repositoryPath,
  runNode,
  startServer,
  succeeded,
} from "../support/index.js";

const PETSTORE = fs.readFileSync(repositoryPath("examples/petstore/openapi.yaml"), "utf8");
const json = (schema: object) => ({ description: "", content: { "application/json": { schema } } });
const USER = { $ref: "#/components/schemas/User" };
const UNBRANDED = documentOf({
  schemas: { User: { type: "object", required: ["id"], properties: { id: { type: "integer" } } } },
  paths: {
    "/users/{userId}": {
      parameters: [{ name: "userId", in: "path", required: true, schema: { type: "integer" } }],
      delete: { operationId: "deleteUser", responses: { 204: { description: "" } } },
      get: { operationId: "getUser", security: [{ "api-key": [] }], responses: { 200: json(USER) } },
    },
  },
  components: { securitySchemes: { "api-key": { type: "apiKey", in: "header", name: "X-Key" } } },
});

const using = (names: string, rest: object = {}) => ({
  type: "module",
  devDependencies: Object.fromEntries(names.split(" ").map((name) => [name, "*"])),
  ...rest,
});
const withSpec = (files: Files = {}) => createProject({ "openapi.yaml": PETSTORE, ...files });
const init = async (project: Project, ...args: string[]) => (await succeeded(project.cli(["init", ...args]))).stdout;
const callIn = (printed: string) => printed.split(/Make a first call.*\n/)[1] ?? "";

describe("finding the spec", () => {
  test("a spec is known by its content, and not among what is installed or built", async () => {
    const sorted = Object.fromEntries(Object.entries(UNBRANDED).sort());
    const project = createProject({
      "package.json": { dependencies: { swagger: "2.0.1" } },
      "docs/backend.json": sorted,
      "docs/openapi.yaml": "title: Not a spec\n",
      "node_modules/a/openapi.yaml": PETSTORE,
      "dist/openapi.yaml": PETSTORE,
    });
    expect(await init(project)).toContain("Spec: docs/backend.json (2 operations)");
  });

  test("a frontend finds the spec elsewhere in its repository", async () => {
    const project = createProject({ ".git/HEAD": "", "backend/openapi.yaml": PETSTORE, "web/package.json": {} });
    await succeeded(project.cli(["init"], { cwd: "web" }));
    await succeeded(project.cli(["generate"], { cwd: "web" }));
    expect(project.exists("web/src/api/index.ts")).toBe(true);
  });

  test.each<[string, Files, string[], string]>([
    ["no spec", {}, [], "No OpenAPI document was found"],
    ["several", { "a.yaml": PETSTORE, "b c.json": UNBRANDED }, [], 'init a.yaml\n  brandwright init "b c.json"'],
    ["a missing file", {}, ["gone.yaml"], "file-not-found"],
    ["a broken spec", { "openapi.yaml": "openapi: 3.1.0\npaths: [\n" }, [], "openapi.yaml:"],
    ["standard input", {}, ["-"], "cannot keep standard input"],
    [
      "an output with the user's files",
      { "a.yaml": PETSTORE, "src/index.ts": "export {};" },
      ["-o", "src"],
      "foreign-file",
    ],
  ])("%s is refused, and nothing is written", async (_, files, args, message) => {
    const project = createProject(files);
    const before = fs.readdirSync(project.dir);
    expect(await project.cli(["init", ...args])).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
    expect(fs.readdirSync(project.dir)).toEqual(before);
  });

  test("a URL is kept, a header is not, and no secret is printed", async () => {
    const server = await startServer({ json: UNBRANDED });
    const project = createProject();
    const printed = await init(project, `${server.url}/spec?token=hush`, "--header", "X-Key: hush-too");
    expect(server.requests[0]?.headers["x-key"]).toBe("hush-too");
    expect(printed).not.toContain("hush");
    expect(printed).toContain("process.env.SPEC_X_KEY");
    expect(printed).toContain("seems to hold a credential");
    expect(project.read("brandwright.config.mjs")).not.toContain("hush-too");
    await succeeded(project.cli(["generate"]));
  });
});

describe("the config", () => {
  test("switches on what the spec and the project call for, and init writes nothing else", async () => {
    const project = createProject({
      "spec.json": UNBRANDED,
      "package.json": using("brandwright typescript @tanstack/vue-query openapi-fetch"),
    });
    await init(project);
    expect(fs.readdirSync(project.dir).sort()).toEqual(["brandwright.config.ts", "package.json", "spec.json"]);
    expect((await project.cli(["generate"])).stdout).toContain("1 brand;");
    expect(fs.readdirSync(project.path("src/api"))).toEqual(expect.arrayContaining(["query.ts", "paths.ts"]));
  });

  test.each([
    ["msw", true],
    ["storybook", true],
    ["@storybook/react-vite", true],
    ["vitest", false],
  ])("with %s, has mocks: %s", async (name, expected) => {
    const project = withSpec({ "package.json": using(`typescript ${name}`) });
    await init(project);
    expect(project.read("brandwright.config.mjs").includes('"mocks"')).toBe(expected);
  });

  test("infers nothing for a spec with brands, and names no package that is not installed", async () => {
    const project = withSpec({ "package.json": using("typescript"), "pnpm-lock.yaml": "" });
    expect(await init(project)).toContain("pnpm add --save-dev git+");
    expect(project.read("brandwright.config.mjs")).not.toMatch(/inferBrands|brandwright/);
  });

  test("is no TypeScript file where tsc would build it", async () => {
    const tsconfig = { compilerOptions: { outDir: "dist" } };
    const project = withSpec({ "package.json": using("brandwright typescript"), "tsconfig.json": tsconfig });
    expect(await init(project)).toContain("Wrote brandwright.config.mjs");
  });

  test.each<[string, Files]>([
    ["src/api-client", { "src/api/users.ts": "" }],
    ["lib/api", { "package.json": using("next"), "app/page.tsx": "" }],
    ["app/api", { "app/root.tsx": "" }],
  ])("may put the client in %s", async (output, files) => {
    expect(await init(withSpec(files))).toContain(`output: "${output}"`);
  });

  test("keeps the folder of a client that is there", async () => {
    const project = withSpec();
    await project.generate({ spec: "openapi.yaml", out: "src/api" });
    expect(await init(project)).toContain('output: "src/api"');
  });

  test("is never overwritten", async () => {
    const config = '{ "spec": "openapi.yaml", "output": "mine" }';
    const project = withSpec({ "brandwright.config.json": config, "other.json": UNBRANDED });
    expect(await init(project, "./openapi.yaml")).toMatch(/left as it is.*"\.\/mine\/index\.js"/s);
    expect(await project.cli(["init", "other.json"])).toMatchObject({ code: 2 });
    expect(project.read("brandwright.config.json")).toBe(config);
    expect(project.exists("brandwright.config.mjs")).toBe(false);
  });
});

describe("the steps", () => {
  const TOOLS = "brandwright typescript prettier";

  test("each tool gets its lines", async () => {
    const printed = await init(
      withSpec({
        "package.json": using(TOOLS, { packageManager: "yarn@4.0.0", scripts: { api: "node server.js" } }),
        "vite.config.ts": "",
        "eslint.config.js": 'export default [{ ignores: ["dist"] }, { files: ["src/**"] }];',
        "biome.json": { files: { includes: ["src/**"] } },
        ".prettierignore": "src/api-docs\n",
      }),
    );
    expect(printed.match(/(?<=^\d\. .*\n +)\S.*/gm)).toEqual([
      '"generate:api": "brandwright generate"',
      "src/api",
      '{ ignores: ["src/api"] },',
      '"!src/api"',
      'import brandwright from "brandwright/vite";',
      "yarn brandwright generate",
      'import { createClient, listPets } from "./api/index.js";',
    ]);
  });

  test("those that are done are left out", async () => {
    const printed = await init(
      withSpec({
        "package.json": using(TOOLS, { scripts: { codegen: "brandwright generate" } }),
        "vite.config.ts": 'import brandwright from "brandwright/vite";',
        "eslint.config.js": "export default [globalIgnores(['dist', 'src/api/**'])];",
        "biome.json": { files: { includes: ["**", "!**/api"] } },
        ".prettierignore": "# generated\r\n/src/api/\r\n",
      }),
    );
    expect(printed.match(/(?<=^\d\. )\w+/gm)).toEqual(["Generate", "Make"]);
  });

  test("an ignore file at a workspace's root gets the path from there", async () => {
    const project = withSpec({ "package.json": using("prettier", { workspaces: ["web"] }), "web/package.json": {} });
    const { stdout } = await project.cli(["init"], { cwd: "web" });
    expect(stdout).toMatch(/Add to \.\.\/\.prettierignore.*\n +web\/src\/api\n/);
  });

  test("Next.js gets rethrow, and an import without an extension", async () => {
    const call = callIn(await init(withSpec({ "package.json": using("next") })));
    expect(call).toContain('from "./api";');
    expect(call).toContain("rethrow: unstable_rethrow");
  });
});

describe("the first call", () => {
  const post = {
    operationId: "client",
    requestBody: { required: true, ...json(USER) },
    responses: { 200: json(USER) },
  };
  const schemas = { User: { type: "object", required: ["id"], properties: { id: { type: "integer" } } } };

  test.each<[string, object, object]>([
    ["reads, with a brand and a key", UNBRANDED, { method: "GET", url: "/users/1", headers: { "x-key": "KEY" } }],
    ["has a body if it must", documentOf({ schemas, paths: { "/users": { post } } }), { body: '{"id":1}' }],
  ])("%s; it compiles and runs", async (_, spec, request) => {
    const server = await startServer({ json: { id: 1 } });
    const project = createProject({ "spec.json": spec });
    project.write({ "src/main.ts": callIn(await init(project)).replace("http://localhost:8000", server.url) });
    await succeeded(project.cli(["generate"]));
    expect(await project.compile()).toEqual([]);
    project.write({ "main.mjs": await project.bundle("src/main.ts") });
    expect((await runNode(["main.mjs"], { cwd: project.dir })).output).toBe("{ id: 1 }\n");
    expect(server.requests).toMatchObject([request]);
  });
});

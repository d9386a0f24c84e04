// `--language js` in the projects and commands that use a client.
import fs from "node:fs";
import { describe, expect, test, vi } from "vitest";
import { generate } from "../../packages/generator/dist/index.js";
import { createProject, type Project, repositoryPath, run, runNode, startServer, succeeded } from "../support/index.js";
import { specWith, until } from "../support/round.js";

// A test here may start several compilers.
vi.setConfig({ testTimeout: 180_000 });

const PETSTORE = fs.readFileSync(repositoryPath("examples/petstore/openapi.yaml"), "utf8");
const JS = ["--language", "js"];
const OUTPUTS = ["--emit", "query,pages,paths,mocks"];
const DOG = { id: 1, name: "Rex", kind: "dog", breed: "pug" };

async function petstore(flags: readonly string[], files = {}): Promise<Project> {
  const project = createProject({ "spec.yaml": PETSTORE, ...files });
  await project.generate({ spec: "spec.yaml", flags });
  return project;
}

function filesIn(project: Project, folder = "api"): string[] {
  return fs.readdirSync(project.path(folder), { recursive: true, encoding: "utf8" }).sort();
}

const printed = async ({ dir }: Project, file: string): Promise<string> => (await runNode([file], { cwd: dir })).output;

describe("with no build", () => {
  test.each(["inline", "package"])("Node runs every output, with the runtime as %s", async (runtime) => {
    const project = await petstore([...JS, ...OUTPUTS, "--runtime", runtime], {
      "main.js": `import { createClient, createPet, Pet } from "./api/index.js";
        import { createMock, mockDog } from "./api/mocks.js";
        import { listPetsItems } from "./api/pages.js";
        import { withBrands } from "./api/paths.js";
        import { getPetOptions } from "./api/query.js";
        const client = createClient({ baseUrl: "http://127.0.0.1/v1", fetch: createMock().fetch, auth: { bearerAuth: "t" } });
        const { data } = await createPet(client, { body: { kind: "dog", name: "Rex", breed: "pug" } });
        const ids = [];
        for await (const item of listPetsItems(client)) ids.push(item.data.id);
        const { queryFn, queryKey } = getPetOptions(client, { path: { petId: data.id } });
        const { name } = await queryFn({ queryKey, signal: new AbortController().signal });
        console.log(name, ids.includes(data.id), Pet.is(mockDog()), Pet.is({}), withBrands(client) === client);`,
    });
    project.link("@brandwright/runtime");
    expect(await printed(project, "main.js")).toBe("Rex true true false true\n");
  });

  test("a CommonJS package requires the client once its folder is marked as ES modules", async () => {
    const project = await petstore(JS, {
      "package.json": { type: "commonjs" },
      "api/package.json": { type: "module" },
      "main.js": 'console.log(require("./api/index.js").PetId.is(1));',
    });
    expect((await runNode(["main.js"], { cwd: project.dir })).stdout).toBe("true\n");
  });

  test("a CommonJS package is told to mark the folder, until it has", async () => {
    const project = await petstore(JS, { "package.json": { type: "commonjs" } });
    expect((await project.generate({ spec: "spec.yaml", flags: JS })).stdout).toContain(
      'put { "type": "module" } in api/package.json',
    );
    project.write({ "api/package.json": { type: "module" } });
    expect((await project.generate({ spec: "spec.yaml", flags: JS })).stdout).not.toContain("CommonJS");
  });

  test("a packed SDK is installed, compiled against and run", async () => {
    const server = await startServer({ json: DOG });
    const exports = { ".": "./api/index.js", "./query": "./api/query.js", "./mocks": "./api/mocks.js" };
    const manifest = { name: "pet-sdk", version: "1.0.0", type: "module", sideEffects: false, files: ["api"], exports };
    const sdk = await petstore([...JS, ...OUTPUTS], { "package.json": manifest });
    await succeeded(run("npm", ["pack"], { cwd: sdk.dir }));
    const user = createProject({
      "main.ts": `import { createClient, getPet, PetId } from "pet-sdk";
        import { mockDog } from "pet-sdk/mocks";
        import { getPetOptions } from "pet-sdk/query";
        export const client = createClient({ baseUrl: "${server.url}" });
        export const options = getPetOptions(client, { path: { petId: mockDog().id } });
        export const result = await getPet(client, { path: { petId: PetId(1) } });
        // @ts-expect-error
        export const mixUp = () => getPet(client, { path: { petId: 1 } });
        console.log(result.success && result.data.name);`,
    });
    await succeeded(
      run("npm", ["install", "--offline", "--no-audit", sdk.path("pet-sdk-1.0.0.tgz")], { cwd: user.dir }),
    );
    const compilerOptions = { skipLibCheck: false, noEmit: false, declaration: true, outDir: "dist", rootDir: "." };
    for (const typescript of ["5.4", "5.9", "7"] as const) {
      expect(await user.compile({ typescript, include: ["main.ts"], compilerOptions })).toEqual([]);
    }
    expect(await printed(user, "dist/main.js")).toBe("Rex\n");
  });
});

describe("writing", () => {
  test("switching the language leaves no stale file, and keeps the user's", async () => {
    const own = { "api/notes.js": "// mine\n", "api/extra.d.ts": "// mine\n", "api/runtime/own.js": "// mine\n" };
    const [typescript, javascript] = [await petstore(OUTPUTS, own), await petstore([...JS, ...OUTPUTS], own)];
    const [tsFiles, jsFiles] = [filesIn(typescript), filesIn(javascript)];
    await typescript.generate({ spec: "spec.yaml", flags: [...JS, ...OUTPUTS] });
    await javascript.generate({ spec: "spec.yaml", flags: OUTPUTS });
    expect([filesIn(typescript), filesIn(javascript)]).toEqual([jsFiles, tsFiles]);
    expect(Object.keys(own).map(javascript.read)).toEqual(Object.values(own));
  });

  test("what tsc compiled beside a TypeScript client is the user's", async () => {
    const project = await petstore([]);
    project.write({ "api/index.js": project.read("api/index.ts") });
    await project.generate({ spec: "spec.yaml" });
    const { code, stderr } = await project.cli(["generate", "spec.yaml", "-o", "api", ...JS]);
    expect([code, project.exists("api/index.ts")]).toEqual([2, true]);
    expect(stderr).toMatch(/api\/index\.js.*foreign-file/);
  });

  test.each(["index.js", "models.d.ts", "client.ts"])("the user's own %s stops the run", async (name) => {
    const project = createProject({ "spec.yaml": PETSTORE, [`api/${name}`]: "export {};\n" });
    const { code, stderr } = await project.cli(["generate", "spec.yaml", "-o", "api", ...JS]);
    expect([code, filesIn(project)]).toEqual([2, [name]]);
    expect(stderr).toContain("foreign-file");
  });

  test("--check names an edited file of either kind", async () => {
    const project = await petstore(JS);
    const check = () => project.cli(["generate", "spec.yaml", "-o", "api", "--check", ...JS]);
    expect((await check()).code).toBe(0);
    for (const name of ["api/checks.js", "api/models.d.ts"]) project.write({ [name]: `${project.read(name)}\n` });
    expect(await check()).toMatchObject({ code: 1, output: expect.stringMatching(/checks\.js[\s\S]*models\.d\.ts/) });
  });

  test("watching rewrites both kinds of file", async () => {
    const project = createProject({ "spec.json": specWith("First") });
    const stop = new AbortController();
    const options = { cwd: project.dir, spec: "spec.json", output: "api", language: "js" } as const;
    const watching = generate({ ...options, watch: true, signal: stop.signal });
    const holds = (name: string) =>
      until(() => {
        for (const file of ["api/models.js", "api/models.d.ts"]) expect(project.read(file)).toContain(name);
      });
    try {
      await holds("First");
      project.write({ "spec.json": specWith("Second") });
      await holds("Second");
    } finally {
      stop.abort();
      await watching;
    }
  });

  test("imports end in .js wherever the project is, and cannot end in .ts", async () => {
    const project = await petstore(JS, { "next.config.js": "" });
    expect(project.read("api/index.js")).toContain('"./models.js"');
    project.write({ "brandwright.config.json": { spec: "spec.yaml", output: "api", language: "js" } });
    const { code, stderr } = await project.cli(["generate", "--import-extension", "ts"]);
    expect(code).toBe(2);
    expect(stderr).toContain('"importExtension" cannot be ts when "language" is js');
  });
});

describe.each([false, true])("reading the user's code, with allowJs %s", (allowJs) => {
  const files = {
    "tsconfig.json": { compilerOptions: { strict: true, module: "nodenext", noEmit: true, types: [], allowJs } },
    "new.yaml": PETSTORE.replaceAll("breed", "race"),
    "main.ts": `import type { Dog, PetId } from "./api/index.js";
export const breedOf = (dog: Dog) => dog.breed;
export const forged = 1 as PetId;
`,
  };

  test("diff --project and casts say what they say of a TypeScript client", async () => {
    const reportsOn = async (project: Project) => [
      await project.cli(["diff", "spec.yaml", "new.yaml", "--project", "tsconfig.json"]),
      await project.cli(["casts", "--project", "tsconfig.json"]),
    ];
    const reports = await reportsOn(await petstore([...JS, "--emit", "query,mocks"], files));
    expect(reports).toMatchObject([
      { code: 1, stdout: expect.stringContaining("main.ts:2") },
      { code: 1, stdout: expect.stringContaining("main.ts:3") },
    ]);
    expect(reports).toEqual(await reportsOn(await petstore(["--emit", "query,mocks"], files)));
  });
});

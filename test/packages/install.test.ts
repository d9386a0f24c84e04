// Installs Brandwright as a user would. It needs the registry, so it has its own script: `pnpm test:packages`.
import fs from "node:fs";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, test } from "vitest";
import { strictestOptions } from "../support/compile.js";
import { createProject, type Project, repositoryPath, run, startServer, succeeded } from "../support/index.js";
import { followPage } from "../support/walkthrough.js";

const INSTALL_TIME_MS = 600_000;

interface Manifest {
  version: string;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  exports: Record<string, unknown>;
}

const manifestOf = (dir: string): Manifest =>
  JSON.parse(fs.readFileSync(repositoryPath(dir, "package.json"), "utf8")) as Manifest;

/** What pnpm tells a script about this workspace must not steer npm in another project. */
const WORKSPACE_VARIABLE = /^(npm_(package|lifecycle)_|npm_config_(verify_deps|frozen_lockfile|local_prefix))/i;
const env = Object.fromEntries(
  Object.keys(process.env).flatMap((name) => (WORKSPACE_VARIABLE.test(name) ? [[name, undefined]] : [])),
);

async function sh(cwd: string, command: string, ...args: string[]): Promise<string> {
  return (await succeeded(run(command, args, { cwd, env }))).stdout;
}

async function tarballOf(packageDir: string): Promise<string> {
  const file = createProject().path("package.tgz");
  await sh(repositoryPath(packageDir), "npx", "-y", "pnpm@10", "pack", "--out", file);
  return file;
}

/** A repository with the working tree's files, so that changes are tested before they are committed. */
async function gitUrl(): Promise<string> {
  const { dir } = createProject();
  const git = (...args: string[]): Promise<string> => sh(dir, "git", ...args);
  await git("init", "--quiet");
  await git("--work-tree", repositoryPath(), "add", "--all");
  const identity = ["-c", "user.name=test", "-c", "user.email=test@localhost", "-c", "commit.gpgsign=false"];
  await git(...identity, "commit", "--quiet", "--message", "Snapshot");
  return `git+${pathToFileURL(dir).href}`;
}

const MAIN = `
import { createClient, getPet, PetId } from "./api/index.js";

export async function nameOfPet(baseUrl: string): Promise<string> {
  const result = await getPet(createClient({ baseUrl }), { path: { petId: PetId(1) } });
  return result.success ? result.data.name : result.error.message;
}
`;

const MOCKS_USE = `
import { createClient, getPet, unwrap } from "./api/index.js";
import { createMock } from "./api/mocks.js";

const mock = createMock();
const { id } = mock.put("Pet", { name: "Mochi" });
const client = createClient({ baseUrl: "http://localhost/v1", fetch: mock.fetch });
console.log(unwrap(await getPet(client, { path: { petId: id } })).name);
`;

const LIBRARY_USE = `
import { generate } from "brandwright";

// @ts-expect-error The declarations were found, so this is not untyped.
export const wrong: string = generate;
console.log(typeof generate);
`;

async function projectWith(...packages: string[]): Promise<Project> {
  const project = createProject({
    "openapi.yaml": fs.readFileSync(repositoryPath("examples/petstore/openapi.yaml"), "utf8"),
    "tsconfig.json": { compilerOptions: { ...strictestOptions(), skipLibCheck: false, rootDir: "src", outDir: "out" } },
    "src/main.ts": MAIN,
    "src/mocked.ts": MOCKS_USE,
    "src/library.ts": LIBRARY_USE,
  });
  await sh(project.dir, "npm", "install", "--no-audit", "--no-fund", "typescript@7", ...packages);
  await sh(project.dir, "npx", "--no", "brandwright", "generate", "openapi.yaml", "-o", "src/api", "--emit", "mocks");
  await sh(project.dir, "npx", "--no", "tsc");
  return project;
}

describe.each([
  { route: "the tarball alone", runtime: false, packages: async () => [await tarballOf("packages/generator")] },
  { route: "git", runtime: false, packages: async () => [await gitUrl()] },
  {
    route: "both tarballs",
    runtime: true,
    packages: async () => [await tarballOf("packages/generator"), await tarballOf("packages/runtime")],
  },
])("installed from $route", ({ packages, runtime }) => {
  let project: Project;
  beforeAll(async () => {
    project = await projectWith(...(await packages()));
  }, INSTALL_TIME_MS);

  test("the project keeps its own TypeScript 7", async () => {
    expect(await sh(project.dir, "npx", "--no", "--", "tsc", "--version")).toMatch(/^Version 7\./);
  });

  test("the command knows its version", async () => {
    const version = await sh(project.dir, "npx", "--no", "--", "brandwright", "--version");
    expect(version).toContain(manifestOf("packages/generator").version);
  });

  test("the compiled client makes a call", async () => {
    const server = await startServer({ json: { id: 1, kind: "dog", name: "Biscuit", breed: "beagle" } });
    const script = `console.log(await (await import("./out/main.js")).nameOfPet("${server.url}"))`;
    expect(await sh(project.dir, process.execPath, "--input-type=module", "--eval", script)).toBe("Biscuit\n");
    expect(server.requests).toMatchObject([{ method: "GET", url: "/pets/1" }]);
  });

  test(`the client ${runtime ? "imports the runtime package" : "holds its own runtime"}`, async () => {
    expect((await project.bundle("src/main.ts")).includes("node_modules/@brandwright/runtime/")).toBe(runtime);
  });

  test.runIf(runtime)("the runtime loads where `require` cannot load an ES module, as in Jest", async () => {
    const script = `console.log(require("@brandwright/runtime").ok(1).data, typeof require("@brandwright/runtime/generated").call, typeof require("@brandwright/runtime/mocks").createMock)`;
    const flags = ["--no-experimental-require-module", "--input-type=commonjs", "--eval", script];
    expect(await sh(project.dir, process.execPath, ...flags)).toBe("1 function function\n");
  });

  test("the compiled mocks answer a call", async () => {
    expect(await sh(project.dir, process.execPath, "out/mocked.js")).toBe("Mochi\n");
  });

  test("`brandwright` can be imported", async () => {
    expect(await sh(project.dir, process.execPath, "out/library.js")).toBe("function\n");
  });

  test("the licences ship with it", () => {
    const files = fs.readdirSync(project.path("node_modules/brandwright"), { recursive: true, encoding: "utf8" });
    expect(files).toContain("LICENSE");
    const notices = files.find((name) => name.endsWith("dist/THIRD-PARTY-NOTICES.txt"));
    expect(project.read(`node_modules/brandwright/${notices}`)).toMatch(/^yargs \d/m);
  });
});

test("docs/getting-started.md works from an empty folder", { timeout: INSTALL_TIME_MS }, async () => {
  const project = createProject();
  fs.rmSync(project.path("package.json"));
  // Port 8000 may be taken, so the page gets one that was free a moment ago.
  const probe = await startServer();
  probe.close();
  const page = fs
    .readFileSync(repositoryPath("docs/getting-started.md"), "utf8")
    .replace("git+file:///path/to/brandwright", await gitUrl())
    .replaceAll(/\b8000\b/g, new URL(probe.url).port);
  // npm would warn, among the output, of the settings that pnpm hands to a script.
  await followPage(page, project, { ...env, npm_config_loglevel: "error" });
  expect(project.exists("brandwright.config.ts")).toBe(true);
});

test("the root manifest mirrors the generator's, because an install from git reads only the root", () => {
  const [root, generator] = [manifestOf("."), manifestOf("packages/generator")];
  expect(root.version).toBe(generator.version);
  expect(root.dependencies).toEqual(generator.dependencies);
  expect(root.devDependencies).toMatchObject(generator.devDependencies ?? {});
  expect(Object.keys(root.exports)).toEqual(Object.keys(generator.exports));
});

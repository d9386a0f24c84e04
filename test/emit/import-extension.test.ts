import { describe, expect, test } from "vitest";
import { importExtensionFor } from "../../packages/generator/src/host/import-extension.js";
import { createProject, documentOf, type Files, repositoryPath, runNode, succeeded } from "../support/index.js";

const using = (names: string, rest: object = {}) => ({
  devDependencies: Object.fromEntries(`typescript ${names}`.split(" ").map((name) => [name, "*"])),
  ...rest,
});
const tsconfig = (compilerOptions: object, rest: object = {}) => ({ compilerOptions, ...rest });
const app = (manifest: object, options?: object, more: Files = {}): Files => ({
  "package.json": manifest,
  ...(options && { "tsconfig.json": tsconfig(options) }),
  ...more,
});

const ESM = { type: "module" };
const BUILT = { scripts: { build: "tsc" } };
const BUNDLER = { module: "esnext", moduleResolution: "bundler", noEmit: true };
const NODENEXT = { module: "NodeNext" };
const JEST_MAPPER = { moduleNameMapper: { "^(\\.{1,2}/.*)\\.js$": "$1" } };

type Case = [title: string, files: Files, extension: string, output?: string];

const ONE_PACKAGE: Case[] = [
  ["no tools", {}, "js"],
  ["a broken package.json", { "package.json": "{" }, "js"],
  ["Vite", app(using("vite vitest", ESM), { ...BUNDLER, allowImportingTsExtensions: true }), "js"],
  ["only Jest's types", app(using("@types/jest")), "js"],
  ["Next.js", app(using("next"), BUNDLER), "none"],
  ["Next.js as an ES module", app(using("next", ESM), BUNDLER), "none"],
  ["Next.js under nodenext", app(using("next", ESM), { ...NODENEXT, noEmit: true }), "js"],
  ["Next.js with extensionAlias", app(using("next"), BUNDLER, { "next.config.js": "extensionAlias: {}" }), "js"],
  ["Expo, not installed yet", app(using("expo"), undefined, { "tsconfig.json": { extends: "expo/base" } }), "none"],
  ["React Native", app(using("react-native", { scripts: { check: "tsc" } }), BUNDLER), "none"],
  ["Jest in CommonJS", app(using("jest", BUILT), { module: "commonjs", outDir: "dist" }), "none"],
  ["Jest in CommonJS under nodenext", app(using("jest", BUILT), NODENEXT), "none"],
  ["Jest by its config alone", app({}, undefined, { "jest.config.js": "" }), "none"],
  ["Jest that maps .js", app(using("jest", { jest: JEST_MAPPER })), "js"],
  ["Jest that transforms .js", app(using("jest", { jest: { transform: { "\\.js$": "babel-jest" } } })), "none"],
  ["Jest that maps .js, and Next.js", app(using("jest next", { jest: JEST_MAPPER }), BUNDLER), "none"],
  ["Jest under nodenext", app(using("jest", ESM), NODENEXT), "js"],
  [
    "Jest where tsc rewrites .ts",
    app(using("jest", ESM), { ...NODENEXT, rewriteRelativeImportExtensions: true }),
    "ts",
  ],
  ["Jest where tsc emits ES modules", app(using("jest", ESM), { ...BUNDLER, noEmit: false, outDir: "dist" }), "js"],
  ["Jest where SWC emits ES modules", app(using("jest", { ...ESM, scripts: { b: "swc src -d dist" } }), BUNDLER), "js"],
  [
    "Jest where only a bundler emits",
    app(using("jest", { scripts: { c: "tsc --noEmit" } }), { module: "es6" }),
    "none",
  ],
  [
    "Jest in a package that is built twice",
    app(using("jest", BUILT), { module: "commonjs" }, { "tsconfig.esm.json": tsconfig({ module: "esnext" }) }),
    "js",
  ],
  [
    "nodenext from an installed package",
    app(using("jest", ESM), undefined, {
      "tsconfig.json": '{ /* shared */ "extends": ["@tsconfig/node"], "compilerOptions": { "noEmit": true }, }',
      "node_modules/@tsconfig/node/tsconfig.json": tsconfig(NODENEXT),
    }),
    "js",
  ],
  ["a base that is missing", app(using("jest", ESM), undefined, { "tsconfig.json": { extends: "gone" } }), "js"],
  [
    "a base whose nodenext is overridden",
    app(using("next", ESM), undefined, {
      "tsconfig.base.json": tsconfig(NODENEXT),
      "tsconfig.json": tsconfig(BUNDLER, { extends: "./tsconfig.base.json" }),
    }),
    "none",
  ],
  [
    "nodenext in a reference",
    app(using("jest", ESM), undefined, {
      "tsconfig.json": { files: [], references: [{ path: "config/app.json" }, { path: "." }] },
      "config/app.json": tsconfig(NODENEXT, { include: ["../src"] }),
    }),
    "js",
  ],
  [
    "nodenext for Vite's config alone",
    app(using("jest vite", { ...ESM, scripts: { build: "tsc -b" } }), undefined, {
      "tsconfig.json": { files: [], references: [{ path: "tsconfig.app.json" }, { path: "tsconfig.node.json" }] },
      "tsconfig.app.json": tsconfig(BUNDLER, { include: ["src"] }),
      "tsconfig.node.json": tsconfig(NODENEXT, { include: ["vite.config.ts"] }),
    }),
    "none",
  ],
  ["a server beside Next.js", app(using("next", ESM), BUNDLER, { "server/tsconfig.json": tsconfig(NODENEXT) }), "js"],
  ["Deno", { "deno.json": {} }, "ts"],
  ["Deno with a package.json and no tsc", app(ESM, { strict: true }, { "deno.lock": {} }), "ts"],
  ["Deno beside tsc", app(using("", BUILT), NODENEXT, { "deno.json": {} }), "js"],
  ["Deno that runs Next.js", app(using("next"), BUNDLER, { "deno.json": {} }), "none"],
  [
    "a Deno function inside Next.js",
    app(using("next"), undefined, {
      "tsconfig.json": tsconfig(BUNDLER, { include: ["**/*.ts"], exclude: ["edge"] }),
      "edge/deno.json": {},
    }),
    "ts",
    "edge/api",
  ],
  ["Node that strips types", app({ ...ESM, scripts: { start: "node --watch src/main.ts" } }), "ts"],
  ["Node with a loader", app({ ...ESM, scripts: { start: "node --import=tsx src/main.ts" } }), "js"],
];

const LIBRARY = { name: "api", ...ESM, exports: "./src/index.ts" };
const workspace = (tools: string, more: Files): Files => ({
  "package.json": using(tools, { workspaces: ["packages/*"] }),
  "packages/api/package.json": LIBRARY,
  "packages/api/tsconfig.json": tsconfig(BUNDLER),
  ...more,
});
const WEB = { "packages/web/package.json": using("next api") };
const SERVER = {
  "packages/server/package.json": using("api", ESM),
  "packages/server/tsconfig.json": tsconfig(NODENEXT),
};

const WORKSPACES: Case[] = [
  ["Jest at the root", workspace("jest", {}), "none"],
  ["Jest at pnpm's root", workspace("", { "package.json": using("jest"), "pnpm-workspace.yaml": "" }), "none"],
  ["Jest in a folder above that is no workspace", workspace("", { "package.json": using("jest") }), "js"],
  ["Next.js in a package that imports the source", workspace("", WEB), "none"],
  ["Next.js in a package that does not", workspace("", { "packages/web/package.json": using("next") }), "js"],
  [
    "Next.js in a package that imports the build",
    workspace("", { ...WEB, "packages/api/package.json": { ...LIBRARY, exports: "./dist/index.js" } }),
    "js",
  ],
  ["nodenext in a package that imports the source", workspace("jest", { ...WEB, ...SERVER }), "js"],
  ["nodenext at the root", workspace("jest", { "tsconfig.json": tsconfig(NODENEXT, { include: ["packages"] }) }), "js"],
];

test.each(ONE_PACKAGE)("%s", async (...[, files, extension, output = "src/api"]) => {
  expect(await importExtensionFor(createProject(files).path(output))).toBe(extension);
});

test.each(WORKSPACES)("a workspace with %s", async (...[, files, extension]) => {
  expect(await importExtensionFor(createProject(files).path("packages/api/src/generated"))).toBe(extension);
});

describe("in a Next.js project", () => {
  const spec = documentOf({ schemas: { Pet: { type: "object", properties: { name: { type: "string" } } } } });
  const next = () => createProject({ ...app(using("next"), BUNDLER), "spec.json": spec });

  test("no file imports .js, and --check agrees from another folder", async () => {
    const project = next();
    await project.generate({ flags: ["--emit", "query,paths,mocks"] });
    for (const file of ["index", "query", "paths", "mocks", "runtime/index"]) {
      expect(project.read(`api/${file}.ts`)).not.toMatch(/from "\..*\.js"/);
    }
    const args = [
      "generate",
      project.path("spec.json"),
      "-o",
      project.path("api"),
      "--emit",
      "query,paths,mocks",
      "--check",
    ];
    expect(await createProject().cli(args)).toMatchObject({ code: 0 });
  });

  test("a named extension wins, and the flag auto wins over the config", async () => {
    const project = next();
    project.write({ "brandwright.config.json": { spec: "spec.json", output: "api", importExtension: "js" } });
    await succeeded(project.cli(["generate"]));
    expect(project.read("api/index.ts")).toContain('"./models.js"');
    await succeeded(project.cli(["generate", "--import-extension", "auto"]));
    expect(project.read("api/index.ts")).toContain('"./models"');
  });

  test.each([
    ["generate()", "index", "await it.generate(options);"],
    [
      "a watch",
      "index",
      "await it.generate({ ...options, watch: true, signal: stop.signal, onResult: () => stop.abort() });",
    ],
    ["the Vite plugin", "vite", 'await (await import("vite")).build({ plugins: [it.default(options)] });'],
  ])("%s chooses the same", async (_, entry, call) => {
    const project = next();
    project.link("vite");
    project.write({
      "index.html": "",
      "run.mjs": `import * as it from ${JSON.stringify(repositoryPath(`packages/generator/dist/${entry}.js`))};
        const [options, stop] = [{ spec: "spec.json", output: "api" }, new AbortController()];
        ${call}`,
    });
    await succeeded(runNode(["run.mjs"], { cwd: project.dir }));
    expect(project.read("api/index.ts")).toContain('"./models"');
  });

  test("diff --project finds the line that breaks", async () => {
    const project = next();
    project.write({
      "new.json": documentOf({ schemas: { Pet: { type: "object", properties: { name: { type: "integer" } } } } }),
      "main.ts": 'import type { Pet } from "./api";\nexport const pet: Pet = { name: "Mochi" };\n',
    });
    await project.generate();
    const { stdout } = await project.cli(["diff", "spec.json", "new.json", "--project", "tsconfig.json"]);
    expect(stdout).toContain("main.ts:2");
  });
});

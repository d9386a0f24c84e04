// The round that docs/workflow.md shows, on a copy of the petstore.
import fs from "node:fs";
import { expect, test } from "vitest";
import { strictestOptions } from "../support/compile.js";
import { createProject, repositoryPath, run, succeeded } from "../support/index.js";

const GENERATE = ["generate", "openapi.yaml", "-o", "src/api"];
const DIFF = ["diff", "HEAD:openapi.yaml", "openapi.yaml", "--project", "tsconfig.json"];
const COMPILE = { platform: "node", include: ["src"] } as const;

test("the backend moves, diff names the lines that break, and mending them is all it takes", async () => {
  const project = createProject({ "tsconfig.json": { compilerOptions: strictestOptions(COMPILE), include: ["src"] } });
  for (const name of ["openapi.yaml", "src/api", "src/demo.ts", "src/server.ts", "src/shop.ts"]) {
    fs.cpSync(repositoryPath("examples/petstore", name), project.path(name), { recursive: true });
  }
  // The round is shown without `--emit`.
  for (const name of ["query", "mocks"]) fs.rmSync(project.path(`src/api/${name}.ts`));
  project.link("@brandwright/runtime");
  const git = (...args: string[]) =>
    succeeded(run("git", ["-c", "user.name=Test", "-c", "user.email=test@example.com", ...args], { cwd: project.dir }));
  const edit = (file: string, from: string, to: string): void => {
    expect(project.read(file)).toContain(from);
    project.write({ [file]: project.read(file).replaceAll(from, to) });
  };
  await git("init");
  await git("add", "openapi.yaml", "src");
  await git("commit", "--no-gpg-sign", "--no-verify", "-m", "Start");
  await succeeded(project.cli([...GENERATE, "--check"]));
  await succeeded(project.cli(DIFF));

  const cancelled = "            reason: { type: string }\n";
  const returned = `        - type: object
          required: [status]
          properties:
            status: { const: returned }\n`;
  edit("openapi.yaml", cancelled, cancelled + returned);
  edit("openapi.yaml", "operationId: uploadPhoto", "operationId: addPhoto");

  const check = await project.cli([...GENERATE, "--check"]);
  expect(check.code).toBe(1);
  expect(check.output).toContain("src/api/models.ts");

  const diff = await project.cli(DIFF);
  expect(diff.code).toBe(1);
  const lineOf = (text: string): string =>
    `src/demo.ts:${project.read("src/demo.ts").split(text)[0]?.split("\n").length}`;
  const [imported, matched] = [lineOf("uploadPhoto,"), lineOf("OrderState.match")];
  const blocks = diff.stdout.split("\n\n");
  expect(blocks.find((block) => block.includes(imported))).toContain("addPhoto");
  expect(blocks.find((block) => block.includes(matched))).toContain("returned");
  expect((await git("status", "--porcelain", "src")).stdout).toBe("");

  await succeeded(project.cli(GENERATE));
  const errors = (await project.compile(COMPILE)).map((error) => error.replace(/\((\d+),.*/s, ":$1"));
  expect(errors).toEqual([imported, matched]);
  expect(diff.stdout.match(/src\/\S+?\.ts:\d+/g)?.sort()).toEqual(errors.sort());
  // The client on disk is now the new one, which changes nothing.
  expect((await project.cli(DIFF)).stdout).toBe(diff.stdout);

  const page = fs.readFileSync(repositoryPath("docs/workflow.md"), "utf8").replaceAll("\r\n", "\n");
  const withoutLines = (text: string): string => text.replace(/\.ts:\d+/g, ".ts");
  expect(withoutLines(page)).toContain(withoutLines(diff.stdout));

  edit("src/demo.ts", "uploadPhoto", "addPhoto");
  edit("src/demo.ts", '  placed: () => "placed",\n', '  placed: () => "placed",\n  returned: () => "sent back",\n');
  expect(await project.compile(COMPILE)).toEqual([]);
  expect((await project.cli(DIFF)).stdout).not.toContain("src/demo.ts");
  await succeeded(project.cli([...GENERATE, "--check"]));
  await succeeded(project.cli(["casts", "--project", "tsconfig.json"]));
});

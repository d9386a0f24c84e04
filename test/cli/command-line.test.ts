import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, test } from "vitest";
import { cliPath, createProject, documentOf } from "../support/index.js";
import { specWith } from "../support/round.js";

const project = createProject({ "spec.json": specWith("Age", { type: "int" }) });
const GENERATE = ["generate", "spec.json", "-o", "api"];

test.each([[[]], [["generate"]], [["brands"]], [["diff"]], [["mock"]], [["casts"]]])(
  "the help of %j has examples",
  async (words) => {
    const { code, stdout } = await project.cli([...words, "--help"]);
    expect([code, stdout]).toEqual([0, expect.stringMatching(/Examples:\n.*\nbrandwright /)]);
  },
);

test("--version prints the version alone", async () => {
  expect((await project.cli(["--version"])).output).toMatch(/^\d+\.\d+\.\d+\S*\n$/);
});

test("the summary is one line, and has colour only where that is wanted", async () => {
  expect((await project.cli(GENERATE)).stdout).toMatch(/^api: 0 operations, 1 model, 0 brands; .* \([\d.]+ m?s\)\n$/);
  expect((await project.cli(GENERATE, { env: { NO_COLOR: "", FORCE_COLOR: "1" } })).stdout).toContain("\u001b[");
  expect((await project.cli(GENERATE, { env: { FORCE_COLOR: "1" } })).stdout).not.toContain("\u001b[");
});

test("--quiet leaves errors and findings", async () => {
  expect(await project.cli([...GENERATE, "-q"])).toMatchObject({ code: 0, output: "" });
  expect((await project.cli([...GENERATE, "-q", "--strict"])).stderr).toContain("unknown-type");
  expect((await project.cli([...GENERATE, "-o", "other", "--check", "--quiet"])).stderr).toMatch(
    /^The client in other/,
  );
});

test.each([
  ["--infer-brand", "There is no flag --infer-brand. Did you mean --infer-brands?"],
  ["--wacth", "There is no flag --wacth. Did you mean --watch?"],
  ["-check", "There is no flag -check. Did you mean --check?"],
  ["--check=1", "The flag --check takes no value. Write --check or --no-check."],
  ["--soft-brands=yes", "The flag --soft-brands takes no value. Write --soft-brands or --no-soft-brands."],
  ["--password=secret", "There is no flag --password."],
])("%s is explained", async (flag, message) => {
  const stderr = `${message}\nSee brandwright generate --help.\n`;
  expect(await project.cli([...GENERATE, flag])).toMatchObject({ code: 2, stderr });
});

test.each([
  ["--check=true", 1],
  ["--check=false", 0],
  ["--check=0", 0],
  ["-qh", 0],
])("%s is understood", async (flag, code) => {
  expect((await project.cli([...GENERATE, "-o", `api${flag}`, flag])).code).toBe(code);
});

test("a reader that leaves early changes nothing", async () => {
  const child = spawn(process.execPath, [cliPath, ...GENERATE], { cwd: project.dir });
  child.stdout.destroy();
  child.stderr.destroy();
  expect((await once(child, "exit"))[0]).toBe(0);
});

test("habits from other generators get a pointer", async () => {
  const project = createProject({ "spec.json": documentOf({}) });
  const asFile = await project.cli(["generate", "spec.json", "-o", "api.ts"]);
  expect([asFile.code, asFile.stderr]).toEqual([2, expect.stringContaining("takes a folder")]);
  expect(project.exists("api.ts")).toBe(false);
  expect((await project.cli(["spec.json", "-o", "api"])).stderr).toContain("brandwright generate <spec>");
});

test("a config that a named spec leaves unread is mentioned", async () => {
  const project = createProject({ "spec.json": documentOf({}), "brandwright.config.json": { spec: "a", output: "b" } });
  expect((await project.generate()).stdout).toContain("brandwright.config.json is not read");
});

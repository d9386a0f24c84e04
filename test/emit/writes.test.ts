import fs from "node:fs";
import { expect, test } from "vitest";
import { cliPath, createProject, documentOf, run, runNode } from "../support/index.js";

const specWith = (name, description = "") => documentOf({ schemas: { [name]: { type: "string", description } } });
const GENERATE = ["generate", "spec.json", "-o", "api"];

async function generated(files = {}) {
  const project = createProject({ "spec.json": specWith("Old"), ...files });
  await project.generate();
  return project;
}

/** Every file below a folder, with its text or with what else `describe` gives. */
function contents(project, describe = (name) => project.read(name)) {
  const names = fs.readdirSync(project.path("api"), { recursive: true }).map((name) => `api/${name}`);
  const files = names.filter((name) => fs.statSync(project.path(name)).isFile());
  return Object.fromEntries(files.map((name) => [name, describe(name)]));
}

test("only the files that change are touched", async () => {
  const project = await generated();
  const stamps = () => contents(project, (name) => fs.statSync(project.path(name), { bigint: true }).mtimeNs);
  const before = stamps();
  project.write({ "spec.json": specWith("New") });
  await project.generate();
  const touched = Object.entries(stamps()).filter(([name, stamp]) => stamp !== before[name]);
  expect(touched.map(([name]) => name).sort()).toEqual(["api/checks.ts", "api/models.ts"]);
});

test("stale generated files go, and all others stay", async () => {
  const project = await generated({ "api/app.ts": "export {};", "api/runtime/mine.ts": "export {};" });
  await project.generate({ flags: ["--emit", "query"] });
  await project.generate({ out: "api/other" });
  project.write({ "api/models.backup.ts": project.read("api/models.ts") });
  await project.generate({ flags: ["--runtime", "package"] });
  const left = Object.keys(contents(project)).filter((name) => !name.startsWith("api/other/"));
  const ours = ["checks", "client", "index", "models", "operations"];
  expect(left.sort()).toEqual([...ours, "app", "models.backup", "runtime/mine"].map((it) => `api/${it}.ts`).sort());
  expect(project.exists("api/other/runtime/index.ts")).toBe(true);
});

test("dropping `--emit mocks` leaves no file or folder of the mocks", async () => {
  const project = await generated();
  const before = contents(project);
  await project.generate({ flags: ["--emit", "mocks"] });
  expect(project.exists("api/runtime/mocks/index.ts")).toBe(true);
  expect((await project.cli([...GENERATE, "--check"])).code).toBe(1);
  await project.generate();
  expect(contents(project)).toEqual(before);
  expect(project.exists("api/runtime/mocks")).toBe(false);
});

test("a file of the user's that is in the way stops the run before anything is written", async () => {
  const project = createProject({ "spec.json": specWith("A"), "api/index.ts": "export const mine = 1;" });
  const { code, stderr } = await project.cli(GENERATE);
  expect([code, stderr]).toEqual([2, expect.stringMatching(/api.index\.ts.*foreign-file/)]);
  expect(contents(project)).toEqual({ "api/index.ts": "export const mine = 1;" });
});

test("a broken spec leaves the client as it was", async () => {
  const project = await generated();
  const before = contents(project);
  project.write({ "spec.json": "{" });
  expect((await project.cli(GENERATE)).code).toBe(2);
  expect(contents(project)).toEqual(before);
});

test.skipIf(process.platform === "win32")("a run that finds no room leaves the client as it was", async () => {
  const project = await generated();
  const before = contents(project);
  // checks.ts still fits under the limit on a file's size, and models.ts does not.
  project.write({ "spec.json": specWith("New", "x".repeat(200_000)) });
  const limited = ["-c", 'ulimit -f 100 && exec "$@"', "sh", process.execPath, cliPath, ...GENERATE];
  const { code, stderr } = await run("sh", limited, { cwd: project.dir });
  expect([code, stderr]).toEqual([2, expect.stringContaining("write-failed")]);
  expect(contents(project)).toEqual(before);
});

test.each(["writeFileSync", "renameSync"])(
  "a run that is killed at its second %s is mended by the next",
  async (step) => {
    const project = await generated({
      "kill.mjs": `
      import fs from "node:fs";
      import { syncBuiltinESMExports } from "node:module";
      const real = fs.${step};
      let calls = 0;
      fs.${step} = (...args) => (++calls === 2 ? process.kill(process.pid, "SIGKILL") : real(...args));
      syncBuiltinESMExports();`,
    });
    const before = contents(project);
    project.write({ "spec.json": specWith("New") });
    const killed = await runNode(["--import", "./kill.mjs", cliPath, ...GENERATE], { cwd: project.dir });
    // Windows has no signals, and ends the process with 1.
    expect(killed.code).toBe(process.platform === "win32" ? 1 : null);
    expect(Object.keys(contents(project)).some((name) => name.endsWith("-tmp"))).toBe(true);
    if (step === "writeFileSync") expect(contents(project)).toMatchObject(before);

    await project.generate();
    expect(contents(project)).toEqual(contents(await generated({ "spec.json": specWith("New") })));
  },
);

test("a generated file that was cut short is written again", async () => {
  const project = await generated();
  const before = contents(project);
  project.write({ "api/models.ts": "", "api/checks.ts": "// checks.ts, gen" });
  await project.generate();
  expect(contents(project)).toEqual(before);
});

test("--check names what is missing, changed or left over, and writes nothing", async () => {
  const project = await generated();
  await project.generate({ flags: ["--emit", "query"] });
  fs.rmSync(project.path("api/client.ts"));
  project.write({ "spec.json": specWith("Old", "Now described.") });
  const before = contents(project);
  const { code, output } = await project.cli([...GENERATE, "--check"]);
  expect([code, output.match(/\w+\.ts/g)]).toEqual([1, ["client.ts", "models.ts", "query.ts"]]);
  expect(contents(project)).toEqual(before);
});

test("--check makes no folder", async () => {
  const project = createProject({ "spec.json": specWith("A") });
  expect((await project.cli([...GENERATE, "--check"])).code).toBe(1);
  expect(project.exists("api")).toBe(false);
});

test("a checkout with CRLF line ends is not stale", async () => {
  const project = await generated({ "spec.json": specWith("A", "two\r\nlines") });
  project.write(contents(project, (name) => project.read(name).replaceAll("\n", "\r\n")));
  expect((await project.cli([...GENERATE, "--check"])).code).toBe(0);
});

test("a large client is written whole, and a change at its very end is seen", async () => {
  const description = "Größe 📦 ".repeat(50);
  const specOf = (last) => {
    const entries = Array.from({ length: 2000 }, (_, index) => [`Model${index}`, { type: "string", description }]);
    return documentOf({ schemas: { ...Object.fromEntries(entries), Zone: { type: last } } });
  };
  const project = createProject({ "spec.json": specOf("string") });
  // From this size on, the command sets flags of V8, which would complain of one that it does not know.
  expect(fs.statSync(project.path("spec.json")).size).toBeGreaterThan(1_000_000);
  expect(await project.cli([...GENERATE, "-q"])).toMatchObject({ code: 0, output: "" });
  expect(project.read("api/models.ts").split(description.trim())).toHaveLength(2001);
  expect((await project.cli([...GENERATE, "--check"])).code).toBe(0);
  project.write({ "spec.json": specOf("number") });
  expect((await project.cli([...GENERATE, "--check"])).code).toBe(1);
});

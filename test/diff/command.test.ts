import { describe, expect, test } from "vitest";
import { createProject, documentOf, run, startServer, succeeded } from "../support/index.js";

const specOf = (schema: object): object =>
  documentOf({
    paths: {
      "/pet": {
        get: {
          operationId: "getPet",
          responses: { 200: { description: "", content: { "application/json": { schema } } } },
        },
      },
    },
  });
const sizes = (...values: string[]): object => specOf({ enum: values });
const PAIR = { "old.json": sizes("s", "m"), "new.json": sizes("s", "m", "l") };
const DIFF = ["diff", "old.json", "new.json"];

describe("reports", () => {
  const project = createProject(PAIR);

  test("only a breaking change exits 1", async () => {
    expect(await project.cli(["diff", "old.json", "old.json"])).toMatchObject({ code: 0, stdout: "No changes.\n" });
    expect((await project.cli(["diff", "new.json", "old.json"])).code).toBe(0);
    expect(await project.cli(DIFF)).toMatchObject({
      code: 1,
      stdout: expect.stringContaining("Breaks deployed clients and source."),
    });
  });

  test("JSON has the documented shape", async () => {
    expect(JSON.parse((await project.cli([...DIFF, "--format", "json"])).stdout)).toEqual({
      summary: { breaking: 1, warning: 0, safe: 0 },
      changes: [
        {
          severity: "breaking",
          code: "enum-value-added",
          subject: "getPet response 200 body",
          message: 'Gained the value "l".',
          breaks: ["deployed", "source"],
          operations: ["getPet"],
        },
      ],
    });
  });

  test("the spec's text stays text", async () => {
    const odd = "<b>@team</b> [a](b) | ``` \n# title \u001b[2J";
    const other = createProject({
      "old.json": specOf({ properties: { [odd]: { enum: ["a"] } } }),
      "new.json": specOf({ properties: { [odd]: { enum: ["a", odd] } } }),
    });
    expect((await other.cli(DIFF)).stdout).not.toContain("\u001b");
    const { stdout } = await other.cli([...DIFF, "--format", "markdown"]);
    expect(stdout).toContain("@team");
    expect(stdout.replace(/(`+)(?!`).*?[^`]\1(?!`)/g, "")).not.toMatch(/[<@[|`]|title/);
  });

  test("standard input serves one side", async () => {
    expect((await project.cli(["diff", "-", "new.json"], { input: project.read("old.json") })).code).toBe(1);
    expect((await project.cli(["diff", "-", "-"])).code).toBe(2);
  });

  test("only the new spec's warnings are shown", async () => {
    project.write({ "flawed.json": specOf({ type: "object", "x-brand": "Id" }) });
    expect((await project.cli(["diff", "flawed.json", "new.json", "--strict"])).stderr).toBe("");
    expect((await project.cli(["diff", "new.json", "flawed.json"])).stderr).toContain("warning");
  });
});

describe("the config", () => {
  test("gives defaults that flags override", async () => {
    const entries = [
      { spec: "other.json", output: "a" },
      { spec: "new.json", output: "b", open: true },
    ];
    const project = createProject({ ...PAIR, "brandwright.config.json": entries });
    expect((await project.cli(DIFF)).code).toBe(0);
    expect((await project.cli([...DIFF, "--no-open"])).code).toBe(1);
  });

  test("can be named", async () => {
    const project = createProject({ ...PAIR, "other.json": { spec: "new.json", output: "b", open: true } });
    expect((await project.cli([...DIFF, "--config", "other.json"])).code).toBe(0);
  });

  test("keeps its headers for its own server", async () => {
    const [own, other] = [await startServer({ json: sizes("s") }), await startServer({ json: sizes("s") })];
    const project = createProject({
      "brandwright.config.json": { spec: `${own.url}/spec`, output: "a", header: "X-Key: k1" },
    });
    await succeeded(project.cli(["diff", `${other.url}/spec`, `${own.url}/spec`]));
    expect([own, other].map(({ requests }) => requests[0]?.headers["x-key"])).toEqual(["k1", undefined]);
  });
});

describe("REV:path", async () => {
  const project = createProject({
    "api/spec.json": specOf({ $ref: "../size.json" }),
    "size.json": { enum: ["s", "m"] },
  });
  const git = (...args: string[]) =>
    succeeded(run("git", ["-c", "user.name=Test", "-c", "user.email=test@example.com", ...args], { cwd: project.dir }));
  await git("init");
  await git("add", ".");
  await git("commit", "--no-gpg-sign", "--no-verify", "-m", "Start");
  project.write({ "size.json": { enum: ["s", "m", "l"] } });

  test.each([
    [".", "HEAD:api/spec.json", "api/spec.json"],
    ["api", "HEAD:api/spec.json", "spec.json"],
    ["api", "HEAD:./spec.json", "spec.json"],
    ["api", "HEAD:spec.json", "spec.json"],
  ])("in %s, %s takes its references from the revision", async (cwd, old, now) => {
    expect(await project.cli(["diff", old, now], { cwd })).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('"l"'),
    });
    expect((await git("status", "--porcelain")).stdout).toBe(" M size.json\n");
  });

  test.each([
    ["nowhere:api/spec.json", 'no revision "nowhere"'],
    ["HEAD:other.json", "does not exist in HEAD"],
    ["HEAD:api", "a directory"],
    ["HEAD:../spec.json", "outside the repository"],
    ["C:\\spec.json", "The file does not exist."],
  ])("%s is bad input", async (old, message) => {
    expect(await project.cli(["diff", old, "api/spec.json"])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(message),
    });
  });

  test("outside a repository, says so", async () => {
    expect(await createProject(PAIR).cli(["diff", "HEAD:old.json", "new.json"])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("git-failed"),
    });
  });

  test.skipIf(process.platform === "win32")("a file of that name wins", async () => {
    expect(
      (await createProject({ ...PAIR, "v1:spec.json": sizes("s", "m") }).cli(["diff", "v1:spec.json", "old.json"]))
        .code,
    ).toBe(0);
  });
});

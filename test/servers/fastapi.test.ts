// Under Pydantic 1, FastAPI sends `null` for each absent value, and its OpenAPI 3.0 spec allows none of them.
import { beforeAll, expect, test, vi } from "vitest";
import { type Project, repositoryPath } from "../support/index.js";
import { freePort, startDaemon } from "./support/daemon.js";
import { flowProject, outcomes, runFlow, type Steps, spoilingIds, verifyAndFix } from "./support/flow.js";

/** Debian's packages are installed for Debian's Python, which may not be the first on the path. */
const PYTHON = process.env["FASTAPI_PYTHON"] || "/usr/bin/python3";
const API_KEY = "tasks-b71d09e3c5a4f826";
const all = (outcome: string) => ({ create: outcome, list: outcome, update: outcome, get: outcome });

let origin: string;
let spec: string;
let options: object;
let live: string[];

beforeAll(async () => {
  const port = await freePort();
  origin = `http://127.0.0.1:${port}`;
  vi.stubEnv("TASKS_API_KEY", API_KEY);
  const app = ["tasks:app", "--app-dir", repositoryPath("test/servers/fastapi-app")];
  await startDaemon(PYTHON, ["-B", "-m", "uvicorn", ...app, "--host", "127.0.0.1", "--port", `${port}`], origin);
  spec = await (await fetch(`${origin}/openapi.json`)).text();
  options = { baseUrl: origin, auth: { APIKeyHeader: API_KEY } };
  live = ["--live", origin, "--header", `X-API-Key: ${API_KEY}`, "--infer-brands"];
});

async function failingProject(): Promise<{ project: Project; steps: Steps }> {
  const project = flowProject("tasks.ts", "openapi.json", spec);
  await project.generate({ spec: "openapi.json", flags: ["--infer-brands"] });
  const steps = await runFlow(project, options);
  expect(outcomes(steps)).toEqual(all("invalid-response"));
  return { project, steps };
}

async function expectMended(project: Project, ...flags: string[]): Promise<void> {
  await project.generate({ spec: "openapi.json", flags: ["--infer-brands", ...flags] });
  const steps = await runFlow(project, options);
  expect(outcomes(steps)).toEqual(all("ok"));
  expect(steps["get"]).toMatchObject({ data: { done: true, notes: null, assignee: { email: null }, reviewer: null } });

  for (const id of ["1", null]) {
    expect(outcomes(await runFlow(project, { ...options, fetch: spoilingIds(id) }))).toEqual(all("invalid-response"));
  }
  project.write({
    "mistakes.ts": `import { type Client, getTask, type Task } from "./api/index.js";
      export const first = (client: Client) => getTask(client, { path: { task_id: 1 } });
      export const notes = (task: Task): string | undefined => task.notes;`,
  });
  expect(await project.compile({ include: ["flow.ts", "mistakes.ts"] })).toEqual([
    expect.stringMatching(/^mistakes\.ts\(2,.*TaskId/s),
    expect.stringMatching(/^mistakes\.ts\(3,.*null/s),
  ]);
}

test("the errors that the client logged mend the spec", async () => {
  const { project, steps } = await failingProject();
  const lines = Object.values(steps).flatMap((step) => (step.success ? [] : `${JSON.stringify(step.error)}\n`));
  project.write({ "errors.jsonl": lines.join("") });
  const report = await verifyAndFix(project, ["openapi.json", "errors.jsonl"], [API_KEY]);
  for (const property of ["notes", "due", "email", "reviewer"]) expect(report).toContain(property);
  // FastAPI serves its spec as one line.
  expect(report).toMatch(/openapi\.json:1:\d+ Task\.notes/);
  await expectMended(project, "--overlay", "fixes.yaml");
});

test("--live mends the spec", async () => {
  const { project } = await failingProject();
  expect(await verifyAndFix(project, ["openapi.json", ...live], [API_KEY])).toContain("getTask");
  await expectMended(project, "--overlay", "fixes.yaml");
});

test("--nullable-optionals is suggested, and is all that it takes", async () => {
  const { project } = await failingProject();
  const verify = ["verify", `${origin}/openapi.json`, ...live];
  expect(await project.cli(verify)).toMatchObject({ code: 1, stdout: expect.stringContaining("--nullable-optionals") });
  expect(await project.cli([...verify, "--nullable-optionals"])).toMatchObject({ code: 0 });
  await expectMended(project, "--nullable-optionals");
});

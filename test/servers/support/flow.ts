// A flow is a user's program, `flow.ts`, that makes a few calls through the generated client in `api/`.
import fs from "node:fs";
import { expect } from "vitest";
import { createProject, type Project, repositoryPath } from "../../support/index.js";

export type Step = { success: true; data: unknown } | { success: false; error: { kind: string; message: string } };
export type Steps = Record<string, Step>;

interface FlowModule {
  /** `name` keeps apart the things that different runs create. */
  flow(options: object, name: string): Promise<Steps>;
}

let runs = 0;

export function flowProject(flowFile: string, specFile: string, spec: string): Project {
  const flow = fs.readFileSync(repositoryPath("test/servers/flows", flowFile), "utf8");
  return createProject({ "flow.ts": flow, [specFile]: spec });
}

export async function runFlow(project: Project, options: object): Promise<Steps> {
  const { flow } = await project.load<FlowModule>("flow.ts");
  return flow({ ...options, validate: "strict" }, `run${++runs}`);
}

/** For each step, "ok" or the kind of its failure. */
export function outcomes(steps: Steps): Record<string, string> {
  return Object.fromEntries(Object.entries(steps).map(([name, step]) => [name, step.success ? "ok" : step.error.kind]));
}

/** A `fetch` that asks the real server, and puts `id` in the place of every ID in its answer. */
export function spoilingIds(id: unknown): (request: Request) => Promise<Response> {
  return async (request) => {
    const response = await fetch(request);
    const text = await response.text();
    const body = text ? JSON.stringify(JSON.parse(text), (key, value) => (key === "id" ? id : value)) : null;
    return new Response(body, { status: response.status, headers: { "content-type": "application/json" } });
  };
}

/**
 * Runs `verify` in every format, and then `--fix fixes.yaml` twice. The server has to depart from the spec at first and
 * agree with the fixed one, the second fix may change nothing, and no output may hold one of `hidden`. Gives the report.
 */
export async function verifyAndFix(project: Project, args: readonly string[], hidden: string[]): Promise<string> {
  const verify = async (...flags: string[]) => {
    const outcome = await project.cli(["verify", ...args, ...flags]);
    for (const text of hidden) expect(outcome.output).not.toContain(text);
    return outcome;
  };
  const report = await verify();
  expect(report.code, report.output).toBe(1);
  expect(JSON.parse((await verify("--format", "json")).stdout)).toBeTypeOf("object");
  expect((await verify("--format", "markdown")).code).toBe(1);

  await verify("--fix", "fixes.yaml");
  const fixes = project.read("fixes.yaml");
  for (const text of hidden) expect(fixes).not.toContain(text);
  const again = await verify("--fix", "fixes.yaml");
  expect(again.code, again.output).toBe(0);
  expect(project.read("fixes.yaml")).toBe(fixes);

  const fixed = await verify("--overlay", "fixes.yaml");
  expect(fixed.code, fixed.output).toBe(0);
  return report.output;
}

import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { cliPath, createProject, documentOf, runNode } from "../support/index.js";

// No input is known to cause an internal error, so this module breaks a built-in that the command calls.
const FAULT = 'Number.prototype.toFixed = Math.round = () => { throw new TypeError("injected"); };';

test("an internal error exits with 3, and bad input with 2", async () => {
  const project = createProject({ "spec.json": documentOf({}), "fault.mjs": FAULT });
  const preload = ["--import", pathToFileURL(project.path("fault.mjs")).href];
  const crash = await runNode([...preload, cliPath, "generate", "spec.json", "-o", "api"], { cwd: project.dir });
  expect(crash.stderr).toContain("Brandwright failed on a fault of its own: TypeError: injected");
  expect(crash.code).toBe(3);
  expect((await project.cli(["generate", "missing.json", "-o", "api"])).code).toBe(2);
  expect((await project.cli(["generate", "--no-such-flag"])).code).toBe(2);
});

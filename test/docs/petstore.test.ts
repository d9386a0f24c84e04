import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { cliPath, createProject, type Project, repositoryPath, runNode } from "../support/index.js";

const example = repositoryPath("examples/petstore");

/** A copy that reaches the runtime as a user does: through the built package, not its source. */
function copyOfExample(): Project {
  const project = createProject();
  fs.cpSync(`${example}/src`, project.path("src"), { recursive: true });
  project.link("@brandwright/runtime");
  return project;
}

describe("the petstore example", () => {
  test("its committed client is what the generator writes (`pnpm petstore` renews it)", async () => {
    const args = ["generate", "openapi.yaml", "-o", "src/api", "--emit", "query,mocks", "--check", "--strict"];
    const { code, output } = await runNode([cliPath, ...args], { cwd: example });
    expect(code, output).toBe(0);
  });

  test("its client imports the runtime package", async () => {
    expect(await copyOfExample().bundle("src/api/index.ts")).toContain("packages/runtime/dist/");
  });

  test.each([
    { typescript: "7", platform: "node" },
    { typescript: "5.9", platform: "node" },
    { typescript: "5.4", platform: "node" },
    { typescript: "7", platform: "dom" },
    { typescript: "5.4", platform: "dom" },
  ] as const)("TypeScript $typescript for $platform compiles it and rejects every mistake", async (options) => {
    // The server and the demo need Node's types.
    const include = options.platform === "dom" ? ["src/api", "src/mistakes.ts"] : ["src"];
    expect(await copyOfExample().compile({ ...options, include })).toEqual([]);
  });

  test("its demo prints a success, a typed 404 and a caught contract violation", async () => {
    const jiti = repositoryPath("node_modules/jiti/lib/jiti-cli.mjs");
    const { code, stdout, output } = await runNode([jiti, "src/demo.ts"], { cwd: example });
    expect(code, output).toBe(0);
    expect(stdout).toContain("Biscuit, a beagle");
    expect(stdout).toContain("404: there is no pet 404");
    expect(stdout).toMatch(/broke the contract at lives: /);
    expect(stdout).toContain("Mochi, a cat with 9 lives");
    expect(stdout).toContain("stored portrait.png (4 bytes)");
    expect(stdout).toContain("cats: Mochi (1 in all)");
    expect(stdout).toContain("ord_1 is placed");
    expect(stdout).toContain("409: ord_1 already holds this pet");
    expect(stdout).toContain("401: a bearer token is needed");
  });
});

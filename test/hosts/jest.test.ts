import fs from "node:fs";
import { expect, test } from "vitest";
import { repositoryPath, startServer } from "../support/index.js";
import { CONSTRUCTS, projectIn } from "./support/project.js";

test.each(["copied", "package"])("ts-jest runs the client in CommonJS, with the %s runtime", async (runtime) => {
  const { url } = await startServer({ json: { kind: "cat", name: "Mochi" } });
  const dependencies = runtime === "package" ? { "@brandwright/runtime": "*" } : {};
  const project = await projectIn("jest", {
    "package.json": { dependencies, devDependencies: { jest: "*", "ts-jest": "*" }, jest: { preset: "ts-jest" } },
    "tsconfig.json": { compilerOptions: { target: "es2020", module: "commonjs", strict: true, esModuleInterop: true } },
    "pet.test.ts": `
      import { createClient, getPet, PetId, unwrap } from "./api";
      test("a call", async () => {
        const client = createClient({ baseUrl: "${url}", timeout: 60_000 });
        expect(unwrap(await getPet(client, { path: { petId: PetId(1) } })).name).toBe("Mochi");
      }, 60_000);
    `,
  });
  for (const name of runtime === "package" ? ["package.json", "dist"] : []) {
    fs.cpSync(repositoryPath("packages/runtime", name), project.path(`node_modules/@brandwright/runtime/${name}`), {
      recursive: true,
    });
  }
  await project.generate({ spec: CONSTRUCTS });
  expect(await project.sh("jest", "--no-watchman", "--cacheDirectory", project.path(".cache"))).toMatch(
    /Tests: +1 passed/,
  );
});

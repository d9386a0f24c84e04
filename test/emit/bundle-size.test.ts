import fs from "node:fs";
import { gzipSync } from "node:zlib";
import { build } from "vite";
import { describe, expect, test } from "vitest";
import { createProject, documentOf, type Project, repositoryPath } from "../support/index.js";

const ONE_CALL = `import { createClient, getPet, PetId } from "./api/index.js";
console.log(await getPet(createClient({ baseUrl: "/" }), { path: { petId: PetId(1) } }));`;

/** A text from each part of the runtime that the call has no use for. */
const UNUSED = {
  formats: "IPv6",
  match: "Unhandled case",
  "unbranded constraints": "must have at least",
  auth: "auth.",
  bodies: "is not allowed with this method",
  "JSON writing": "holds a cycle",
  "server variables": "serverVariables",
  "other models": "trackingCode",
};

async function withVite(project: Project): Promise<string> {
  const result = await build({
    root: project.dir,
    configFile: false,
    logLevel: "silent",
    build: { write: false, rollupOptions: { input: project.path("main.ts") } },
  });
  return "output" in result ? result.output[0].code : expect.unreachable();
}

const withEsbuild = (project: Project): Promise<string> => project.bundle("main.ts", { minify: true });

describe.each([
  ["esbuild", withEsbuild],
  ["Vite", withVite],
])("with %s", (_, bundle) => {
  test.each(["package", "inline"])("one petstore call is under 4,850 bytes (runtime: %s)", async (runtime) => {
    const spec = fs.readFileSync(repositoryPath("examples/petstore/openapi.yaml"), "utf8");
    const project = createProject({ "spec.yaml": spec, "main.ts": ONE_CALL });
    project.link("@brandwright/runtime");
    await project.generate({ spec: "spec.yaml", flags: ["--runtime", runtime] });
    const code = await bundle(project);
    expect(code).toContain("/pets/{petId}");
    expect(Object.entries(UNUSED).filter(([, text]) => code.includes(text))).toEqual([]);
    expect(gzipSync(code).length).toBeLessThan(4850);
  });

  test.each(["package", "inline"])("`--emit mocks` changes no byte of it (runtime: %s)", async (runtime) => {
    const project = createProject({ "main.ts": ONE_CALL });
    project.link("@brandwright/runtime");
    const spec = repositoryPath("examples/petstore/openapi.yaml");
    await project.generate({ spec, flags: ["--runtime", runtime] });
    const without = await bundle(project);
    await project.generate({ spec, flags: ["--runtime", runtime, "--emit", "mocks"] });
    expect(project.exists("api/mocks.ts")).toBe(true);
    expect(await bundle(project)).toBe(without);
  });
});

test("a brand's alias and a brand's rules keep the formats that they add", async () => {
  const schemas = {
    Key: { type: "string", "x-brand": true },
    UuidKey: { allOf: [{ $ref: "#/components/schemas/Key" }, { format: "uuid" }] },
    Name: { type: "string", "x-brand": true, not: { type: "string", format: "ipv4" } },
  };
  const project = createProject({ "spec.json": documentOf({ schemas }) });
  await project.generate();
  const { UuidKey, Name } = await project.load<Record<"UuidKey" | "Name", { is(value: unknown): boolean }>>();
  const uuid = "123e4567-e89b-12d3-a456-426614174000";
  expect([uuid, "a"].filter(UuidKey.is)).toEqual([uuid]);
  expect(["1.2.3.4", "a"].filter(Name.is)).toEqual(["a"]);
});

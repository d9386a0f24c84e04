import fs from "node:fs";
import { expect, test } from "vitest";
import { createProject, documentOf, type Project, succeeded } from "../support/index.js";

const ref = (name: string): object => ({ $ref: `#/components/schemas/${name}` });
const answers = (schema: object): object => ({
  responses: { 200: { description: "d", content: { "application/json": { schema } } } },
});
const id = { name: "id", in: "path", required: true, schema: { type: "integer" } };
const entity = { type: "object", required: ["id"], properties: { id: { type: "integer", minimum: 1 } } };

const spec = documentOf({
  schemas: {
    Base: entity,
    User: { allOf: [ref("Base"), { properties: { "team'Id": { type: "integer" } } }] },
    Team: { allOf: [ref("Base"), { properties: { userIds: { type: "array", items: { type: "integer" } } } }] },
  },
  components: { parameters: { id } },
  paths: {
    "/users": { get: answers({ properties: { data: { type: "array", items: entity } } }) },
    "/users/{id}": { get: { parameters: [{ $ref: "#/components/parameters/id" }], ...answers(ref("User")) } },
    "/teams/{id}": { parameters: [id], get: answers(ref("Team")) },
  },
});

function reversed(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(reversed);
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(
    Object.entries(value)
      .reverse()
      .map(([key, member]) => [key, reversed(member)]),
  );
}

function clientIn(project: Project, dir: string): string[][] {
  const names = fs.readdirSync(project.path(dir), { recursive: true, encoding: "utf8" });
  return names.filter((name) => name.endsWith(".ts")).map((name) => [name, project.read(`${dir}/${name}`)]);
}

/** Prints the overlay, and expects it to give the client that the flag gives. */
async function overlayOf(project: Project): Promise<{ stdout: string; stderr: string }> {
  const printed = await succeeded(project.cli(["brands", "spec.json"]));
  project.write({ "brands.yaml": printed.stdout });
  const flagged = await project.generate({ out: "flag", flags: ["--infer-brands"] });
  const overlaid = await project.generate({ out: "overlay", flags: ["--overlay", "brands.yaml"] });
  expect([flagged.stderr, overlaid.stderr]).toEqual(["", ""]);
  expect(clientIn(project, "overlay")).toEqual(clientIn(project, "flag"));
  return printed;
}

test("the printed overlay gives the same client as the flag, and a reason for each place", async () => {
  const { stdout, stderr } = await overlayOf(createProject({ "spec.json": spec }));
  expect(stderr).toContain("Inferred 2 brands in 7 places");
  expect(stdout).toContain(
    [
      `  - target: "$.paths['/teams/{id}'].parameters[?@.name == 'id' && @.in == 'path'].schema"`,
      '    description: "Selects one of /teams."',
      "    update: { x-brand: TeamId, x-brand-checks: false }",
    ].join("\n"),
  );
});

test("a place in another file names its document", async () => {
  const paths = { "/pets/{id}": { get: { parameters: [id], ...answers({ $ref: "models/pet.json" }) } } };
  const { stdout } = await overlayOf(createProject({ "spec.json": documentOf({ paths }), "models/pet.json": entity }));
  expect(stdout).toContain('target: "$.properties.id"\n    x-document: "models/pet.json"');
});

test("Swagger parameters and form fields take brands", async () => {
  const parameters = [
    { name: "id", in: "path", required: true, type: "integer" },
    { name: "parent_pet_id", in: "formData", type: "integer" },
  ];
  const responses = { 200: { description: "d", schema: { $ref: "#/definitions/Pet" } } };
  const paths = { "/pets/{id}": { put: { parameters, responses } } };
  const project = createProject({ "spec.json": documentOf({ openapi: "2.0", schemas: { Pet: entity }, paths }) });
  expect((await overlayOf(project)).stderr).toContain("Inferred 1 brand in 3 places");
});

test("a spec without entities gives an overlay that changes nothing, and says so", async () => {
  const { stderr } = await overlayOf(
    createProject({ "spec.json": documentOf({ schemas: { Name: { type: "string" } } }) }),
  );
  expect(stderr).toContain("No brands were inferred");
});

test("the order of keys changes nothing", async () => {
  const project = createProject({ "a.json": spec, "b.json": reversed(spec) as object });
  const [a, b] = await Promise.all(["a.json", "b.json"].map((name) => succeeded(project.cli(["brands", name]))));
  expect(a?.stdout).toBe(b?.stdout);
});

test("a kept overlay leaves nothing more to infer", async () => {
  const project = createProject({ "spec.json": spec });
  await overlayOf(project);
  const { stderr } = await succeeded(project.cli(["brands", "spec.json", "--overlay", "brands.yaml"]));
  expect(stderr).toContain("No brands were inferred");
});

test("a broken spec prints no overlay", async () => {
  const project = createProject({ "spec.json": documentOf({ schemas: { Pet: ref("Missing") } }) });
  const { stdout, stderr } = await project.cli(["brands", "spec.json"]);
  expect([stdout, stderr]).toEqual(["", expect.stringContaining("Cannot resolve")]);
});

test.each([[[]], [["--soft-brands"]]])(
  "plain places are offered as comments that work when uncommented: %j",
  async (flags) => {
    const key = { type: "integer" };
    const Note = { properties: { owner_id: key, owner_type: { type: "string" }, trace_id: key } };
    const paths = { "/users/{id}": { parameters: [id], get: answers(ref("User")) } };
    const project = createProject({ "spec.json": documentOf({ schemas: { User: entity, Note }, paths }) });
    const { stdout, stderr } = await succeeded(project.cli(["brands", "spec.json", ...flags]));
    expect(stderr).toContain("Left 2 ID-like places plain");
    project.write({ "off.yaml": stdout, "on.yaml": stdout.replace(/^ {2}# (?=[-# ])/gm, "  ") });
    await project.generate({ out: "flag", flags: flags.length > 0 ? flags : ["--infer-brands"] });
    await project.generate({ out: "off", flags: ["--overlay", "off.yaml"] });
    expect(clientIn(project, "off")).toEqual(clientIn(project, "flag"));
    expect((await project.generate({ out: "on", flags: ["--overlay", "on.yaml"] })).stderr).toBe("");
    const client = clientIn(project, "on").join();
    expect(client).toMatch(/owner_id\?: UserId/);
    expect(client).toMatch(/trace_id\?: TraceId/);
  },
);

import { expect, test } from "vitest";
import { createProject, documentOf } from "../support/index.js";

const json = (schema: object) => ({ "200": { description: "d", content: { "application/json": { schema } } } });
const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });
const byId = (operationId: string, schema: object) => ({
  get: {
    operationId,
    parameters: [{ name: "id", in: "path", required: true, schema: { type: "string" } }],
    responses: json(schema),
  },
});
const entity = { type: "object", properties: { id: { type: "string" }, state: { enum: ["a", "b"] } } };
const level = (names: string[]) => ({ type: "integer", enum: [0, 1], "x-enum-varnames": names });
const TIDY = ["--tidy-names"];

test("descriptions and deprecations are comments, and unused names are not bundled", async () => {
  const schemas = {
    Level: { ...level(["Trickle", "Torrent"]), "x-enum-descriptions": ["Hardly */ any", "Far too much"] },
    Rank: { ...level(["Private", "General"]), "x-brand": true },
    Mode: {
      oneOf: [
        { const: 1, title: "Old", deprecated: true },
        { const: 2, title: "New" },
      ],
    },
    Job: { type: "object", properties: { state: level(["Queued", "Done"]) } },
  };
  const project = createProject({
    "spec.json": documentOf({ schemas }),
    "main.ts": 'import { Mode } from "./api/index.js"; console.log(Mode.named.New);',
  });
  await project.generate();
  expect(await project.compile()).toEqual([]);
  const models = project.read("api/models.ts");
  expect(models).toMatch(/\/\*\* Far too much \*\/\s+readonly Torrent: 1;/);
  expect(models).toMatch(/\/\*\* @deprecated \*\/\s+readonly Old: 1;/);
  expect(models).toMatch(/`1` \(Done\)\s+\*\/\s+state\?: 0 \| 1;/);
  expect(await project.bundle("main.ts", { minify: true })).not.toMatch(/Torrent|General/);
});

test("the overlay that brands prints gives the same client as the flags", async () => {
  const schemas = {
    "def-0": { ...entity, title: "Note" },
    "def-1": { title: "NoteId", type: "boolean" },
    "def-2": { title: "Token", type: "string", "x-brand": true },
  };
  const paths = { "/shelves/{id}": byId("a", entity), "/notes/{id}": byId("b", ref("def-0")) };
  const project = createProject({ "spec.json": documentOf({ schemas, paths }) });
  const { stdout } = await project.cli(["brands", "spec.json", ...TIDY]);
  project.write({ "brands.yaml": stdout });
  await project.generate({ flags: [...TIDY, "--infer-brands"] });
  await project.generate({ out: "other", flags: [...TIDY, "--overlay", "brands.yaml"] });
  const models = project.read("api/models.ts");
  expect(project.read("other/models.ts")).toBe(models);
  expect(models.match(/(?<=Brand<string, ")\w+/g)).toEqual(["NoteIdentifier", "ShelfId", "Token"]);
});

test("no name depends on the order of the document", async () => {
  const schemas = Object.entries({
    "Page[A.Town]": entity,
    "Page[B.Town]": entity,
    Pet: {
      properties: { type: { enum: [1, 2] }, petType: { enum: [3, 4] }, pet_type: { enum: [5, 6] } },
      type: "object",
    },
  });
  const paths = Object.entries({ "/a/{id}": byId("oneUsingGET", entity), "/b/{id}": byId("oneUsingGET_1", entity) });
  const project = createProject({
    "spec.json": documentOf({ schemas: Object.fromEntries(schemas), paths: Object.fromEntries(paths) }),
    "reversed.json": documentOf({
      schemas: Object.fromEntries(schemas.reverse()),
      paths: Object.fromEntries(paths.reverse()),
    }),
  });
  await project.generate({ flags: TIDY });
  await project.generate({ spec: "reversed.json", out: "other", flags: TIDY });
  for (const file of ["models.ts", "operations.ts"])
    expect(project.read(`other/${file}`)).toBe(project.read(`api/${file}`));
  expect(project.read("api/models.ts")).toContain("export type PageATown =");
});

test("diff reports by tidy names, and sees a value's name go", async () => {
  const specOf = (id: string, names: string[]) =>
    documentOf({ schemas: { Level: level(names) }, paths: { "/a/{id}": byId(id, ref("Level")) } });
  const project = createProject({
    "old.json": specOf("oneUsingGET", ["Low", "High"]),
    "new.json": specOf("oneUsingGET_1", ["Low", "Top"]),
  });
  const { stdout } = await project.cli(["diff", "old.json", "new.json", "--format", "json", ...TIDY]);
  expect(JSON.parse(stdout).changes).toMatchObject([{ code: "value-name-changed", message: "The name High is gone." }]);
});

test("verify mends an inline enum in its own place", async () => {
  const operation = byId("oneUsingGET", ref("Pet"));
  Object.assign(operation.get.responses["200"].content["application/json"], { example: { state: "c" } });
  const project = createProject({
    "spec.json": documentOf({ schemas: { Pet: entity }, paths: { "/a/{id}": operation } }),
  });
  await project.cli(["verify", "spec.json", "--examples", "--fix", "fixes.yaml", ...TIDY]);
  await project.generate({ flags: [...TIDY, "--overlay", "fixes.yaml"] });
  expect(project.read("api/models.ts")).toContain('export type PetState = "a" | "b" | "c";');
});

import { expect, test } from "vitest";
import { createProject, documentOf } from "../support/index.js";
import { entry, get, harOf, PET, PETS, ref, verifyJson } from "../support/verify.js";

const SPEC = JSON.stringify(PETS, null, 2);
const recording = (pet: object) =>
  harOf(entry("https://api.example.com/v1/pets/1", pet), entry("https://api.example.com/v1/pets", [pet]));
const files = {
  "spec.json": SPEC,
  "a.har": recording({ id: 1, name: null }),
  "b.har": recording({ id: 1, name: "Rex", note: null, nick: null }),
};
const VERIFY = ["verify", "spec.json", "a.har"];

test("each format gives the schema, its line, what was seen, how often and where", async () => {
  const project = createProject(files);
  const line = SPEC.split("\n").findIndex((it) => it.includes('"name": {')) + 1;
  const text = await project.cli(VERIFY);
  expect(text.code).toBe(1);
  expect(text.stdout).toContain(
    `spec.json:${line} Pet.name: expected a string, saw null\n      In 2 responses of getPet, listPets.`,
  );
  expect(text.stdout).toContain("Not seen: 1\n    countPets");
  expect((await project.cli([...VERIFY, "--format", "markdown"])).stdout).toContain(
    `- \`spec.json:${line}\` \`Pet.name\``,
  );
  expect((await verifyJson(project, "a.har")).departures).toMatchObject([
    {
      schema: "Pet",
      kind: "null",
      file: "spec.json",
      line,
      pointer: "/components/schemas/Pet/properties/name",
      count: 2,
    },
  ]);
});

test("--fix exits 0, names the next command, and builds on its own file", async () => {
  const project = createProject(files);
  const fix = [...VERIFY, "--fix", "fixes.yaml", "--overlay", "./fixes.yaml", "--open"];
  const first = await project.cli(fix);
  expect(first.code, first.output).toBe(0);
  const [, next = ""] = /run: npx brandwright (.*)/.exec(first.stdout) ?? [];
  expect((await project.cli(next.split(" "))).code).toBe(0);
  expect(project.read("src/api/models.ts")).toContain("name: string | null");

  const written = project.read("fixes.yaml");
  expect(await project.cli(fix)).toMatchObject({
    code: 0,
    stderr: "",
    stdout: expect.stringContaining("No departures"),
  });
  expect(project.read("fixes.yaml")).toBe(written);

  project.write({ "spec.json": SPEC.replace(/("name": \{\s*"type": )"string"/, '$1["string", "null"]') });
  expect((await verifyJson(project, "a.har", "--fix", "fixes.yaml")).unneededActions[0]).toMatchObject({
    file: "fixes.yaml",
  });
});

test("--nullable-optionals is suggested where it explains most, and is read from the config", async () => {
  const project = createProject(files);
  expect((await verifyJson(project, "a.har")).suggestions).toEqual([]);
  expect((await verifyJson(project, "a.har", "b.har")).suggestions).toEqual(["--nullable-optionals"]);
  project.write({ "brandwright.config.json": { spec: "spec.json", output: "api", nullableOptionals: true } });
  expect(await project.cli(["verify", "spec.json", "b.har", "-q"])).toMatchObject({ code: 0, stdout: "" });
});

test("the spec may be left to the config", async () => {
  const project = createProject(files);
  expect(await project.cli(["verify", "a.har"])).toMatchObject({ code: 2, stderr: expect.stringContaining("No spec") });
  project.write({ "brandwright.config.json": { spec: "spec.json", output: "api" } });
  expect(await project.cli(["verify", "a.har"])).toMatchObject({
    code: 1,
    stdout: expect.stringContaining("Pet.name"),
  });
  expect((await project.cli(["verify", "--examples"])).stderr).toContain("No response could be judged");
});

test("one --fix finds a fault behind another, however late in the recording", async () => {
  const pet = { id: 1, name: "Rex" };
  // Until the list that comes in place of a pet is admitted, nothing looks at its items.
  const lists = [...Array(40).fill([{ ...pet, state: "on" }]), [{ ...pet, state: "lost" }]];
  const schema = { ...PET, properties: { ...PET.properties, state: { type: "string", enum: ["on", "off"] } } };
  const project = createProject({
    ...files,
    "spec.json": documentOf({ schemas: { Pet: schema }, paths: { "/pets": get("getPet", ref("Pet")) } }),
    "a.har": harOf(...lists.map((it) => entry("http://localhost/pets", it))),
  });
  const fix = [...VERIFY, "--fix", "fixes.yaml"];
  expect((await project.cli(fix)).code).toBe(0);
  expect((await project.cli(fix)).stdout).toContain("No departures");
});

test("a media type that the client does not ask for loosens nothing", async () => {
  const content = {
    "application/json": { schema: ref("Pet"), example: { id: 1, name: "" } },
    "application/json+sarif": { schema: { type: "object" }, example: { id: "x" } },
  };
  const paths = { "/pets": { get: { responses: { 200: { description: "", content } } } } };
  const sarif = { content: { mimeType: "application/json+sarif", text: '{"id":"x"}' } };
  const project = createProject({
    "spec.json": documentOf({ schemas: { Pet: PET }, paths }),
    "a.har": harOf(entry("http://localhost/pets", {}, sarif)),
  });
  expect(await verifyJson(project, "--examples")).toMatchObject({ code: 0, skipped: { "not-asked": 1 } });
  const { code, stdout } = await project.cli([...VERIFY, "--fix", "fixes.yaml"]);
  expect(code).toBe(1);
  expect(stdout).toMatch(/Not mended \(1\)\n.*saw application\/json\+sarif\n.*asks for another.*\n\n/);
  expect(stdout.match(/asks for another|First:/g)).toHaveLength(2);
  expect(stdout).toContain("Nothing was added");
});

test("the examples of a shared response are still judged after its mend", async () => {
  const content = { "application/json": { schema: ref("Pet"), examples: { none: { value: null } } } };
  const item = { get: { responses: { 200: { $ref: "#/components/responses/Pet" } } } };
  const components = { schemas: { Pet: PET }, responses: { Pet: { description: "", content } } };
  const project = createProject({ "spec.json": { ...PETS, paths: { "/a": item, "/b": item }, components } });
  const fix = ["verify", "spec.json", "--examples", "--fix", "fixes.yaml"];
  expect((await project.cli(fix)).stdout).toContain("from 2 of 2 responses");
  expect((await project.cli(fix)).stdout).toContain("No departures in 2 responses");
});

test("a pass says how many responses were recorded without their body", async () => {
  const url = "https://api.example.com/v1/pets";
  const project = createProject({ ...files, "a.har": harOf(entry(url, []), entry(url, undefined)) });
  expect((await project.cli(VERIFY)).stdout).toContain("No departures in 1 response.\n1 response could not be judged");
});

test("an excluded operation's requests do not fall to a template", async () => {
  const project = createProject({ ...files, "c.har": harOf(entry("https://api.example.com/v1/pets/count", 1)) });
  expect(await verifyJson(project, "c.har", "--exclude", "op:countPets")).toMatchObject({
    departures: [],
    skipped: { excluded: 1 },
  });
});

test.each([
  [[], "nothing to compare"],
  [["--examples"], "No response could be judged"],
  [["--live", "localhost:8000"], "--live needs an HTTP URL"],
  [["a.har", "--base-url", "api"], "--base-url needs"],
  [["a.har", "--exampels"], "Did you mean --examples?"],
])("%j exits 2", async (args, message) => {
  const outcome = await createProject(files).cli(["verify", "spec.json", ...args]);
  expect(outcome).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
});

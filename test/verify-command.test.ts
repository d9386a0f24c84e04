import { expect, test } from "vitest";
import { createProject } from "./support/index.js";
import { entry, harOf, PETS, verifyJson } from "./support/verify.js";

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

import { expect, it } from "vitest";
import { compareModels } from "../../packages/generator/src/diff/index.js";
import { analyze } from "../../packages/generator/src/pipeline/analyze.js";
import { createProject, documentOf } from "../support/index.js";
import { randomGroup, referenceTo } from "./random-schemas.js";
import { type Dice, rolled } from "./sampling.js";

/** Not `allOf`: where its members contradict one another, their order decides the client. */
const SETS = new Set(["required", "enum", "type", "oneOf", "anyOf", "parameters"]);

function shuffled(value: unknown, dice: Dice, key = ""): unknown {
  if (Array.isArray(value)) return (SETS.has(key) ? dice.shuffled(value) : value).map((item) => shuffled(item, dice));
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(dice.shuffled(Object.entries(value)).map(([name, it]) => [name, shuffled(it, dice, name)]));
}

function operationOn(name: string): object {
  const holder = { description: "", content: { "application/json": { schema: referenceTo(name) } } };
  const parameters = ["a", "b"].map((it) => ({ name: it, in: "query", schema: { type: "string" } }));
  return { post: { parameters, requestBody: holder, responses: { 200: holder, 404: holder } } };
}

it("a spec does not differ from a shuffled copy of itself", async () => {
  const project = createProject();
  const pairs = rolled(150, (dice) => {
    const schemas = randomGroup(dice, "G", dice.pick(["closed", "merged", "openapi"]));
    const paths = Object.fromEntries(Object.keys(schemas).map((name) => [`/${name}`, operationOn(name)]));
    const document = documentOf({ schemas, paths });
    return { "old.json": document, "new.json": shuffled(document, dice) as object };
  });
  const read = async (file: string) => (await analyze(file, { cwd: project.dir })).model;
  const differences: string[] = [];
  for (const [index, files] of pairs.entries()) {
    project.write(files);
    const changes = compareModels(await read("old.json"), await read("new.json"));
    differences.push(...changes.map(({ subject, message }) => `${index} ${subject}: ${message}`));
  }
  expect(differences).toEqual([]);
});

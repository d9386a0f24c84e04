import { expect, it } from "vitest";
import { createProject, documentOf } from "../support/index.js";
import { referenceTo } from "./random-schemas.js";
import { type Dice, rolled } from "./sampling.js";

const SPELLINGS = [
  "pet",
  "Pet",
  "pet_",
  "_pet",
  "Pet_2",
  "PetInput",
  "pet-input",
  "PetOwner",
  "PetId",
  "PetArgs",
  "PetResult",
];

/** Schemas and operations whose names clash in every way, each told apart by its description. */
function clashing(dice: Dice, n: number): { schemas: [string, object][]; paths: [string, object][] } {
  const spelling = (): string => `N${n}x ${dice.pick(SPELLINGS)}`.replace(" ", dice.pick(["", "_", "."]));
  const keys = [...new Set(dice.list(3, 8, spelling))];
  const inner = (description: string): object => ({ description, properties: { a: { type: "string" } } });
  const target = (): object =>
    referenceTo(dice.pick(keys) + dice.pick(["", "/properties/owner", `/$defs/N${n}xPet`, `/$defs/n${n}xPet`]));
  const schemas = keys.map((key): [string, object] => [
    key,
    {
      description: key,
      $defs: { [`N${n}xPet`]: inner(`${key} upper`), [`n${n}xPet`]: inner(`${key} lower`) },
      properties: {
        owner: inner(`${key} owner`),
        id: { type: "string", readOnly: dice.oneIn(2), "x-brand": `${spelling()}Id` },
        other: target(),
      },
    },
  ]);
  const operation = (description: string): object => ({
    description,
    ...(!dice.oneIn(3) && { operationId: spelling() }),
    responses: { 200: { description: "OK", content: { "application/json": { schema: target() } } } },
  });
  const paths = dice
    .some(["a-b", "a_b", "a/b", "aB"])
    .map((path): [string, object] => [
      `/${n}/${path}`,
      { get: operation(`get ${path}`), put: operation(`put ${path}`) },
    ]);
  return { schemas, paths };
}

function reordered(value: unknown, dice: Dice): unknown {
  if (Array.isArray(value)) return value.map((item) => reordered(item, dice));
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(dice.shuffled(Object.entries(value)).map(([key, it]) => [key, reordered(it, dice)]));
}

/** Each exported name, with the comment that says whose it is. */
async function namesOf(document: unknown): Promise<string[]> {
  const project = createProject({ "spec.json": JSON.stringify(document) });
  await project.generate();
  const source = project.read("api/models.ts") + project.read("api/operations.ts");
  return source.match(/^(?:\/\*\*(?:(?!\*\/)[\s\S])*\*\/\n)?export (?:async )?\w+ [\w$]+/gm) ?? [];
}

it("the order of a document's keys changes no name, nor whose it is", async () => {
  const groups = rolled(30, clashing);
  const document = documentOf({
    schemas: Object.fromEntries(groups.flatMap(({ schemas }) => schemas)),
    paths: Object.fromEntries(groups.flatMap(({ paths }) => paths)),
  });
  const names = await namesOf(document);
  expect(names.length).toBeGreaterThan(groups.length);
  for (const other of rolled(2, (dice) => reordered(document, dice)).slice(0, 2)) {
    expect(await namesOf(other)).toEqual(names);
  }
});

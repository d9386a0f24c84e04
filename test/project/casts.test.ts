import { beforeAll, describe, expect, test } from "vitest";
import { createProject, documentOf, type Files, type Outcome } from "../support/index.js";

const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });
const variant = (kind: string, id: object) => ({
  type: "object",
  required: ["kind", "id"],
  properties: { kind: { type: "string", enum: [kind] }, id },
});
const schemas = {
  PetId: { type: "integer", "x-brand": true },
  UserId: { type: "string", "x-brand": true },
  AdminId: { allOf: [ref("UserId")], "x-brand": true },
  Size: { type: "string", enum: ["s", "l"], "x-brand": true },
  Dog: variant("dog", ref("PetId")),
  Cat: variant("cat", ref("PetId")),
  Pet: { oneOf: [ref("Dog"), ref("Cat")] },
};

const PRELUDE = `import type { AdminId, Dog, Pet, PetId, Size, UserId } from "./api/index.js";
declare const n: number, s: string, u: unknown, petId: PetId, userId: UserId, adminId: AdminId, pet: Pet;
declare function a<T>(): T;
type Alias = PetId;
type Tree<T> = { children: Tree<T>[]; id: T };
type Growing<T> = { left: Growing<[T]>; right: Growing<{ t: T }>; value: T };
type Event = { kind: "a"; id: PetId; note: string } | { kind: "b"; user: UserId };`;

const FORGED: [string, string][] = [
  ["n as PetId", "forges PetId. Use PetId(x)."],
  ["<Alias>1", "PetId(x)"],
  ["userId as unknown as PetId", "PetId(x)"],
  ["n as never as PetId", "PetId(x)"],
  ["JSON.parse(s) as PetId | null", "PetId(x)"],
  ["a() as PetId", "PetId(x)"],
  ["a<PetId | number>() as PetId", "PetId(x)"],
  ["userId as AdminId", "forges AdminId."],
  ["s as AdminId", "forges AdminId."],
  ['"s" as Size', "Size(x)"],
  ["[n] as PetId[]", ".map(PetId)"],
  ["[petId, 1] as readonly PetId[]", ".map(PetId)"],
  ["a<any[]>() as PetId[]", ".map(PetId)"],
  ["[petId, s] as [PetId, UserId]", "forges UserId at [1]."],
  ["a<Map<number, string>>() as Map<PetId, string>", "PetId(x)"],
  ["a<Promise<any>>() as Promise<Pet>", "Pet.parse(x)"],
  ["({ a: 1 }) as Record<string, PetId>", "PetId(x)"],
  ['({ kind: "dog", id: 1 }) as Pet', "forges PetId at .id. Use Pet.parse(x)."],
  ["({}) as Dog", "Dog.parse(x)"],
  ["u as Pet[]", ".map(Pet.parse)"],
  ["u as Partial<Dog>", "PetId"],
  ["a<Tree<number>>() as Tree<PetId>", "PetId at .id"],
  ["u as Growing<PetId>", "PetId at .value"],
  ["(() => n) as () => PetId", "PetId at ()"],
  ['["// brandwright-allow-cast", n as PetId]', "PetId"],
];

const HARMLESS = [
  "[petId] as const",
  "petId as number",
  "adminId as UserId",
  "petId as unknown as PetId",
  "n as number | PetId",
  "a<PetId | undefined>() as PetId",
  "a<PetId | UserId>() as PetId",
  "a<(PetId | null)[]>() as PetId[]",
  "[] as PetId[]",
  "null as PetId | null",
  "({ ids: [] }) as { ids: PetId[] }",
  "({}) as Record<string, Pet>",
  "({}) as Partial<Dog>",
  "new Map() as Map<PetId, Pet>",
  "a<Map<PetId, Pet>>() as Iterable<[PetId, Pet]>",
  "pet as Dog",
  '({ kind: "a", id: petId }) as Event',
  "u as HTMLElement",
  "<T extends PetId>(id: T) => id as PetId",
  "n as PetId /* brandwright-allow-cast */",
];

const BRAND = 'type Id = number & { "~brand:Id": true };\n';
const CAST = `${BRAND}export const id = 1 as Id;`;
const casts = (files: Files, project = "tsconfig.json") => createProject(files).cli(["casts", "--project", project]);

describe("beside a generated client", () => {
  const expressions = [...FORGED.map(([code]) => code), ...HARMLESS];
  let outcome: Outcome;
  const said = (code: string) => {
    const line = PRELUDE.split("\n").length + expressions.indexOf(code) + 1;
    return outcome.stdout.split("\n").find((text) => text.startsWith(`use.ts:${line}:`));
  };

  beforeAll(async () => {
    const project = createProject({
      "spec.json": documentOf({ schemas }),
      "tsconfig.json": { compilerOptions: { strict: true, module: "nodenext" } },
      "use.ts": [PRELUDE, ...expressions.map((code) => `${code};`)].join("\n"),
    });
    await project.generate();
    outcome = await project.cli(["casts", "--project", "tsconfig.json"]);
  }, 60_000);

  test.each(FORGED)("%s is listed", (code, words) => expect(said(code)).toContain(words));
  test.each(HARMLESS)("%s is not", (code) => expect(said(code)).toBeUndefined());
  test("generated files are skipped, and the exit code is 1", () => {
    expect(outcome).toMatchObject({ code: 1, stderr: "" });
    expect(outcome.stdout).not.toContain("api/");
  });
});

test("in a project with mocks, only the user's own cast is listed", async () => {
  const project = createProject({
    "spec.json": documentOf({ schemas }),
    "tsconfig.json": { compilerOptions: { strict: true, module: "nodenext" } },
    "use.ts": `import type { Dog, PetId } from "./api/index.js";
      import { mockDog, mockPet } from "./api/mocks.js";
      mockPet() as Dog;
      mockDog({ id: 1 as PetId });`,
  });
  await project.generate({ flags: ["--emit", "mocks"] });
  const { stdout, stderr } = await project.cli(["casts", "--project", "tsconfig.json"]);
  expect(stderr).toBe("");
  expect(stdout.match(/^\S+\.ts:\d+/gm)).toEqual(["use.ts:4"]);
});

test("a comment allows its own line, and the next if it stands alone", async () => {
  const text = `${BRAND}// brandwright-allow-cast: why\n1 as Id;\n2 as Id; // brandwright-allow-cast\n  3 as Id;`;
  const { stdout } = await casts({ "tsconfig.json": {}, "a.ts": text });
  expect(stdout.match(/^a\.ts:\d+:\d+/gm)).toEqual(["a.ts:5:3"]);
});

test("a folder, references, path aliases and a newer compiler's options are understood", async () => {
  const compilerOptions = { deduplicatePackages: true, lib: ["es2099"], paths: { "@/*": ["./src/*"] } };
  const files = {
    "tsconfig.json": { files: [], references: [{ path: "./tsconfig.app.json" }] },
    "tsconfig.app.json": { compilerOptions, include: ["src"] },
    "src/id.ts": `export ${BRAND}`,
    "src/a.ts": 'import type { Id } from "@/id";\n[1] as Id[];',
  };
  expect(await casts(files, ".")).toMatchObject({ code: 1, stdout: expect.stringContaining("src/a.ts:2:1") });
});

test("a type that cannot be resolved warns", async () => {
  const outcome = await casts({ "tsconfig.json": {}, "a.ts": 'import type { Id } from "./gone";\n1 as Id;' });
  expect(outcome).toMatchObject({ code: 0, stderr: expect.stringContaining("a.ts:2:1: warning unresolved-type") });
});

test.each<[string, Files, string]>([
  ["missing", {}, "does not exist"],
  ["broken", { "tsconfig.json": '{\n"include": [', "a.ts": CAST }, "tsconfig.json:2:"],
  ["based on a missing one", { "tsconfig.json": { extends: "./gone.json" }, "a.ts": CAST }, "gone.json"],
  ["a solution of a missing one", { "tsconfig.json": { files: [], references: [{ path: "gone" }] } }, "references"],
  ["without files", { "tsconfig.json": {} }, "no source files"],
])("a tsconfig that is %s is bad input", async (_, files, words) => {
  expect(await casts(files)).toMatchObject({ code: 2, stderr: expect.stringContaining(words) });
});

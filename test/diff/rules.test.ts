import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { type Change, compareModels } from "../../packages/generator/src/diff/index.js";
import { RULES, type Verdict } from "../../packages/generator/src/diff/rules.js";
import type { SpecOptions } from "../../packages/generator/src/options/index.js";
import { analyze } from "../../packages/generator/src/pipeline/analyze.js";
import { createProject, type DocumentParts, documentOf, repositoryPath } from "../support/index.js";
import { DOCUMENT_ROWS, OK, OPERATION_ROWS, query, SCHEMA_ROWS } from "./rule-rows.js";
import {
  BOTH,
  CAT,
  DEPLOYED,
  DOG,
  gets,
  INTEGER,
  LEFTOVER,
  object,
  ref,
  SAFE,
  SOURCE,
  STRING,
  sends,
  variant,
} from "./spec-parts.js";

const project = createProject();

async function compare(before: DocumentParts, after: DocumentParts, options: SpecOptions = {}): Promise<Change[]> {
  project.write({ "old.json": documentOf(before), "new.json": documentOf(after) });
  const read = async (file: string) => (await analyze(file, { ...options, cwd: project.dir })).model;
  return compareModels(await read("old.json"), await read("new.json"));
}

const verdict = ({ severity, breaks }: Verdict): string => [severity, ...breaks].join(" ");
const brief = (changes: Change[]): string[] =>
  changes.filter(({ code }) => code !== "type-added").map((it) => `${it.subject} ${it.code} ${verdict(it)}`);

test("every rule has a row", () => {
  const covered = new Set([
    ...SCHEMA_ROWS.map(([code]) => code),
    ...OPERATION_ROWS.flatMap(([, , ...wanted]) => wanted.flatMap((change) => change.split(" "))),
    ...DOCUMENT_ROWS.flatMap(([wanted]) => wanted.flatMap((change) => change.split(" "))),
  ]);
  expect(Object.keys(RULES).filter((code) => !covered.has(code))).toEqual([]);
});

describe("a document", () => {
  test.each(DOCUMENT_ROWS)("%j", async (wanted, before, after, options?) => {
    const changes = await compare(before, after, options);
    expect(changes.map((it) => `${it.code} ${verdict(it)}`).sort()).toEqual(wanted.toSorted());
  });
});

describe("a schema", () => {
  test.each(SCHEMA_ROWS)("%s: %j to %j", async (code, before, after, request, response, options?) => {
    for (const [item, wanted] of [
      [sends(ref("X")), request],
      [gets(ref("X")), response],
      [{}, response],
    ] as const) {
      const parts = (schema: object) => ({ schemas: { X: object({ it: schema }) }, paths: { "/x": item } });
      const changes = (await compare(parts(before), parts(after), options)).filter((it) => it.code !== "type-added");
      expect(changes.map((it) => `${it.code} ${verdict(it)}`)).toEqual([`${code} ${wanted}`]);
    }
  });
});

describe("an operation", () => {
  const securitySchemes = {
    key: { type: "apiKey", in: "header", name: "K" },
    token: { type: "http", scheme: "bearer" },
  };
  const parts = (fields: object, path = "/x") => ({
    components: { securitySchemes },
    paths: { [path]: { post: { operationId: "op", responses: OK, ...fields } } },
  });
  test.each(OPERATION_ROWS)("%j to %j", async (before, after, ...wanted) => {
    expect(brief(await compare(parts(before), parts(after)))).toEqual(wanted);
  });

  test("is matched by its route whatever its parameters are called, and else by its name", async () => {
    const at = (name: string) => parts(query({ name, in: "path", required: true }), `/x/{${name}}`);
    expect(brief(await compare(at("a"), at("b")))).toEqual([`op path.a parameter-renamed ${SOURCE}`]);
    expect(brief(await compare(parts({}), parts({}, "/y")))).toEqual([`op operation-moved ${DEPLOYED}`]);
    expect(brief(await compare(parts({}), {}))).toContain(`op operation-removed ${BOTH}`);
  });
});

describe("a change is told once", () => {
  test("across a type and its input, with the operations that it reaches through a cycle", async () => {
    const parts = (name: object) => ({
      schemas: {
        Pet: object({ id: { ...STRING, readOnly: true }, name, owner: ref("Owner") }),
        Owner: object({ pet: ref("Pet") }),
      },
      paths: { "/a": { ...gets(ref("Owner")), ...sends(ref("Pet")) }, "/b": gets(STRING, "other") },
    });
    expect(await compare(parts(STRING), parts(INTEGER))).toMatchObject([
      {
        subject: "Pet.name",
        operations: ["get", "send"],
        touched: expect.arrayContaining([
          { name: "Pet", path: ["name"] },
          { name: "PetInput", path: ["name"] },
        ]),
      },
    ]);
  });

  const heir = (rest = {}) => ({ allOf: [ref("Base"), { ...object({ own: STRING }), ...rest }] });
  const paths = { "/a": sends(ref("A"), "a"), "/b": sends(ref("B"), "b") };

  test("on the base that allOf merges, in the direction of its heirs", async () => {
    const parts = (...required: string[]) => ({
      schemas: { Base: object({ x: STRING }, ...required), A: heir(), B: heir() },
      paths,
    });
    const changes = await compare(parts("x"), parts());
    expect(changes).toMatchObject([{ subject: "Base.x", severity: "safe", operations: ["a", "b"] }]);
  });

  test("on a parent with a discriminator", async () => {
    const base = (x: object) => ({ ...object({ kind: STRING, x }, "kind"), discriminator: { propertyName: "kind" } });
    const parts = (x: object) => ({ schemas: { Base: base(x), A: heir(), B: heir() }, paths });
    expect(brief(await compare(parts(STRING), parts(INTEGER)))).toEqual([`Base.x type-changed ${BOTH}`]);
  });

  test("on the heir, when the base is as it was", async () => {
    const parts = (A: object) => ({ schemas: { Base: object({ x: STRING }), A, B: heir() }, paths });
    expect(brief(await compare(parts(heir()), parts(heir({ required: ["x"] }))))).toEqual([
      `A.x property-required ${BOTH}`,
    ]);
  });

  test("for a renamed type", async () => {
    const parts = (name: string) => ({
      schemas: { [name]: object({ next: ref(name) }) },
      paths: { "/a": gets(ref(name)) },
    });
    const changes = await compare(parts("Pet"), parts("Animal"));
    expect(changes).toMatchObject([{ subject: "Pet", code: "type-renamed", operations: ["get"] }]);
  });
});

test("moving a schema between inline and $ref breaks nothing", async () => {
  const pet = { ...object({ name: STRING }, "name"), type: ["object", "null"] };
  const inline = { paths: { "/a": { ...gets(pet), ...sends(pet) } } };
  const named = { schemas: { Pet: pet }, paths: { "/a": { ...gets(ref("Pet")), ...sends(ref("Pet")) } } };
  expect(brief(await compare(inline, named))).toEqual([]);
  expect(brief(await compare(named, inline))).toEqual([`Pet type-removed ${LEFTOVER}`]);
});

test("cycles whose references are out of step end", async () => {
  const twice = (name: string) => object({ next: object({ next: ref(name) }) });
  const before = { schemas: { A: twice("A") }, paths: { "/a": gets(ref("A")) } };
  const after = { schemas: { A: object({ next: ref("B") }), B: twice("B") }, paths: before.paths };
  expect(brief(await compare(before, after))).toEqual([]);
});

test("with open enums and unions, new members are safe", async () => {
  const parts = (more: boolean) => ({
    paths: {
      "/a": gets({ enum: ["a", "b", ...(more ? ["c"] : [])] }, "a"),
      "/b": gets({ oneOf: [DOG, CAT, ...(more ? [variant("fish")] : [])] }, "b"),
    },
  });
  expect((await compare(parts(false), parts(true), { open: true })).map(verdict)).toEqual([SAFE, SAFE]);
});

test("docs/diff.md gives every code the verdict that it has", () => {
  const page = fs.readFileSync(repositoryPath("docs/diff.md"), "utf8");
  const rows = [...page.matchAll(/^\| `([a-z-]+)` \|[^|]*\| (.*) \|\r?$/gm)];
  const listed = rows.map(([, code, cells = ""]) => `${code} ${cells.replace(/[:,]/g, "")}`);
  const wanted = Object.entries(RULES).map(([code, rule]) => `${code} ${[rule].flat().map(verdict).join(" | ")}`);
  expect(listed.filter((row) => /^\S+ (?:breaking|warning|safe)/.test(row))).toEqual(wanted);
});

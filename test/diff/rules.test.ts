import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { type Change, compareModels } from "../../packages/generator/src/diff/index.js";
import { RULES, type Verdict } from "../../packages/generator/src/diff/rules.js";
import type { SpecOptions } from "../../packages/generator/src/options/index.js";
import { analyze } from "../../packages/generator/src/pipeline/analyze.js";
import { createProject, type DocumentParts, documentOf, repositoryPath } from "../support/index.js";

const project = createProject();

async function compare(before: DocumentParts, after: DocumentParts, options: SpecOptions = {}): Promise<Change[]> {
  project.write({ "old.json": documentOf(before), "new.json": documentOf(after) });
  const read = async (file: string) => (await analyze(file, { ...options, cwd: project.dir })).model;
  return compareModels(await read("old.json"), await read("new.json"));
}

const verdict = ({ severity, breaks }: Verdict): string => [severity, ...breaks].join(" ");
const brief = (changes: Change[]): string[] =>
  changes.filter(({ code }) => code !== "type-added").map((it) => `${it.subject} ${it.code} ${verdict(it)}`);

const [STRING, INTEGER] = [{ type: "string" }, { type: "integer" }];
const [BOTH, SOURCE, DEPLOYED] = ["breaking deployed source", "breaking source", "breaking deployed"];
const [SAFE, LEFTOVER] = ["safe", "warning source"];
const SOFT = { ...STRING, "x-brand": "Id", "x-brand-soft": true };
const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });
const json = (schema: object) => ({ description: "", content: { "application/json": { schema } } });
const object = (properties: object, ...required: string[]) => ({ type: "object", properties, required });
const variant = (kind: string, rest = {}) => object({ kind: { const: kind }, ...rest }, "kind");
const sends = (schema: object, operationId = "send") => ({
  post: { operationId, requestBody: json(schema), responses: { 204: { description: "" } } },
});
const gets = (schema: object, operationId = "get") => ({ get: { operationId, responses: { 200: json(schema) } } });
const [DOG, CAT] = [variant("dog", { bark: STRING }), variant("cat", { lives: INTEGER })];

describe("a schema", () => {
  // biome-ignore format: a row to a line
  const rows: [code: string, before: object, after: object, request: string, response: string][] = [
    ["type-changed", STRING, INTEGER, BOTH, BOTH],
    ["type-widened", { enum: ["a"] }, STRING, SAFE, BOTH],
    ["type-narrowed", {}, STRING, BOTH, SAFE],
    ["type-changed", { type: "array", items: STRING }, { type: "array", items: INTEGER }, BOTH, BOTH],
    ["type-changed", { additionalProperties: STRING }, { additionalProperties: INTEGER }, BOTH, BOTH],
    ["fractions-allowed", INTEGER, { type: "number" }, SAFE, DEPLOYED],
    ["null-added", STRING, { type: ["string", "null"] }, SAFE, BOTH],
    ["null-removed", { type: ["string", "null"] }, STRING, BOTH, SAFE],
    ["property-added", object({ a: STRING }), object({ a: STRING, b: STRING }), SAFE, SAFE],
    ["required-property-added", object({ a: STRING }), object({ a: STRING, b: STRING }, "b"), BOTH, SAFE],
    ["property-removed", object({ a: STRING, b: STRING }), object({ a: STRING }), SOURCE, SOURCE],
    ["required-property-removed", object({ a: STRING, b: STRING }, "b"), object({ a: STRING }), SOURCE, BOTH],
    ["property-required", object({ a: STRING }), object({ a: STRING }, "a"), BOTH, SAFE],
    ["property-optional", object({ a: STRING }, "a"), object({ a: STRING }), SAFE, BOTH],
    ["object-closed", object({ a: STRING }), { ...object({ a: STRING }), additionalProperties: false }, "warning", SAFE],
    ["enum-value-added", { enum: ["a", "b"] }, { enum: ["a", "b", "c"] }, SAFE, BOTH],
    ["enum-value-removed", { enum: ["a", "b", "c"] }, { enum: ["a", "b"] }, BOTH, LEFTOVER],
    ["open-enum-changed", { ...STRING, "x-extensible-enum": ["a"] }, { ...STRING, "x-extensible-enum": ["a", "b"] }, SAFE, SAFE],
    ["variant-added", { oneOf: [DOG, CAT] }, { oneOf: [variant("fish"), CAT, DOG] }, SAFE, BOTH],
    ["variant-added", STRING, { oneOf: [INTEGER, STRING] }, SAFE, BOTH],
    ["variant-added", { oneOf: [DOG, CAT] }, { oneOf: [DOG, CAT, STRING] }, SAFE, BOTH],
    ["variant-removed", { oneOf: [DOG, CAT, variant("fish")] }, { oneOf: [DOG, CAT] }, BOTH, LEFTOVER],
    ["tag-changed", { oneOf: [DOG, CAT] }, { oneOf: [variant("hound", { bark: STRING }), CAT] }, BOTH, BOTH],
    ["brand-added", STRING, { ...STRING, "x-brand": "Id" }, SOURCE, SAFE],
    ["soft-brand-added", STRING, SOFT, LEFTOVER, SAFE],
    ["soft-brand-removed", object({ a: SOFT, b: SOFT }), object({ a: SOFT, b: STRING }), SAFE, SAFE],
    ["brand-hardened", SOFT, { ...STRING, "x-brand": "Id" }, SOURCE, SAFE],
    ["brand-softened", { ...STRING, "x-brand": "Id" }, SOFT, SAFE, SAFE],
    ["brand-changed", SOFT, { ...SOFT, "x-brand": "Key" }, SOURCE, SOURCE],
    ["brand-changed", { ...STRING, "x-brand": "Id" }, { ...STRING, "x-brand": "Key" }, SOURCE, SOURCE],
    ["brand-check-loosened", { ...STRING, "x-brand": "Id", maxLength: 3 }, { ...STRING, "x-brand": "Id", maxLength: 4 }, SAFE, DEPLOYED],
    ["constraint-loosened", { ...STRING, maxLength: 3 }, { ...STRING, maxLength: 4 }, SAFE, SAFE],
    ["constraint-tightened", { ...INTEGER, minimum: 0 }, { ...INTEGER, exclusiveMinimum: 0 }, DEPLOYED, SAFE],
    ["constraint-tightened", STRING, { ...STRING, format: "uuid" }, DEPLOYED, SAFE],
    ["constraint-changed", { ...STRING, pattern: "a" }, { ...STRING, pattern: "b" }, DEPLOYED, SAFE],
    ["constraint-changed", { ...STRING, not: { const: "a" } }, { ...STRING, not: { const: "b" } }, DEPLOYED, SAFE],
    ["rule-changed", { anyOf: [{ ...STRING, pattern: "a" }, { ...STRING, pattern: "b" }] }, { oneOf: [{ ...STRING, pattern: "a" }, { ...STRING, pattern: "b" }] }, "warning", SAFE],
  ];
  test.each(rows)("%s: %j to %j", async (code, before, after, request, response) => {
    for (const [item, wanted] of [
      [sends(ref("X")), request],
      [gets(ref("X")), response],
      [{}, response],
    ] as const) {
      const parts = (schema: object) => ({ schemas: { X: object({ it: schema }) }, paths: { "/x": item } });
      const changes = (await compare(parts(before), parts(after))).filter((it) => it.code !== "type-added");
      expect(changes.map((it) => `${it.code} ${verdict(it)}`)).toEqual([`${code} ${wanted}`]);
    }
  });
});

describe("an operation", () => {
  const OK = { 200: json(STRING) };
  const query = (rest = {}) => ({ parameters: [{ name: "q", in: "query", schema: STRING, ...rest }] });
  const list = { type: "array", items: STRING };
  // biome-ignore format: a row to a line
  const rows: [before: object, after: object, ...wanted: string[]][] = [
    [{}, { operationId: "other" }, `op operation-renamed ${SOURCE}`],
    [{}, { deprecated: true }, "op deprecated warning"],
    [{}, { description: "New words", tags: ["a"] }],
    [{}, query(), "op query.q parameter-added safe"],
    [{}, query({ required: true }), `op query.q required-parameter-added ${BOTH}`],
    [query(), {}, `op query.q parameter-removed ${SOURCE}`],
    [query(), query({ required: true }), `op query.q parameter-required ${BOTH}`],
    [query(), query({ in: "header" }), `op query.q parameter-moved ${BOTH}`],
    [query(), query({ explode: false })],
    [query({ schema: list }), query({ schema: list, explode: false }), `op query.q serialization-changed ${DEPLOYED}`],
    [{}, { requestBody: { ...json(STRING), required: true } }, `op body body-required ${BOTH}`],
    [{ requestBody: json(STRING) }, { requestBody: { content: { "text/plain": {} } } }, `op body request-media-removed ${BOTH}`, "op body request-media-added safe"],
    [{}, { responses: { 201: json(STRING) } }, "op response 200 status-changed warning"],
    [{}, { responses: { ...OK, 404: json(STRING) } }, "op response 404 status-added warning"],
    [{ responses: { ...OK, 404: json(STRING) } }, {}, `op response 404 status-removed ${LEFTOVER}`],
    [{ responses: { ...OK, 201: json(STRING) } }, { responses: { ...OK, 201: json(STRING), 202: json(STRING) } }, `op response 202 success-status-added ${DEPLOYED}`],
    [{ responses: { ...OK, default: json(STRING) } }, { responses: { ...OK, default: json(STRING), 404: json(INTEGER) } }, `op response 404 body type-changed ${BOTH}`, "op response 404 covered-status-added safe"],
    [{}, { responses: { 204: { description: "" } } }, `op response 200 body response-media-removed ${BOTH}`, "op response 200 status-changed warning"],
    [{ responses: { 200: { ...json(STRING), headers: { ETag: { schema: STRING } } } } }, {}, `op response 200 headers.ETag header-removed ${SOURCE}`],
    [{}, { security: [{ key: [] }] }, `op security security-tightened ${DEPLOYED}`],
    [{ security: [{ key: [] }] }, { security: [{ token: [] }, { key: [] }] }, "op security security-loosened safe"],
    [{ security: [{}, { key: [] }] }, { security: [{ key: [] }] }, `op security security-tightened ${DEPLOYED}`],
    [{ security: [{ key: [] }] }, { security: [{}, { key: [] }] }, "op security security-loosened safe"],
    [{}, { servers: [{ url: "/v2" }] }, "op server server-changed warning"],
  ];
  const securitySchemes = {
    key: { type: "apiKey", in: "header", name: "K" },
    token: { type: "http", scheme: "bearer" },
  };
  const parts = (fields: object, path = "/x") => ({
    components: { securitySchemes },
    paths: { [path]: { post: { operationId: "op", responses: OK, ...fields } } },
  });
  test.each(rows)("%j to %j", async (before, after, ...wanted) => {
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
    const Base = (x: object) => ({ ...object({ kind: STRING, x }, "kind"), discriminator: { propertyName: "kind" } });
    const parts = (x: object) => ({ schemas: { Base: Base(x), A: heir(), B: heir() }, paths });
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

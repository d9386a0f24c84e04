// Changes whose verdict depends on the values that a whole schema allows. Each is tried in both directions.
import { expect, test } from "vitest";
import { compareModels } from "../../packages/generator/src/diff/index.js";
import { analyze } from "../../packages/generator/src/pipeline/analyze.js";
import { createProject, documentOf } from "../support/index.js";

const project = createProject();
const json = (schema: object) => ({ description: "", content: { "application/json": { schema } } });
const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });
const USES = {
  request: { post: { requestBody: json(ref("X")), responses: { 204: { description: "" } } } },
  response: { get: { responses: { 200: json(ref("X")) } } },
  both: { post: { requestBody: json(ref("X")), responses: { 200: json(ref("X")) } } },
};

/** The codes of the breaking changes. A schema's `$defs` become components. */
async function breaking(before: object, after: object, use: keyof typeof USES, open = false): Promise<string[]> {
  const read = async ({ $defs, ...X }: { $defs?: object }) => {
    project.write({ "spec.json": documentOf({ schemas: { X, ...$defs }, paths: { "/x": USES[use] } }) });
    return (await analyze("spec.json", { cwd: project.dir, open })).model;
  };
  const changes = compareModels(await read(before), await read(after));
  return changes.filter(({ severity }) => severity === "breaking").map(({ code }) => code);
}

const [STRING, INTEGER] = [{ type: "string" }, { type: "integer" }];
const object = (properties: object, ...required: string[]) => ({ type: "object", properties, required });
const abc = (rest = {}) => ({ ...object({ a: STRING, b: STRING, c: STRING }), ...rest });
const list = (rest: object) => ({ type: "array", items: INTEGER, ...rest });
const text = (rest: object) => ({ ...STRING, ...rest });
const needs = (...required: string[]) => ({ required });
const aIs = (...values: string[]) => ({ properties: { a: { enum: values } }, required: ["a"] });
const branch = (test: object, then: object, rest = {}) => ({
  if: test,
  ...Object.fromEntries([["then", then]]),
  ...rest,
});
const kinds = (rest = {}) => ({ ...object({ a: { enum: ["x", "y"] }, b: STRING, c: STRING }, "a"), ...rest });
const [A, B, AB] = [object({ a: STRING }, "a"), object({ b: STRING }, "b"), object({ a: STRING, b: STRING }, "a", "b")];
const BIG = { minimum: 10 };

// biome-ignore format: a row to a line
const TIGHTENED: [name: string, loose: object, tight: object][] = [
  ["dependentRequired, a name", abc({ dependentRequired: { a: ["b"] } }), abc({ dependentRequired: { a: ["b", "c"] } })],
  ["dependentRequired, a key", abc({ dependentRequired: { b: ["c"] } }), abc({ dependentRequired: { a: ["b"], b: ["c"] } })],
  ["dependentRequired, new", abc(), abc({ dependentRequired: { a: ["b"] } })],
  ["dependentSchemas", abc({ dependentSchemas: { a: { properties: { b: { maxLength: 9 } } } } }), abc({ dependentSchemas: { a: { properties: { b: { maxLength: 3 } } } } })],
  ["minContains", list({ contains: BIG }), list({ contains: BIG, minContains: 2 })],
  ["maxContains", list({ contains: BIG, maxContains: 3 }), list({ contains: BIG, maxContains: 2 })],
  ["contains", list({ contains: BIG }), list({ contains: { minimum: 20 } })],
  ["what maxContains counts", list({ contains: { minimum: 20 }, minContains: 0, maxContains: 2 }), list({ contains: BIG, minContains: 0, maxContains: 2 })],
  ["then", abc(branch(aIs("x"), needs("b"))), abc(branch(aIs("x"), needs("b", "c")))],
  ["else", abc(branch(aIs("x"), needs("b"))), abc(branch(aIs("x"), needs("b"), { else: needs("c") }))],
  ["if", abc(branch(aIs("x"), needs("b"))), abc(branch(aIs("x", "y"), needs("b")))],
  ["then, on a tag", kinds(branch(aIs("x"), needs("b"))), kinds(branch(aIs("x"), needs("b", "c")))],
  ["not", text({ not: { const: "a" } }), text({ not: { enum: ["a", "b"] } })],
  ["not, by name", text({ not: ref("N"), $defs: { N: { enum: ["a"] } } }), text({ not: ref("N"), $defs: { N: { enum: ["a", "b"] } } })],
  ["not required", abc({ not: needs("a", "b") }), abc({ not: needs("a") })],
  ["propertyNames", { type: "object", propertyNames: { maxLength: 9 } }, { type: "object", propertyNames: { maxLength: 3 } }],
  ["propertyNames, new", { type: "object" }, { type: "object", propertyNames: { pattern: "^a" } }],
  ["anyOf to oneOf", abc({ anyOf: [needs("a"), needs("b")] }), abc({ oneOf: [needs("a"), needs("b")] })],
  ["x-extensible-enum", text({ "x-extensible-enum": ["a", "b"] }), text({ "x-extensible-enum": ["a"] })],
];

test.each(TIGHTENED)("%s breaks requests when it tightens, and not when it loosens", async (_, loose, tight) => {
  expect(await breaking(loose, tight, "request")).not.toEqual([]);
  expect(await breaking(tight, loose, "request")).toEqual([]);
  expect(await breaking(loose, tight, "response")).toEqual([]);
  expect(await breaking(tight, tight, "both")).toEqual([]);
});

const tree = (leaf: object) => ({ $defs: { T: object({ leaf, next: ref("T") }) }, ...abc(), not: ref("T") });
const typed = (contentMediaType: string) => text({ contentMediaType });
const file = (type: string) => object({ file: typed(type) });
const encoded = (contentEncoding: string, rest = {}) => text({ contentEncoding, ...rest });

// biome-ignore format: a row to a line
const CHANGES: [name: string, before: object, after: object, request: string[], response: string[]][] = [
  ["both properties to oneOf", AB, { oneOf: [A, B] }, ["variants-overlap"], ["variant-added"]],
  ["both properties to anyOf", AB, { anyOf: [A, B] }, [], ["variant-added"]],
  ["both required to oneOf", abc(needs("a", "b")), abc({ oneOf: [needs("a"), needs("b")] }), ["variants-overlap"], ["variant-added"]],
  ["a new anyOf", abc(), abc({ anyOf: [needs("a"), needs("b")] }), ["type-narrowed"], []],
  ["a lost oneOf", abc({ oneOf: [needs("a"), needs("b")] }), abc(), [], ["property-optional"]],
  ["a member that fits no old value", { oneOf: [A, B] }, { oneOf: [A, B, object({ c: STRING }, "c")] }, [], ["variant-added"]],
  ["a member that fits every old value", { oneOf: [A, B] }, { oneOf: [A, B, object({ c: STRING })] }, ["variants-overlap"], ["variant-added"]],
  ["a member that grows into another", { oneOf: [{ ...INTEGER, maximum: 5 }, { ...INTEGER, ...BIG }] }, { oneOf: [{ ...INTEGER, maximum: 10 }, { ...INTEGER, ...BIG }] }, ["variants-overlap"], []],
  ["a member that gains a property", { oneOf: [A, B] }, { oneOf: [object({ a: STRING, c: STRING }, "a"), B] }, [], []],
  ["anyOf to oneOf of objects", { anyOf: [A, B] }, { oneOf: [A, B] }, ["variants-overlap"], []],
  ["anyOf to oneOf of other types", { anyOf: [STRING, INTEGER] }, { oneOf: [STRING, INTEGER] }, [], []],
  ["a new if on a tag", kinds(), kinds(branch(aIs("x"), needs("b"))), ["type-narrowed"], []],
  ["a rule about a new property", abc(), { ...object({ ...abc().properties, d: STRING }), dependentRequired: { d: ["a"] } }, [], []],
  ["a rule of a free-form object", { type: "object", dependentRequired: { a: ["b"] } }, { type: "object", dependentRequired: { a: ["b", "c"] } }, ["constraint-tightened"], []],
  ["a recursive not that allows more", tree(STRING), tree(text({ maxLength: 3 })), [], []],
  ["a recursive not that allows less", tree(text({ maxLength: 3 })), tree(STRING), ["constraint-tightened"], []],
  ["a value beside any string", { anyOf: [{ enum: ["a", "b"] }, STRING] }, { anyOf: [{ enum: ["a"] }, STRING] }, [], []],
  ["another encoding", encoded("base64"), encoded("base64url"), ["content-changed"], ["content-changed"]],
  ["a brand's encoding", encoded("base64", { "x-brand": "Key" }), encoded("base32", { "x-brand": "Key" }), ["content-changed"], ["content-changed"]],
  ["a new encoding", STRING, encoded("base64"), ["content-narrowed"], []],
  ["format: byte as an encoding", text({ format: "byte" }), encoded("BASE64"), [], []],
  ["another media type", file("text/html"), file("text/markdown"), ["content-changed"], ["content-changed"]],
  ["another type of file", file("image/png"), file("image/jpeg"), ["content-changed"], ["content-changed"]],
  ["a range of media types", file("image/png"), file("image/*"), [], ["content-widened"]],
  ["fewer types of file", object({ file: { anyOf: [typed("image/png"), typed("image/gif")] } }), file("image/png"), ["content-narrowed"], []],
];

test.each(CHANGES)("%s", async (_, before, after, request, response) => {
  expect(await breaking(before, after, "request")).toEqual(request);
  expect(await breaking(before, after, "response")).toEqual(response);
});

test("a oneOf that --open lets overlap still refuses requests", async () => {
  expect(await breaking(AB, { oneOf: [A, B] }, "both", true)).toContain("variants-overlap");
});

test("content changes nothing in a client", async () => {
  const clientOf = async (content: (name: string) => object) => {
    const either = { anyOf: [text(content("a")), text(content("b"))] };
    const key = (name: string) => text({ ...content(name), "x-brand": "Key", not: { const: "" } });
    project.write({ "spec.json": documentOf({ schemas: { X: object({ either, a: key("a"), b: key("b") }) } }) });
    await project.generate();
    return project.read("api/models.ts") + project.read("api/checks.ts");
  };
  expect(await clientOf((name) => ({ contentEncoding: "base64", contentMediaType: `image/${name}` }))).toBe(
    await clientOf(() => ({})),
  );
});

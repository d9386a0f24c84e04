import { expect, test } from "vitest";
import { validateStrictly } from "../../src/load/validate/index.js";
import { type Files, loadFiles } from "./fixtures.js";

const info = { title: "T", version: 1 };
const responses = { 200: { description: "ok" } };
const V2 = { swagger: "2.0" };
const V30 = { openapi: "3.0.3" };
const V31 = { openapi: "3.1.0" };
const get = (operation: object): object => ({ paths: { "/a": { get: { responses, ...operation } } } });
const parameter = (fields: object): object => get({ parameters: [{ name: "a", ...fields }] });

async function complaints(root: object, files: Files = {}): Promise<string[]> {
  const { documents, findings, diagnostics } = await loadFiles({ "spec.json": { info, ...root }, ...files });
  const before = JSON.stringify(documents?.root);
  if (documents) await validateStrictly(documents, findings);
  expect(JSON.stringify(documents?.root)).toBe(before);
  return diagnostics().map(({ file, pointer, message }) => `${file}#${pointer} ${message}`);
}

test.each([V2, { swagger: 2 }, V30, V31, { openapi: "3.1.9" }, { openapi: "3.2.0", unknown: 1 }])(
  "%j needs no paths, and may have a numeric version",
  async (version) => expect(await complaints(version)).toEqual([]),
);

test.each<[object, object, string]>([
  [V30, get({ responses: { 200: {} } }), '/200 The field "description" is required'],
  [V31, get({ responses: { 200: {} } }), '/200 The field "description" is required'],
  [V2, get({ responses: { 200: {} } }), '/200 The field "description" is required'],
  [V30, get({ sumary: "a" }), '/get/sumary OpenAPI does not allow "sumary"'],
  [V31, get({ sumary: "a" }), '/get/sumary OpenAPI does not allow "sumary"'],
  [V30, parameter({ in: "body", schema: {} }), '/in "in" must be one of: path, query, header, cookie'],
  [V30, parameter({ in: "path", schema: {} }), '/0 The field "required" is required'],
  [V30, parameter({ in: "query", schema: { type: "int" } }), '/schema/type "type" must be one of'],
  [V2, parameter({ in: "query", type: "int" }), '/0/type "type" must be one of'],
  [V2, parameter({ in: "query" }), '/0 The field "type" is required'],
  [V2, parameter({ in: "body" }), '/0 The field "schema" is required'],
  [V2, parameter({ in: "body", schema: { type: "int" } }), '/schema/type "type" must be one of'],
  [V2, parameter({ in: "path", type: "string" }), '/0 The field "required" is required'],
  [V30, { components: { schemas: { A: { additionalProperties: { type: "int" } } } } }, "/additionalProperties/type"],
  [V30, { components: { securitySchemes: { a: { type: "apiKey", in: "header" } } } }, '/a The field "name"'],
])("one slip gives one error: %j %j", async (version, rest, wanted) => {
  expect(await complaints({ ...version, ...rest })).toEqual([expect.stringContaining(wanted)]);
});

test("a slip in another file is shown there, once", async () => {
  const paths = { "/a": { get: { $ref: "get.json" } }, "/b": { get: { $ref: "get.json" }, put: { $ref: "gone" } } };
  expect(await complaints({ ...V30, paths }, { "get.json": { responses: { 200: {} } } })).toEqual([
    'get.json#/responses/200 The field "description" is required here.',
  ]);
});

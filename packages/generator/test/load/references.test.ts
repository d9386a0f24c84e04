import { basename } from "node:path";
import { expect, test } from "vitest";
import { type Files, loadFiles } from "./fixtures.js";

const SCHEMAS = "#/components/schemas";
const spec = (schemas: object): Files => ({ "spec.json": { components: { schemas } } });

test.each([
  ["a~1b%20c", "a~1b c"],
  ["a~1b c", "a~1b c"],
  ["100%", "100%"],
  ["100%25", "100%"],
  ["a%20b", "a%20b"],
  ["%C3%A9~0", "é~0"],
  ["list%2F0", "list/0"],
])("the pointer %s leads to %s", async (written, canonical) => {
  const { resolve } = await loadFiles(spec({ "a/b c": {}, "100%": {}, "a%20b": {}, "é~": {}, list: [{}] }));
  expect(resolve(`${SCHEMAS}/${written}`)).toEqual({ found: true, value: {}, at: `${SCHEMAS}/${canonical}` });
});

test.each(["constructor", "__proto__", "list/length", "list/1", "ring/x"])("%s is not found", async (name) => {
  const { resolve } = await loadFiles(spec({ list: [{}], ring: { $ref: `${SCHEMAS}/ring/x` } }));
  expect(resolve(`${SCHEMAS}/${name}`)).toMatchObject({ problem: { code: "unresolved-reference" } });
});

test.each([`${SCHEMAS}/Pett`, "#components/schemas/Pet", "#/definitions/Pet", "#/components/schema/Pet"])(
  "%s gets a suggestion",
  async (slip) => {
    const { resolve } = await loadFiles(spec({ Pet: {} }));
    expect(resolve(slip)).toMatchObject({ problem: { mend: `Did you mean "${SCHEMAS}/Pet"?` } });
  },
);

test("files may form cycles, and are found through mappings", async () => {
  const { resolve, sources } = await loadFiles({
    "api/spec.yaml": "Pet: {$ref: ../my%20models/pet.yaml}",
    "my models/pet.yaml": "discriminator: {mapping: {d: dog.yaml, n: Name}, defaultMapping: 'more/cat.yaml#/Cat'}",
    "my models/dog.yaml": "properties: {a: {$ref: ./pet.yaml}, b: {$ref: '../api/spec.yaml#/Pet'}}",
    "my models/more/cat.yaml": "\nCat: {}",
  });
  const pet = "../my models/pet.yaml#";
  expect(resolve("../my models/pet.yaml")).toMatchObject({ at: pet });
  expect(resolve("./pet.yaml", "../my models/dog.yaml#/properties/a")).toMatchObject({ at: pet });
  expect(resolve("../api/spec.yaml#/Pet", pet)).toMatchObject({ at: "#/Pet" });
  expect(sources.locate("../my models/more/cat.yaml#/Cat")).toMatchObject({ file: "my models/more/cat.yaml", line: 2 });
  expect(sources.files).toHaveLength(4);
});

test("data and extensions are not followed, but names that look like them are", async () => {
  const to = (name: string): object => ({ $ref: name });
  const { sources } = await loadFiles({
    "spec.json": {
      paths: { "/": { get: { responses: { default: to("yes1") } } } },
      "x-webhooks": { a: to("yes2") },
      "x-other": { used: to("yes3"), unused: to("no") },
      schemas: {
        enum: { properties: { example: to("yes4"), properties: { default: to("no") } }, examples: [to("no")] },
        "x-a": { allOf: [to("#/x-other/used"), to("yes5")], const: to("no") },
      },
    },
  });
  const tried = sources.files.map((file) => basename(file));
  expect(tried.sort()).toEqual(["spec.json", "yes1", "yes2", "yes3", "yes4", "yes5"]);
});

test("a broken file is reported only when asked for, with its own line", async () => {
  const { resolve, diagnostics } = await loadFiles({
    ...spec({ A: { $ref: "bad.yaml" }, B: { $ref: "gone.yaml" } }),
    "bad.yaml": "a: 1\nb: c: d",
  });
  expect(diagnostics()).toEqual([]);
  const message = expect.stringContaining("bad.yaml:2:");
  expect(resolve("bad.yaml")).toMatchObject({ problem: { code: "yaml-syntax", message } });
  expect(resolve("gone.yaml")).toMatchObject({ problem: { code: "file-not-found" } });
});

test("a pointer passes through a reference", async () => {
  const { resolve } = await loadFiles({ ...spec({ $ref: "all.yaml" }), "all.yaml": "default: {$ref: a}", a: "b: 1" });
  expect(resolve(`${SCHEMAS}/default/b`)).toEqual({ found: true, value: 1, at: "a#/b" });
});

test("identifiers and anchors resolve without a download", async () => {
  const { resolve, sources } = await loadFiles({
    ...spec({
      A: {
        $id: "https://schemas.invalid/a",
        $defs: { x: { $anchor: "x" } },
        allOf: [{ $ref: "b" }, { $ref: "c.yaml" }],
      },
      B: { $id: "https://schemas.invalid/b", $dynamicAnchor: "node" },
      C: { $id: "urn:example:c" },
    }),
    "c.yaml": "type: string",
  });
  const fromA = (reference: string): unknown => resolve(reference, `${SCHEMAS}/A/allOf/0`);
  expect(fromA("#x")).toMatchObject({ at: `${SCHEMAS}/A/$defs/x` });
  expect(fromA("#/$defs/x")).toMatchObject({ at: `${SCHEMAS}/A/$defs/x` });
  expect(fromA("b#node")).toMatchObject({ at: `${SCHEMAS}/B` });
  expect(fromA("urn:example:c")).toMatchObject({ at: `${SCHEMAS}/C` });
  expect(fromA(`${SCHEMAS}/C`)).toMatchObject({ at: `${SCHEMAS}/C` });
  expect(fromA("c.yaml")).toMatchObject({ at: "c.yaml#" });
  expect(resolve("#x")).toMatchObject({ found: false });
  expect(sources.files).toHaveLength(2);
});

test("$self names the document", async () => {
  const { resolve } = await loadFiles({ s: { $self: "https://api.invalid/v1/openapi", a: {} } });
  expect(resolve("https://api.invalid/v1/openapi#/a")).toMatchObject({ at: "#/a" });
});

test("thousands of fragments", async () => {
  const names = Array.from({ length: 2000 }, (_, n) => `f${n}.json`);
  const fragments = Object.fromEntries(names.map((name) => [name, { items: { $ref: "f0.json" } }]));
  const { resolve } = await loadFiles({ ...spec(names.map(($ref) => ({ $ref }))), ...fragments });
  expect(names.every((name) => resolve(name)?.found)).toBe(true);
}, 30_000);

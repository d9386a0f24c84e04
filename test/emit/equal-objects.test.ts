// Inline objects that print alike are printed once. Those that differ in anything must not be taken for each other.
import { expect, test } from "vitest";
import { createProject, documentOf } from "../support/index.js";

const text = { type: "string" };
const object = (value, more = {}) => ({ type: "object", properties: { id: text, value }, ...more });
const list = (items, more = {}) => ({ type: "array", items, ...more });
const ref = (name) => ({ $ref: `#/components/schemas/${name}` });

const VALUES = [
  text,
  { ...text, description: "One." },
  { ...text, description: "Another." },
  { ...text, description: "One.", deprecated: true },
  { ...text, description: "One.", default: "a" },
  { ...text, format: "uuid" },
  { ...text, maxLength: 3 },
  { type: ["string", "null"] },
  { type: ["integer", "null"] },
  { type: "integer" },
  { type: "integer", format: "int32" },
  { type: "integer", minimum: 1 },
  { type: "integer", minimum: 2 },
  { type: "number" },
  { enum: ["a", "b"] },
  { enum: ["a", "c"] },
  { enum: ["a", "b", "c"] },
  { enum: ["a", "b"], "x-enum-varnames": ["First", "Second"] },
  { "x-extensible-enum": ["a", "b"] },
  ref("A"),
  ref("B"),
  list(text),
  list(ref("A")),
  list(text, { minItems: 1 }),
  list(text, { prefixItems: [{ type: "boolean" }] }),
  { anyOf: [text, { type: "boolean" }] },
  { oneOf: [text, { type: "boolean" }] },
  { oneOf: [text, { type: "number" }] },
  object(text),
  object(ref("A")),
];
const OBJECTS = [
  ...VALUES.map((value) => object(value)),
  ...[
    { required: ["value"] },
    { additionalProperties: false },
    { additionalProperties: text },
    { patternProperties: { "^x-": text } },
    { propertyNames: { maxLength: 9 } },
    { minProperties: 1 },
    { properties: { id: text, other: text } },
  ].map((more) => object(text, more)),
];

const holderOf = (inner, key = "inner") => ({ type: "object", properties: { [key]: inner } });

/** The type and the check of each holder. A check names its nested ones by a digest of their text. */
async function printed(holders) {
  const schemas = { A: text, B: text, ...Object.fromEntries(holders.map((it, index) => [`Holder${index}`, it])) };
  const project = createProject({ "spec.json": documentOf({ schemas }) });
  await project.generate();
  const [models, checks] = [project.read("api/models.ts"), project.read("api/checks.ts")];
  return holders.map((_, index) => [
    new RegExp(`^export type Holder${index} = (.*?)^};`, "ms").exec(models)[1],
    new RegExp(`^export function Holder${index}\\((.*?)^}`, "ms").exec(checks)[1],
  ]);
}

test("objects that differ in one keyword keep their own type and check, whichever comes first", async () => {
  const holders = OBJECTS.map((inner) => holderOf(inner));
  const forwards = await printed([...holders, ...holders]);
  expect(new Set(forwards.map(String)).size).toBe(holders.length);
  expect(forwards.slice(holders.length)).toEqual(forwards.slice(0, holders.length));
  expect((await printed(holders.toReversed())).reverse()).toEqual(forwards.slice(0, holders.length));
});

test("an equal object is indented and named after its own place", async () => {
  const inner = object(text);
  const deeper = holderOf(holderOf(inner));
  const together = await printed([holderOf(inner), deeper, holderOf(inner, "other")]);
  expect(together.slice(1)).toEqual([...(await printed([deeper])), ...(await printed([holderOf(inner, "other")]))]);
});

test("operations import the models in an object that they repeat", async () => {
  const content = (schema) => ({ content: { "application/json": { schema }, "application/x+json": { schema } } });
  const post = { requestBody: content(object(ref("A"))), responses: { 204: { description: "" } } };
  const project = createProject({ "spec.json": documentOf({ schemas: { A: text }, paths: { "/a": { post } } }) });
  await project.generate();
  expect(await project.compile()).toEqual([]);
});

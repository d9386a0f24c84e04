import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import { createFormControl } from "react-hook-form";
import { beforeAll, expect, test } from "vitest";
import { createProject, type Project, startServer } from "../support/index.js";

const text = { type: "string" };
/** A keyword, what it wants, the rest of its schema, and a value that fails it. */
const SETTINGS = [
  ["type", "integer", {}, 1.5],
  ["type", "object", {}, []],
  ["enum", ["a", "b"], {}, "c"],
  ["enum", [{ a: 1 }], {}, {}],
  ["format", "uuid", text, ""],
  ["format", "int32", { type: "integer" }, 2 ** 31],
  ["pattern", "^a$", text, "b"],
  ["pattern", "^(a+)+$", text, "b"],
  ["minLength", 2, text, "a"],
  ["maxLength", 1, text, "ab"],
  ["minimum", 2, { type: "number" }, 1],
  ["maximum", 0, { type: "number" }, 1],
  ["exclusiveMinimum", 1, { type: "number" }, 1],
  ["exclusiveMaximum", 1, { type: "number" }, 1],
  ["multipleOf", 2, { type: "number" }, 1],
  ["minItems", 1, { type: "array" }, []],
  ["maxItems", 1, { type: "array" }, [1, 2]],
  ["uniqueItems", true, { type: "array" }, [1, 1]],
  ["minContains", 2, { type: "array", contains: text }, ["a"]],
  ["maxContains", 1, { type: "array", contains: text }, ["a", "b"]],
  ["minProperties", 1, { type: "object" }, {}],
  ["maxProperties", 1, { type: "object" }, { a: 1, b: 2 }],
  ["additionalProperties", false, { type: "object", properties: { a: text } }, { b: 1 }],
] as const;

const Signup = {
  type: "object",
  required: ["team", "name"],
  properties: {
    team: { ...text, format: "uuid" },
    name: text,
    tags: { type: "array", items: { ...text, minLength: 2 } },
  },
};
const content = { "application/json": { schema: { type: "object", properties: { n: { type: "integer" } } } } };
const spec = {
  openapi: "3.1.0",
  info: { title: "Forms", version: "1" },
  paths: { "/me": { get: { operationId: "me", responses: { 200: { description: "", content } } } } },
  components: {
    schemas: {
      ...Object.fromEntries(
        SETTINGS.map(([keyword, value, rest], index) => [`S${index}`, { ...rest, [keyword]: value }]),
      ),
      Signup,
      When: { ...text, format: "date-time" },
      Big: { type: "integer", format: "int64", enum: ["BIG"] },
    },
  },
};

let project: Project;
let api: Record<string, unknown>;

beforeAll(async () => {
  project = createProject({ "spec.json": JSON.stringify(spec).replace('"BIG"', "9007199254740993") });
  await project.generate({ flags: ["--int64", "bigint", "--dates"] });
  api = await project.load();
});

test.each(SETTINGS.map(([keyword, value, , bad], index) => ({ keyword, value, bad, index })))(
  "an issue names $keyword and $value",
  ({ keyword, value, bad, index }) => {
    expect(api[`S${index}`].parse(bad).error.map((issue) => issue.expected)).toEqual([{ keyword, value }]);
  },
);

test("the issues of an enum of bigints can be written as JSON", () => {
  expect(JSON.stringify(api.Big.parse(1n).error)).toContain('{"keyword":"enum","value":["9007199254740993"]}');
});

test("a response's issue names the keyword, and holds no credential", async () => {
  const server = await startServer(() => ({ json: { n: "secret-token-123" } }));
  const client = api.createClient({ baseUrl: server.url, headers: { authorization: "Bearer secret-token-123" } });
  expect((await api.me(client)).error.issues).toEqual([
    { path: ["n"], message: 'expected an integer, got "***"', expected: { keyword: "type", value: "integer" } },
  ]);
});

test("react-hook-form shows the form's own words, and the model keeps its messages", async () => {
  const words = { format: "Choose a team.", required: "Fill this in." };
  const resolver = standardSchemaResolver(api.withMessages(api.Signup, ({ expected }) => words[expected.keyword]));
  const submit = (defaultValues) =>
    new Promise((resolve) => createFormControl({ resolver, defaultValues }).handleSubmit(resolve, resolve)());

  expect(await submit({ team: "", tags: ["a"] })).toMatchObject({
    team: { message: "Choose a team." },
    name: { message: "Fill this in." },
    tags: [{ message: "must have at least 2 characters" }],
  });
  const valid = { team: crypto.randomUUID(), name: "a" };
  expect(await submit(valid)).toEqual(valid);
  expect(api.Signup.parse({ ...valid, team: "" }).error[0].message).toBe('expected the format uuid, got ""');
});

test("a switch narrows what was wanted, and a program can still build or extend an Issue", async () => {
  project.write({
    "main.ts": `
      import type { Issue } from "./api/index.js";
      export interface FieldIssue extends Issue { field: string }
      export const own: Issue = { path: [], message: "taken" };
      export function limitOf({ expected }: Issue): number {
        switch (expected?.keyword) {
          case "minLength": return expected.value;
          // @ts-expect-error A format's name is no number.
          case "format": return expected.value;
          default: return 0;
        }
      }`,
  });
  expect(await project.compile({ typescript: "5.4" })).toEqual([]);
});

test("an issue tells a value that is no Date from a Date that is invalid", () => {
  expect(api.When.parse("soon").error[0].expected).toEqual({ keyword: "type", value: "Date" });
  expect(api.When.parse(new Date("soon")).error[0].expected).toEqual({ keyword: "format", value: "date-time" });
});

import { expect, test } from "vitest";
import { paginationOf } from "../../packages/generator/src/pagination/index.js";
import { analyze } from "../../packages/generator/src/pipeline/analyze.js";
import { createProject, documentOf } from "../support/index.js";

const [string, integer] = [{ type: "string" }, { type: "integer" }];
const object = (properties) => ({ type: "object", properties });
const rows = { type: "array", items: object({ id: string }) };
const specOf = (query, schema, extra = {}, method = "get") =>
  documentOf({
    paths: {
      "/rows": {
        [method]: {
          operationId: "rows",
          parameters: Object.entries(query).map(([name, schema]) => ({ name, in: "query", schema })),
          responses: { 200: { description: "", content: { "application/json": { schema } } } },
          ...extra,
        },
      },
    },
  });

async function readingOf(spec) {
  const { model } = await analyze("spec.json", { cwd: createProject({ "spec.json": spec }).dir });
  return [...paginationOf(model).values()][0];
}

const CURSOR = [{ cursor: string }, object({ rows, next_cursor: string })];

test.each([
  ["two lists", specOf({ cursor: string }, object({ cats: rows, dogs: rows, next_cursor: string }))],
  ["a page number with no known start", specOf({ page: integer }, rows)],
  ["two starts that disagree", specOf({ page: { ...integer, default: 0, minimum: 1 } }, rows)],
  ["a cursor that may be an echo", specOf({ cursor: string }, object({ rows, cursor: string }))],
  ["an offset in pages", specOf({ offset: { ...integer, description: "Page number" }, limit: integer }, rows)],
  ["an entity with a list", specOf({}, object({ id: string, tags: rows, next: { ...string, format: "uri" } }))],
  [
    "a flag named like a cursor",
    specOf({ page: string }, object({ rows, next_page: { ...string, description: "True if more exist" } })),
  ],
  ["a POST that is no read", specOf(...CURSOR, {}, "post")],
  ["x-pagination: false", specOf(...CURSOR, { "x-pagination": false })],
  ["a null nextLinkName", specOf(...CURSOR, { "x-ms-pageable": { nextLinkName: null } })],
])("%s gets no pager", async (_, spec) => {
  expect(await readingOf(spec)).toBeUndefined();
});

const ODD = [
  { p: integer, c: string },
  object({ a: rows, b: rows, m: object({ n: string, t: integer }), "x.y": string }),
];
const speakeasy = (type, input, outputs) => ({ type, inputs: [{ in: "parameters", ...input }], outputs });

test.each([
  ["x-pagination", { style: "page", parameter: "p", first: 0, items: "b" }, { style: "page", first: 0, items: ["b"] }],
  ["x-pagination", { style: "cursor", parameter: "query.c", next: "m.n", items: "a" }, { next: ["m", "n"] }],
  [
    "x-speakeasy-pagination",
    speakeasy("cursor", { name: "c", type: "cursor" }, { nextCursor: "$.b[-1].id" }),
    { style: "last-item", items: ["b"], id: ["id"] },
  ],
  [
    "x-speakeasy-pagination",
    speakeasy("offsetLimit", { name: "p", type: "page" }, { results: "$.a", numPages: "$.m.t" }),
    { style: "page", first: 1, totalPages: ["m", "t"] },
  ],
  [
    "x-fern-pagination",
    { cursor: "$request.c", next_cursor: "$response.m.n", results: "$response.a" },
    { style: "cursor", parameter: ["query", "c"] },
  ],
  ["x-fern-pagination", { offset: "$request.p", step: "$request.n", results: "$response.a" }, { style: "offset" }],
  ["x-ms-pageable", { nextLinkName: "x.y", itemName: "b" }, { style: "next-url", next: ["x.y"], items: ["b"] }],
])("%s states %j", async (key, value, reading) => {
  expect(await readingOf(specOf(...ODD, { [key]: value }))).toMatchObject(reading);
});

test("an extension that does not fit is reported, but only to those who ask for pages", async () => {
  const extension = { "x-pagination": { style: "cursor", parameter: "cursor", next: "nxt" } };
  const project = createProject({ "spec.json": specOf(...CURSOR, extension) });
  expect((await project.generate()).stderr).not.toContain("invalid-pagination");
  expect((await project.generate({ flags: ["--emit", "pages"] })).stderr).toContain('the response has no "nxt"');
  expect(await project.compile()).toEqual([]);
});

import { beforeAll, expect, test } from "vitest";
import { content, inQuery, integer, list, loadMocks, object, operation, optional, ref, string } from "./spec-parts.js";

const rows = list(ref("Row"));
const [text, flag] = [{ type: ["string", "null"] }, { type: "boolean" }];
const get = (name, query, response) => {
  const parameters = Object.entries({ limit: integer(), ...query }).map(([key, schema]) => inQuery(key, schema));
  return [`/${name}`, { get: operation(name, { 200: response }, { parameters }) }];
};
const uuid = string({ format: "uuid" });
const PAGED = [
  get("cursor", { cursor: string() }, object({ items: rows, next_cursor: text, has_more: flag })),
  get("token", { pageToken: uuid }, optional({ items: rows, nextPageToken: uuid })),
  get("emptyEnd", { cursor: string() }, object({ items: rows, meta: object({ next_cursor: string() }) })),
  get("offset", { offset: integer() }, object({ items: rows, total: integer() })),
  get("numbered", { page: integer({ default: 1 }) }, rows),
  get(
    "fromZero",
    { page: integer({ default: 0 }) },
    object({ content: rows, number: integer(), totalPages: integer() }),
  ),
  get(
    "django",
    { page: integer() },
    object({ results: rows, count: integer(), next: { ...text, format: "uri" }, previous: text }),
  ),
  get("odata", {}, optional({ value: rows, "@odata.nextLink": string() })),
  get("linked", { page: integer() }, { ...content(rows), headers: { Link: { schema: string() } } }),
  get("last", { starting_after: integer(), ending_before: integer() }, object({ data: rows, has_more: flag })),
];
const search = operation(
  "search",
  { 200: optional({ rows, nextPageToken: string() }) },
  { body: optional({ pageSize: integer(), pageToken: string() }) },
);
const SPEC = {
  schemas: { Row: object({ id: integer({ "x-brand": "RowId" }) }) },
  paths: Object.fromEntries([
    ...PAGED,
    ["/search", { post: search }],
    get("odd", {}, object({ rows, more: flag, nextThing: text })),
  ]),
};

let loaded = {};
beforeAll(async () => {
  loaded = await loadMocks(SPEC);
});

test.each([...PAGED.map(([path]) => path.slice(1)), "search"])("%s gives each entity once, and ends", async (name) => {
  const { client, mock } = loaded.start({ count: 7 });
  const ids = [];
  const args = name === "search" ? { body: { pageSize: 3 } } : { query: { limit: 3 } };
  for await (const item of loaded.pages[`${name}Items`](client, args)) ids.push(loaded.api.unwrap(item).id);
  expect(ids).toEqual([1, 2, 3, 4, 5, 6, 7]);
  expect([3, 4]).toContain(mock.calls.length);
});

test("a page describes itself", async () => {
  const { call } = loaded.start({ count: 45 });
  const page = await call("django", { query: { page: 2 } });
  expect(page).toMatchObject({ count: 45, next: "http://127.0.0.1/base/django?page=3" });
  expect([page.results.length, page.results[0].id]).toEqual([20, 21]);
  expect(await call("last", { query: { ending_before: 4, limit: 2 } })).toEqual({
    data: [{ id: 2 }, { id: 3 }],
    has_more: true,
  });
});

test("a list that pages in an unknown way has one page, and says so", async () => {
  const page = await loaded.start({ count: 45 }).call("odd");
  expect([page.rows.length, page.more, page.nextThing]).toEqual([45, false, null]);
});

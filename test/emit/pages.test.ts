import { beforeAll, expect, test } from "vitest";
import { createProject, documentOf, startServer } from "../support/index.js";

const [string, integer, boolean] = [{ type: ["string", "null"] }, { type: "integer" }, { type: "boolean" }];
const object = (properties) => ({ type: "object", properties });
const rows = {
  type: "array",
  items: { type: "object", required: ["id"], properties: { id: { ...integer, "x-brand": "RowId" } } },
};
const json = (schema) => ({ content: { "application/json": { schema } } });
const get = (operationId, query, schema, response = {}) => ({
  get: {
    operationId,
    parameters: Object.entries(query).map(([name, schema]) => ({ name, in: "query", schema })),
    security: [{ key: [] }],
    responses: { 200: { description: "", ...json(schema), ...response } },
  },
});
const SPEC = documentOf({
  components: { securitySchemes: { key: { type: "apiKey", in: "query", name: "key" } } },
  paths: {
    "/cursor": get("cursor", { cursor: string }, object({ items: rows, next_cursor: string, has_more: boolean })),
    "/offset": get("offset", { offset: integer, limit: integer }, object({ items: rows, total: integer })),
    "/numbered": get("numbered", { page: { ...integer, default: 1 } }, rows),
    "/echoed": get("echoed", { page: integer }, object({ content: rows, number: integer, totalPages: integer })),
    "/odata": get("odata", { $skip: integer }, object({ value: rows, "@odata.nextLink": string })),
    "/linked": get("linked", { page: integer }, rows, { headers: { Link: { schema: string } } }),
    "/last": get(
      "last",
      { starting_after: integer, ending_before: integer },
      object({ data: rows, has_more: boolean }),
    ),
    "/search": {
      post: {
        operationId: "search",
        requestBody: json(object({ text: string, pageToken: string })),
        responses: { 200: { description: "", ...json(object({ rows, nextPageToken: string })) } },
      },
    },
  },
});
const USE = `export * from "./api/index.js";
export * from "./api/pages.js";
import { type Client, type RowId, unwrap } from "./api/index.js";
import { linkedItems, odataItems } from "./api/pages.js";
export async function typed(client: Client): Promise<RowId | undefined> {
  for await (const row of odataItems(client)) return unwrap(row).id;
  // @ts-expect-error
  for await (const row of linkedItems(client)) return unwrap(row).name;
  return undefined;
}
`;

const project = createProject({ "spec.json": SPEC, "use.ts": USE });
let api = {};
beforeAll(async () => {
  await project.generate({ flags: ["--emit", "pages"] });
  api = await project.load("use.ts");
});

const of = (...ids) => ids.map((id) => ({ id }));
const ALL = of(1, 2, 3, 4, 5);
const numberIn = (url, name, usual) => Number(new URLSearchParams(url.split("?")[1]).get(name) ?? usual);

/** The IDs and the kinds of failure that a loop gives, and what it asked for. */
async function read(name, replies, args?, options = (url) => ({ baseUrl: url })) {
  const server = await startServer(replies);
  const got = [];
  for await (const item of api[`${name}Items`](api.createClient(options(server.url)), args)) {
    got.push(item.success ? item.data.id : item.error.kind);
  }
  return { got, urls: server.requests.map(({ url }) => url), bodies: server.requests.map(({ body }) => body) };
}

test("items have their own type", async () => {
  expect(await project.compile()).toEqual([]);
});

test("a cursor in the body goes on past an empty page, and the arguments stay as they were", async () => {
  const replies = [{ rows: of(1), nextPageToken: "a" }, { nextPageToken: "b" }, { rows: of(2), nextPageToken: "" }];
  const args = Object.freeze({ body: Object.freeze({ text: "x" }) });
  const { got, bodies } = await read(
    "search",
    replies.map((json) => ({ json })),
    args,
  );
  expect([got, bodies[2]]).toEqual([[1, 2], '{"text":"x","pageToken":"b"}']);
});

test("a cursor is taken out of a link that comes in its place", async () => {
  const replies = [{ json: { items: of(1), next_cursor: "http://a.invalid/cursor?cursor=a%3D" } }, { json: {} }];
  expect((await read("cursor", replies)).urls[1]).toBe("/cursor?cursor=a%3D");
});

test("cursors that go round, and a promise of more with no cursor, end in a failure", async () => {
  const round = ["a", "b", "a"].map((next_cursor, id) => ({ json: { items: of(id), next_cursor } }));
  expect((await read("cursor", round)).got).toEqual([0, 1, 2, "invalid-response"]);
  expect((await read("cursor", { json: { items: of(1), has_more: true } })).got).toEqual([1, "invalid-response"]);
});

test.each([5, 2, undefined])("offsets follow a server that caps the page size, with the total %s", async (total) => {
  // A total of 2 is the size of the page, and not of the list.
  const reply = ({ url }) => ({ json: { items: ALL.slice(numberIn(url, "offset", 0)).slice(0, 2), total } });
  const { got, urls } = await read("offset", reply, { query: { limit: 100, offset: 1 } });
  expect([got, urls.length]).toEqual([[2, 3, 4, 5], total === 5 ? 2 : 3]);
});

test.each([
  ["offset", { items: of(1, 2) }],
  ["numbered", of(1, 2)],
  ["cursor", { items: of(1, 2), next_cursor: "a" }],
])("a server that ignores the parameter of %s gives a failure, and no item twice", async (name, json) => {
  expect((await read(name, { json })).got).toEqual([1, 2, "invalid-response"]);
});

test("page numbers go on past a short page, to an empty one", async () => {
  const pages = [of(1, 2), of(3), of(4), []];
  expect((await read("numbered", ({ url }) => ({ json: pages[numberIn(url, "page", 1) - 1] }))).got).toEqual([
    1, 2, 3, 4,
  ]);
});

test.each([0, 1])("the response tells that pages start at %i", async (first) => {
  const reply = ({ url }) => {
    const number = numberIn(url, "page", first);
    return { json: { content: ALL.slice((number - first) * 2).slice(0, 2), number, totalPages: 3 } };
  };
  expect((await read("echoed", reply)).got).toEqual([1, 2, 3, 4, 5]);
});

test("a link gives its whole query, but neither its origin nor a second credential", async () => {
  const link = "http://inner.invalid/service/odata?$skiptoken=a%2Bb&tag=1&tag=2&key=old";
  const replies = [{ json: { value: of(1), "@odata.nextLink": link } }, { json: { value: of(2) } }];
  const seen = [];
  const middleware = [(request, next) => seen.push(request.url) && next(request)];
  const options = (url) => ({ baseUrl: `${url}/v1`, auth: { key: "k" }, middleware });
  const { got, urls } = await read("odata", replies, { query: { $skip: 3 } }, options);
  expect([got, urls[1]]).toEqual([[1, 2], "/v1/odata?$skiptoken=a%2Bb&tag=1&tag=2&key=k"]);
  expect(seen[1]).toContain("$skiptoken");
});

test("a Link header is followed, also to another path", async () => {
  const link =
    '<http://a.invalid/x?page=9>; title="a, rel=next"; rel=last, <//a.invalid/id/7?page=2&f=a,b>; rel="next"';
  const { got, urls } = await read("linked", [{ json: of(1), headers: { link } }, { json: of(2) }]);
  expect([got, urls[1]]).toEqual([[1, 2], "/id/7?page=2&f=a,b"]);
});

test("the last ID leads forwards, and the first leads backwards", async () => {
  const replies = [{ json: { data: of(3, 4), has_more: true } }, { json: { data: of(5), has_more: false } }];
  expect((await read("last", replies)).urls[1]).toBe("/last?starting_after=4");
  expect((await read("last", replies, { query: { ending_before: 9 } })).urls[1]).toBe("/last?ending_before=3");
});

test("a page is fetched only when it is read, and a signal ends the loop", async () => {
  const server = await startServer({ json: { items: of(1, 2), next_cursor: "a" } });
  const controller = new AbortController();
  const items = api.cursorItems(api.createClient({ baseUrl: server.url }), {}, { signal: controller.signal });
  for await (const _ of items) break;
  expect(server.requests.length).toBe(1);
  const got = [];
  for await (const item of items) {
    got.push(item.success ? item.data.id : item.error.kind);
    controller.abort();
  }
  expect([got, server.requests.length]).toEqual([[1, "aborted"], 2]);
});

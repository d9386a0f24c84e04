import { beforeAll, describe, expect, test } from "vitest";
import {
  content,
  inPath,
  inQuery,
  integer,
  list,
  loadMocks,
  object,
  operation,
  optional,
  string,
} from "./spec-parts.js";

const VALUES = {
  scalar: [string(), "a,b c&d=é"],
  list: [list(integer()), [1, 2, 30]],
  object: [object({ size: integer(), on: { type: "boolean" } }), { size: 4, on: false }],
};
const STYLES = [
  ...["simple", "label", "matrix"].map((style) => ["path", style]),
  ...["form", "spaceDelimited", "pipeDelimited"].map((style) => ["query", style]),
  ["header", "simple"],
  ["cookie", "form"],
];
const STYLED = STYLES.flatMap(([place, style]) =>
  [true, false].flatMap((explode) =>
    Object.entries(VALUES).map(([kind, [schema, value]]) => ({
      name: `${place}${style}${explode}${kind}`.toLowerCase(),
      parameter: { name: "v", in: place, required: true, style, explode, schema },
      group: { header: "headers", cookie: "cookies" }[place] ?? place,
      value: place === "header" && kind === "scalar" ? "a, b" : value,
    })),
  ),
);

const nested = object({ tags: list(string()), range: object({ from: integer() }) });
const exact = object({ at: string({ format: "date-time" }), big: integer({ format: "int64" }), text: string() });
const EXACT = { at: new Date("2030-01-02T03:04:05Z"), big: 9007199254740993n, text: "12345678901234567890" };
const NESTED = { tags: ["1", "b"], range: { from: 3 } };
const done = { 204: null };
const send = (name, body, type) => [`/${name}`, { post: operation(name, done, { body, type }) }];
const failing = (name, responses) => [
  `/${name}`,
  {
    post: operation(
      name,
      { ...done, ...responses },
      { body: object({ age: integer({ minimum: 0 }) }), parameters: [inQuery("n", integer())] },
    ),
  },
];
const give = (name, response) => [`/${name}`, { get: operation(name, { 200: response }) }];
const item = object({ n: integer() });
const SPEC = {
  paths: Object.fromEntries([
    ...STYLED.map(({ name, parameter }) => [
      `/${name}${parameter.in === "path" ? "/{v}" : ""}`,
      { get: operation(name, done, { parameters: [parameter] }) },
    ]),
    [
      "/mixed/{when}.{ext}",
      {
        get: operation("mixed", done, {
          parameters: [
            inPath("when", integer({ format: "int64" })),
            inPath("ext", string()),
            inQuery("deep", nested, { style: "deepObject" }),
            { name: "json", in: "query", content: content(exact).content },
            inQuery("either", { oneOf: [integer(), string({ enum: ["all"] })] }),
          ],
        }),
      },
    ],
    send("json", exact),
    send("form", object({ ...exact.properties, ...nested.properties }), "application/x-www-form-urlencoded"),
    send(
      "upload",
      object({ files: list(string({ format: "binary" })), meta: nested, n: integer() }),
      "multipart/form-data",
    ),
    send("bytes", string({ format: "binary" }), "image/png"),
    failing("fastApi", {
      422: object({ detail: list(object({ loc: list({ anyOf: [string(), integer()] }), msg: string() })) }),
    }),
    failing("aspNet", {
      400: optional({
        status: integer(),
        errors: { type: "object", additionalProperties: list(string()) },
        traceId: string(),
      }),
    }),
    failing("both", { 400: null, 422: null }),
    failing("neither", {}),
    give("events", content(item, "text/event-stream")),
    give("lines", content(item, "application/x-ndjson")),
    give("picture", content(string({ format: "binary" }), "image/*")),
    give("csv", {
      description: "",
      content: { "text/csv": { schema: string(), example: "a,b" } },
      headers: { "X-Left": { schema: list(integer()) } },
    }),
    give("shown", {
      description: "",
      content: { "application/json": { schema: item, examples: { one: { value: { n: 4711 } } } } },
    }),
  ]),
};

let start = () => ({});
beforeAll(async () => {
  ({ start } = await loadMocks(SPEC, ["--dates", "--int64", "bigint"]));
});

async function received(name, args) {
  const { call, mock } = start();
  await call(name, args);
  return mock.calls[0].args;
}

describe("the mock reads back what the client writes", () => {
  test.each(STYLED)("$name", async ({ name, group, value }) => {
    expect((await received(name, { [group]: { v: value } }))[group]).toEqual({ v: value });
  });

  test.each([5, "all"])("deep objects, JSON, bigints and the union member %s", async (either) => {
    const args = { path: { when: EXACT.big, ext: "csv" }, query: { deep: NESTED, json: EXACT, either } };
    expect(await received("mixed", args)).toMatchObject(args);
  });

  test("JSON, forms, uploads and bytes", async () => {
    expect((await received("json", { body: EXACT })).body).toEqual(EXACT);
    expect((await received("form", { body: { ...EXACT, ...NESTED } })).body).toEqual({ ...EXACT, ...NESTED });
    const file = new File(["one\r\n--two"], "a.txt", { type: "text/plain" });
    const { files, ...fields } = (await received("upload", { body: { files: [file], meta: NESTED, n: 2 } })).body;
    expect([files[0].name, await files[0].text(), fields]).toEqual(["a.txt", "one\r\n--two", { meta: NESTED, n: 2 }]);
    expect(await (await received("bytes", { body: new Blob(["png"]) })).body.text()).toBe("png");
  });
});

describe("an invalid request", () => {
  const message = "expected at least 0, got -1";
  const refusalOf = async (name) => (await start().attempt(name, { body: { age: -1 } })).error;

  test("gets the declared status, with the issues in the declared body", async () => {
    expect(await refusalOf("fastApi")).toMatchObject({
      kind: "http",
      status: 422,
      body: { detail: [{ loc: ["body", "age"], msg: message }] },
    });
    expect((await refusalOf("aspNet")).body).toEqual({ status: 400, errors: { age: [message] } });
    expect(await refusalOf("neither")).toMatchObject({ kind: "unexpected-status", status: 400 });
  });

  test("reaches no handler, and is a 400 beside a 422 only if it cannot be read", async () => {
    const { mock } = start({ handlers: { both: () => ({ status: 204 }) } });
    const post = (query, body, type = "application/json") =>
      mock.fetch(`/both${query}`, { method: "POST", body, headers: { "content-type": type } });
    for (const request of [
      ["?n=x", '{"age":1}'],
      ["", ""],
      ["", "{"],
      ["", "age=1", "text/plain"],
      ["?n=1", '{"age":1}'],
    ])
      await post(...request);
    expect(mock.calls.map(({ status, issues }) => [status, issues?.[0].path.join(".")])).toEqual([
      [422, "query.n"],
      [422, "body"],
      [400, "body"],
      [400, "body"],
      [204, undefined],
    ]);
  });
});

describe("any other operation succeeds", () => {
  test.each(["events", "lines"])("%s is a stream that ends", async (name) => {
    const items = [];
    for await (const it of await start().call(name)) items.push(it.data.data ?? it.data);
    expect(items).toEqual([1, 2, 3].map(() => ({ n: expect.any(Number) })));
  });

  test("files, text, headers and the response's example", async () => {
    const { call, attempt } = start();
    const picture = await call("picture");
    expect([picture.type, (await picture.text()).slice(1, 4)]).toEqual(["image/png", "PNG"]);
    expect(await attempt("csv")).toMatchObject({
      data: "a,b",
      headers: { "X-Left": [expect.any(Number), expect.any(Number)] },
    });
    expect(await call("shown")).toEqual({ n: 4711 });
  });
});

import { describe, expect, test } from "vitest";
import * as $ from "../../src/client/index.js";
import type { Style } from "../../src/client/operation.js";
import { errorOf, isType, perform, replyJson, type Sketch, serve } from "./loopback.js";

const cycle: { self?: unknown } = {};
cycle.self = cycle;
const colors = ["blue", ["blue", "black"], { R: 100, G: 200 }];

describe("parameters", () => {
  test.each<[string, Style, string[]]>([
    ["simple", $.simple, ["blue", "blue,black", "R,100,G,200"]],
    ["simpleExploded", $.simpleExploded, ["blue", "blue,black", "R=100,G=200"]],
    ["label", $.label, [".blue", ".blue,black", ".R,100,G,200"]],
    ["labelExploded", $.labelExploded, [".blue", ".blue.black", ".R=100.G=200"]],
    ["matrix", $.matrix, [";color=blue", ";color=blue,black", ";color=R,100,G,200"]],
    ["matrixExploded", $.matrixExploded, [";color=blue", ";color=blue;color=black", ";R=100;G=200"]],
    ["joined", $.joined("|"), ["blue", "blue%7Cblack", "R%7C100%7CG%7C200"]],
  ])("%s writes a path as the specification's table does", async (_, color, wanted) => {
    const { send, seen } = await serve();
    for (const value of colors) await send({ url: "/{color}", path: { color } }, { path: { color: value } });
    expect(seen.map(({ url }) => url.slice(1))).toEqual(wanted);
  });

  test.each<[Style, unknown, string]>([
    [$.form, ["blue", "black"], "?c=blue&c=black"],
    [$.form, { R: 100, G: 0, B: null }, "?R=100&G=0"],
    [$.form, "a&b=c+é #", "?c=a%26b%3Dc%2B%C3%A9%20%23"],
    [$.form, "", "?c="],
    [$.form, false, "?c=false"],
    [$.form, null, ""],
    [$.form, [], ""],
    [$.form, 9007199254740993n, "?c=9007199254740993"],
    [$.form, new Date(0), "?c=1970-01-01T00%3A00%3A00.000Z"],
    [$.form, [{ a: 1 }], "?c=%7B%22a%22%3A1%7D"],
    [$.formScalar, "a&b", "?c=a%26b"],
    [$.formScalar, false, "?c=false"],
    [$.formScalar, 9007199254740993n, "?c=9007199254740993"],
    [$.formScalar, new Date(0), "?c=1970-01-01T00%3A00%3A00.000Z"],
    [$.commaDelimited, ["1,5", "2"], "?c=1%2C5,2"],
    [$.spaceDelimited, { R: 100, G: 200 }, "?c=R%20100%20G%20200"],
    [$.pipeDelimited, [1, 2], "?c=1%7C2"],
    [$.tabDelimited, [1, 2], "?c=1%092"],
    [$.deepObject, { a: [{ b: 1 }], d: undefined }, "?c%5Ba%5D%5B0%5D%5Bb%5D=1"],
    [$.asJson($.form), "a", "?c=%22a%22"],
    [$.allowReserved($.form), "a/b:c?%2F%&#+", "?c=a/b:c?%2F%25%26%23%2B"],
  ])("a query value is written by its style (%#)", async (c, value, wanted) => {
    const { send, seen } = await serve();
    await send({ query: { c } }, { query: { c: value } });
    expect(seen[0]?.url).toBe(`/x${wanted}`);
  });

  test("only declared, own parameters are sent", async () => {
    const { send, seen } = await serve();
    await send({ query: { constructor: $.form, a: $.form } }, { query: { a: 1, b: 2 }, body: "x" });
    expect(seen[0]?.url).toBe("/x?a=1");
  });

  test("a path value stays in its segment, also under allowReserved", async () => {
    const { send, seen } = await serve();
    await send(
      { url: "/{a}/{b}", path: { a: $.simple, b: $.allowReserved($.simple) } },
      {
        path: { a: "a/b?c#d", b: "a:/b?c#d\\" },
      },
    );
    expect(seen[0]?.url).toBe("/a%2Fb%3Fc%23d/a:%2Fb%3Fc%23d%5C");
  });

  test("headers are not percent-encoded, and cookies only under form", async () => {
    const { send, seen } = await serve();
    await send(
      { headers: { "X-Tags": $.simple }, cookies: { a: $.form, b: $.verbatim($.form) } },
      { headers: { "X-Tags": ["a b", "c"] }, cookies: { a: ["x;", "y"], b: "1%2C 2!" } },
      { headers: { Cookie: "own=1" } },
    );
    expect(seen[0]?.headers).toMatchObject({ "x-tags": "a b,c", cookie: "own=1; a=x%3B; a=y; b=1%2C 2!" });
  });

  test.each<[NonNullable<Sketch["querystring"]>, unknown, string]>([
    [$.formQuery({ b: $.commaDelimited }), { a: "x y", b: [1, 2] }, "a=x%20y&b=1,2"],
    [$.jsonQuery, { a: null }, "%7B%22a%22%3Anull%7D"],
    [$.textQuery, "$.a.b[1:1]", "%24.a.b%5B1%3A1%5D"],
  ])("a whole query string is written by its media type (%#)", async (querystring, value, wanted) => {
    const { send, seen } = await serve();
    await send({ querystring }, { querystring: value });
    expect(seen[0]?.url).toBe(`/x?${wanted}`);
  });
});

describe("a request that cannot be sent safely", () => {
  const inPath = { url: "/a/{p}", path: { p: $.simple } };
  const asBody = { method: "POST", body: $.jsonBody() };
  test.each<[string, Sketch, object]>([
    ["path.p is missing or empty", inPath, {}],
    ["path.p is missing or empty", inPath, { path: { p: "" } }],
    ['".." segment', inPath, { path: { p: ".." } }],
    ['".." segment', { ...inPath, path: { p: $.label } }, { path: { p: "" } }],
    ['".." segment', { ...inPath, path: { p: $.allowReserved($.simple) } }, { path: { p: "%2e%2E" } }],
    ["path.p cannot be sent", inPath, { path: { p: "\ud800" } }],
    ["path.p holds NaN", inPath, { path: { p: Number.NaN } }],
    ["path.p holds NaN", { ...inPath, path: { p: $.simpleScalar } }, { path: { p: Number.NaN } }],
    ["query.q must be a single value", { query: { q: $.formScalar } }, { query: { q: {} } }],
    ["query.q holds a cycle", { query: { q: $.deepObject } }, { query: { q: cycle } }],
    ["headers.H holds a character", { headers: { H: $.simple } }, { headers: { H: "a\n" } }],
    ["headers.H holds a character", { headers: { H: $.simple } }, { headers: { H: "€" } }],
    ["cookies.c holds a character", { cookies: { c: $.verbatim($.form) } }, { cookies: { c: "a; b=c" } }],
    ["body holds Infinity", asBody, { body: [1 / 0] }],
    ["body holds a cycle", asBody, { body: cycle }],
    ["body holds more than plain data", asBody, { body: { file: new Blob([]) } }],
    ["body holds more than plain data", asBody, { body: { file: Buffer.from("a") } }],
    ["body holds a lone surrogate", { method: "POST", body: $.rawBody("text/plain") }, { body: "\ud800" }],
    ["body is not allowed", { body: $.jsonBody() }, { body: {} }],
  ])("is refused: %s (%#)", async (message, operation, args) => {
    const { send, seen } = await serve();
    const error = errorOf(await send(operation, args));
    expect(error).toMatchObject({ kind: "invalid-request", message: expect.stringContaining(message) });
    expect(seen).toEqual([]);
  });

  test("is a failure, not a rejection, even without a client", async () => {
    expect(errorOf(await perform(undefined as never)).kind).toBe("invalid-request");
  });
});

describe("bodies", () => {
  const choice = $.bodyByType({ "application/json": $.jsonBody(), "image/*": $.rawBody("image/*") });
  test.each<[string, NonNullable<Sketch["body"]>, object, string | undefined, string]>([
    ["no body has no type", $.jsonBody(), {}, undefined, ""],
    ["null is JSON", $.jsonBody(), { body: null }, "application/json", "null"],
    [
      "tags go first and bigints stay exact",
      $.jsonBody("application/x+json", ["kind"]),
      { body: { 1: 9007199254740993n, u: undefined, in: [{ a: 1, kind: "b" }, undefined], kind: "a" } },
      "application/x+json",
      '{"kind":"a","1":9007199254740993,"in":[{"kind":"b","a":1},null]}',
    ],
    [
      "a form writes unstyled objects as JSON",
      $.formBody({ d: $.deepObject }),
      { body: { a: [1, 2], o: { x: 1 }, d: { x: 1 }, n: null } },
      "application/x-www-form-urlencoded",
      "a=1&a=2&o=%7B%22x%22%3A1%7D&d%5Bx%5D=1",
    ],
    ["a view sends only its bytes", $.rawBody("a/b"), { body: Buffer.from("abcd").subarray(1, 3) }, "a/b", "bc"],
    ["a range takes the Blob's type", $.rawBody("*/*"), { body: new Blob(["x"], { type: "a/b" }) }, "a/b", "x"],
    ["an array becomes lines", $.linesBody("application/jsonl"), { body: [1, {}] }, "application/jsonl", "1\n{}\n"],
    ["the first type is the default", choice, { body: "x" }, "application/json", '"x"'],
    ["contentType picks a range", choice, { body: "x", contentType: "image/png" }, "image/png", "x"],
  ])("%s", async (_, body, args, type, content) => {
    const { send, seen } = await serve();
    await send({ method: "POST", body }, args);
    expect([seen[0]?.headers["content-type"], seen[0]?.body.toString()]).toEqual([type, content]);
  });

  test("multipart holds files, repeated parts and JSON without a filename", async () => {
    const { send, seen } = await serve();
    const files = [new File(["1"], 'a"\r\n.txt', { type: "text/plain" }), new Uint8Array([50])];
    await send(
      { method: "POST", body: $.multipartBody(undefined, { meta: "application/x+json" }) },
      { body: { files, meta: { x: 1 }, count: 2, none: null } },
      { headers: { "content-type": "application/json" } },
    );
    const headers = { "content-type": seen[0]?.headers["content-type"] ?? "" };
    const text = String(seen[0]?.body);
    expect([...(await new Response(text, { headers }).formData()).keys()]).toEqual(["files", "files", "meta", "count"]);
    expect(text).toContain('filename="a%22%0D%0A.txt"\r\nContent-Type: text/plain\r\n\r\n1\r\n');
    expect(text).toContain('name="meta"\r\nContent-Type: application/x+json\r\n\r\n{"x":1}\r\n');
    expect(text).toContain('name="count"\r\n\r\n2\r\n');
  });
});

describe("the base URL", () => {
  const spec = "https://{region}.example.test/v1";
  const own = { server: $.server("https://up.example.test/{v}", { v: "v3" }) };
  test.each<[string, $.ClientOptions, Sketch, $.RequestOptions, string]>([
    ["defaults to the spec's", {}, {}, {}, "https://eu.example.test/v1/x"],
    ["takes variables", { serverVariables: { region: "us" } }, {}, {}, "https://us.example.test/v1/x"],
    ["may have a query", { baseUrl: "http://a.test/b/?k=1" }, { url: "/x?f=2" }, {}, "http://a.test/b/x?k=1&f=2"],
    ["yields to an operation's server", {}, own, {}, "https://up.example.test/v3/x"],
    [
      "yields if it is the default",
      { baseUrl: "https://eu.example.test/v1/" },
      own,
      {},
      "https://up.example.test/v3/x",
    ],
    ["does not yield once it is chosen", { baseUrl: "http://a.test" }, own, {}, "http://a.test/x"],
    [
      "resolves a relative server",
      { baseUrl: "http://a.test/v1" },
      { server: $.server("/v2") },
      {},
      "http://a.test/v2/x",
    ],
    ["of a call wins", {}, own, { baseUrl: "http://b.test" }, "http://b.test/x"],
  ])("%s", async (_, clientOptions, operation, options, wanted) => {
    const urls: string[] = [];
    const fetch = (request: Request): Response => {
      urls.push(request.url);
      return new Response();
    };
    await perform(
      $.createClient({ ...clientOptions, fetch }, $.serverUrl(clientOptions, spec, { region: "eu" })),
      operation,
      {},
      options,
    );
    expect(urls).toEqual([wanted]);
  });

  test("must be absolute in Node, and the message says so", async () => {
    expect(errorOf(await perform($.createClient({}, "/v1"))).message).toContain("set baseUrl");
  });
});

describe("auth and headers", () => {
  const security = [{}, { token: $.bearer }, { key: $.apiKeyInQuery("k"), login: $.basic }];
  const login = { username: "é", password: "p" };

  test.each<[string, $.ClientOptions["auth"], string, string | undefined]>([
    ["the first complete alternative is used", { token: async () => "t", key: "s", login }, "/x", "Bearer t"],
    ["a callback may decline", { token: () => null, key: "s&", login }, "/x?k=s%26", "Basic w6k6cA=="],
    ["half an alternative is not sent", { key: "s" }, "/x", undefined],
  ])("%s", async (_, auth, url, authorization) => {
    const { send, seen } = await serve();
    await send({ security }, {}, { auth });
    expect([seen[0]?.url, seen[0]?.headers.authorization]).toEqual([url, authorization]);
  });

  test("keys go in headers and cookies, and other schemes in Authorization", async () => {
    const { send, seen } = await serve();
    const all = { a: $.apiKeyInHeader("X-Key"), b: $.apiKeyInCookie("id"), c: $.httpAuth("Token") };
    await send({ security: [all] }, {}, { auth: { a: "1", b: "2==", c: "3" } });
    expect(seen[0]?.headers).toMatchObject({ "x-key": "1", cookie: "id=2==", authorization: "Token 3" });
  });

  test("the error of a callback is kept as the cause, and not quoted", async () => {
    const cause = new Error("sesame");
    const { send } = await serve();
    expect(errorOf(await send({ security }, {}, { auth: { token: () => Promise.reject(cause) } }))).toEqual({
      kind: "invalid-request",
      message: "GET /x: auth.token cannot be sent",
      cause,
    });
  });

  test.each<$.ClientOptions>([{ auth: { token: "sesame" } }, { headers: { Authorization: "Bearer sesame" } }])(
    "a credential that the server echoes is blanked out (%#)",
    async (options) => {
      const { send } = await serve(replyJson(200, "bad sesame"));
      const error = errorOf(await send({ security, responses: { 200: $.json(isType("number")) } }, {}, options));
      expect(error).toMatchObject({
        message: 'GET /x: invalid 200 response: body: expected a number, got "bad ***" (see brandwright verify)',
        issues: [{ message: 'expected a number, got "bad ***"' }],
      });
    },
  );

  test("a call's headers are merged over the client's", async () => {
    const { send, seen } = await serve();
    const headers = new Headers({ a: "1", b: "1", c: "1" });
    await send({}, {}, { headers }, { headers: { A: "2", b: undefined, c: null }, baseUrl: undefined });
    expect(seen[0]?.headers).toMatchObject({ a: "2", b: "1", accept: "application/json" });
    expect(seen[0]?.headers).not.toHaveProperty("c");
  });
});

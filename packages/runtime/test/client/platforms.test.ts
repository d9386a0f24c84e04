import { afterEach, describe, expect, test, vi } from "vitest";
import * as $ from "../../src/client/index.js";
import { MAX_ITEM_LENGTH } from "../../src/client/lines.js";
import { dataOf, errorOf, hang, isType, perform, replyJson, serve } from "./loopback.js";

const stubbed = (options: $.ClientOptions): $.Client => $.createClient({ baseUrl: "http://stub.test", ...options });
const throwing = (cause: unknown) => (): never => {
  throw cause;
};

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

describe("rethrow", () => {
  const redirect = new Error("redirect");
  const secured = { security: [{ key: $.bearer }] };

  test.each<[string, $.ClientOptions]>([
    ["fetch", { fetch: throwing(redirect) }],
    ["a middleware", { middleware: [throwing(redirect)] }],
    ["an auth callback", { auth: { key: throwing(redirect) } }],
  ])("hears a throw from %s once, and what it throws rejects the call without a retry", async (_, options) => {
    const rethrow = vi.fn(throwing("its own"));
    await expect(perform(stubbed({ ...options, retry: 2, rethrow }), secured)).rejects.toBe("its own");
    expect(rethrow.mock.calls).toEqual([[redirect]]);
  });

  test("hears each failed attempt, and changes nothing when it returns", async () => {
    const rethrow = vi.fn();
    const outcome = await perform(stubbed({ fetch: throwing(redirect), retry: { delay: 1 }, rethrow }));
    expect(errorOf(outcome)).toMatchObject({ kind: "network", cause: redirect });
    expect(rethrow).toHaveBeenCalledTimes(3);
  });

  test("hears a timeout once", async () => {
    const { send, seen } = await serve(hang);
    const rethrow = vi.fn();
    expect(errorOf(await send({}, {}, { timeout: 200, retry: 2, rethrow })).kind).toBe("timeout");
    await expect.poll(() => seen.every(({ isClosed }) => isClosed)).toBe(true);
    expect(rethrow).toHaveBeenCalledTimes(1);
  });
});

test("next reaches fetch through middleware, and a call's replaces the client's", async () => {
  const fetch = vi.fn((_request: Request, _init?: object) => new Response());
  const client = stubbed({ fetch, next: { revalidate: 60 }, middleware: [(request, next) => next(request.clone())] });
  await perform(client);
  await perform(client, {}, {}, { next: { tags: ["pets"] } });
  expect(fetch.mock.calls.map(([, init]) => init)).toEqual([
    { next: { revalidate: 60 } },
    { next: { tags: ["pets"] } },
  ]);
});

describe("what a platform lacks", () => {
  test("a timeout needs no DOMException", async () => {
    const client = stubbed({ fetch: () => new Promise(() => {}), timeout: 1 });
    vi.stubGlobal("DOMException", undefined);
    expect(errorOf(await perform(client))).toMatchObject({ kind: "timeout", cause: { name: "TimeoutError" } });
  });

  test("a signal needs no throwIfAborted", async () => {
    vi.spyOn(AbortSignal.prototype, "throwIfAborted").mockImplementation(throwing(new TypeError("not a function")));
    const client = stubbed({ fetch: () => new Response("1"), timeout: 5000 });
    expect(dataOf(await perform(client, { responses: { 200: $.json() } }))).toBe(1);
  });

  test("a middleware can send a body twice without Request.body", async () => {
    vi.spyOn(Request.prototype, "body", "get").mockReturnValue(undefined as never);
    const twice: $.Middleware = (request, next) => next(request).then(() => next(request));
    const client = stubbed({ fetch: async (request) => new Response(await request.text()), middleware: [twice] });
    const operation = { method: "POST", body: $.jsonBody(), responses: { 200: $.json() } };
    expect(dataOf(await perform(client, operation, { body: [1] }))).toEqual([1]);
  });

  test("a missing Request is named", async () => {
    vi.stubGlobal("Request", undefined);
    expect(errorOf(await perform(stubbed({}))).message).toBe(
      "GET /x: the request needs the global Request, which is missing here",
    );
  });

  test("a relative base URL outside a browser is named", async () => {
    expect(errorOf(await perform(stubbed({ baseUrl: "/v1" }))).message).toContain("only a browser allows");
  });
});

describe("a stream's size limit", () => {
  const mebi = "x".repeat(2 ** 20);
  async function read(reader: ReturnType<typeof $.events>, type: string, chunk: string, count: number) {
    const bytes = new TextEncoder().encode(chunk);
    let sent = 0;
    const body = new ReadableStream({ pull: (stream) => (sent++ < count ? stream.enqueue(bytes) : stream.close()) });
    const client = stubbed({ fetch: () => new Response(body, { headers: { "content-type": type } }) });
    const outcomes: string[] = [];
    for await (const item of dataOf(await perform(client, { responses: { 200: reader } })) as $.Stream<unknown>) {
      outcomes.push(item.success ? "item" : item.error.message);
    }
    return outcomes;
  }
  const tooLong = [expect.stringContaining(`longer than ${MAX_ITEM_LENGTH} characters`)];

  test("ends a line that never ends", async () => {
    expect(await read($.jsonLines(), "application/jsonl", mebi, Infinity)).toEqual(tooLong);
  });

  test("ends an event that never ends", async () => {
    expect(await read($.events(), "text/event-stream", `data: ${mebi}\n`, Infinity)).toEqual(tooLong);
  });

  test("counts neither comments nor earlier items", async () => {
    expect(await read($.events(), "text/event-stream", `:${mebi}\n`, 70)).toEqual([]);
    expect(await read($.events(), "text/event-stream", `data: ${mebi}\n\n`, 70)).toEqual(Array(70).fill("item"));
  });
});

test.each<[string, string, (baseUrl: string) => $.ClientOptions]>([
  ["a header that is named as a key", "k-123", () => ({ headers: { "X-Api-Key": "k-123" } })],
  ["a long header of any name", "sk_live_123456", () => ({ headers: { "X-Shop": "sk_live_123456" } })],
  ["a cookie", "s3cr3t", () => ({ headers: { cookie: "theme=dark; sid=s3cr3t" } })],
  ["the base URL's query", "k-123", (baseUrl) => ({ baseUrl: `${baseUrl}?api_key=k-123` })],
  [
    "a middleware",
    "k-123",
    () => ({ middleware: [(request, next) => next(new Request(request, { headers: { "x-token": "k-123" } }))] }),
  ],
])("a credential from %s stays out of messages", async (_, secret, optionsFor) => {
  const { send, baseUrl } = await serve(replyJson(200, `bad ${secret}`));
  const outcome = await send({ responses: { 200: $.json(isType("number")) } }, {}, optionsFor(baseUrl));
  expect(errorOf(outcome).message).toBe(
    'GET /x: invalid 200 response: body: expected a number, got "bad ***" (see brandwright verify)',
  );
});

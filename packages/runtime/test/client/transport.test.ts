import { getEventListeners } from "node:events";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { afterEach, describe, expect, test, vi } from "vitest";
import * as $ from "../../src/client/index.js";
import { dataOf, drop, errorOf, hang, perform, reply, replyJson, serve, trickle } from "./loopback.js";

const reading = { responses: { "2XX": $.json() } };
const never = (): Promise<never> => new Promise(() => {});
const stubbed = (options: $.ClientOptions): $.Client => $.createClient({ baseUrl: "http://stub.test", ...options });

afterEach(() => {
  vi.unstubAllGlobals();
});

describe("the network", () => {
  test.each([
    ["a dropped connection", drop],
    ["a body cut short", trickle("application/json", ["{"], "cut")],
  ])("%s is a network failure that shows only its code", async (_, answer) => {
    const { send } = await serve(answer);
    const { kind, message } = errorOf(await send(reading));
    expect([kind, message]).toEqual(["network", expect.stringMatching(/^GET \/x: network failure \([A-Z_]+\)$/)]);
  });

  test("the global fetch is looked up for each call, and gets one Request with fetch's options", async () => {
    const client = stubbed({ credentials: "omit", redirect: "manual" });
    const fetch = vi.fn(async (_request: Request) => new Response());
    vi.stubGlobal("fetch", fetch);
    await perform(client, {}, {}, { credentials: "include", redirect: undefined });
    expect(fetch.mock.calls).toEqual([[expect.any(Request)]]);
    expect(fetch.mock.calls[0]?.[0]).toMatchObject({ credentials: "include", redirect: "manual" });
  });

  test("a body that nobody reads is cancelled", async () => {
    const { send, seen } = await serve(trickle("text/plain", ["a"], "hang"));
    await send();
    await expect.poll(() => seen[0]?.isClosed).toBe(true);
  });
});

describe("middleware", () => {
  test("may send the same request again, and the response that it drops is cancelled", async () => {
    const { send, seen } = await serve(trickle("text/plain", ["a"], "hang", 401), replyJson(200, 1));
    const again: $.Middleware = async (request, next) => {
      const first = await next(request);
      return first.status === 401 ? next(request) : first;
    };
    const tag: $.Middleware = (request, next) => next(new Request(request, { headers: { tag: "1" } }));
    const operation = { ...reading, method: "POST", body: $.jsonBody() };
    expect(dataOf(await send(operation, { body: [1] }, { middleware: [again, tag] }))).toBe(1);
    expect(seen.map(({ body, headers }) => `${body} ${headers["tag"]}`)).toEqual(["[1] 1", "[1] 1"]);
    await expect.poll(() => seen[0]?.isClosed).toBe(true);
  });

  test("may wrap the body of a response", async () => {
    const { send } = await serve(trickle("application/json", ["[", "1]"]));
    const wrap: $.Middleware = async (request, next) => new Response((await next(request)).body);
    expect(dataOf(await send(reading, {}, { middleware: [wrap] }))).toEqual([1]);
  });

  test.each([() => Promise.reject(null), () => undefined as never])(
    "that fails is a network failure",
    async (layer) => {
      expect(errorOf(await perform(stubbed({ middleware: [layer] }))).kind).toBe("network");
    },
  );
});

describe("timeouts and signals", () => {
  test.each([
    ["the headers", hang],
    ["the body", trickle("application/json", ["{"], "hang")],
  ])("an abort while waiting for %s closes the connection, also after a garbage collection", async (_, answer) => {
    setFlagsFromString("--expose-gc");
    const { send, seen } = await serve(answer);
    const controller = new AbortController();
    const middleware: $.Middleware[] = [(request, next) => next(request.clone())];
    const outcome = send(reading, {}, { middleware }, { signal: controller.signal });
    await expect.poll(() => seen.length).toBe(1);
    runInNewContext("gc")();
    controller.abort("enough");
    expect(errorOf(await outcome)).toMatchObject({ kind: "aborted", cause: "enough" });
    await expect.poll(() => seen[0]?.isClosed).toBe(true);
  });

  test("AbortSignal.timeout is a timeout", async () => {
    const { send } = await serve(hang);
    expect(errorOf(await send({}, {}, {}, { signal: AbortSignal.timeout(20) })).kind).toBe("timeout");
  });

  test("nothing is sent under a signal that is already aborted", async () => {
    const fetch = vi.fn(never);
    expect(errorOf(await perform(stubbed({ fetch }), {}, {}, { signal: AbortSignal.abort() })).kind).toBe("aborted");
    expect(fetch).not.toHaveBeenCalled();
  });

  test("calls that share a signal share one listener, and leave none", async () => {
    const { signal } = new AbortController();
    const client = stubbed({ fetch: () => new Response(), timeout: Number.POSITIVE_INFINITY });
    const calls = Array.from({ length: 50 }, () => perform(client, {}, {}, { signal }));
    expect(getEventListeners(signal, "abort")).toHaveLength(1);
    expect((await Promise.all(calls)).every(({ success }) => success)).toBe(true);
    expect(getEventListeners(signal, "abort")).toHaveLength(0);
  });
});

describe("retries", () => {
  const delay = 1;
  test.each<[string, string, number, $.RequestOptions["retry"], number]>([
    ["are off by default", "GET", 503, undefined, 1],
    ["stop at their count", "PUT", 503, { count: 3, delay }, 4],
    ["leave a POST alone", "POST", 503, 2, 1],
    ["repeat a POST when told to", "POST", 503, { methods: ["post"], delay }, 3],
    ["leave a client error alone", "GET", 400, 2, 1],
    ["take other statuses", "GET", 409, { statuses: [409], delay }, 3],
  ])("%s", async (_, method, status, retry, requests) => {
    const { send, seen } = await serve(reply(status));
    expect(errorOf(await send({ method }, {}, { retry }))).toMatchObject({ status });
    expect(seen).toHaveLength(requests);
  });

  test("follow a network failure, with the same body and a fresh credential", async () => {
    const { send, seen } = await serve(drop, reply(204));
    const operation = { method: "PUT", body: $.jsonBody(), security: [{ key: $.apiKeyInQuery("k") }] };
    await send(operation, { body: 1 }, { retry: { delay }, auth: { key: () => `v${seen.length}` } });
    expect(seen.map(({ url, body }) => `${url} ${body}`)).toEqual(["/x?k=v0 1", "/x?k=v1 1"]);
  });
});

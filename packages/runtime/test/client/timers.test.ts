// These tests open no socket: the fake clock would also catch the timers of Node's own fetch.
import { afterEach, expect, test, vi } from "vitest";
import * as $ from "../../src/client/index.js";
import { errorOf, perform } from "./loopback.js";

const never = (): Promise<never> => new Promise(() => {});
const stubbed = (options: $.ClientOptions): $.Client => $.createClient({ baseUrl: "http://stub.test", ...options });

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

test.each<[string, $.ClientOptions]>([
  ["fetch", { fetch: never }],
  ["a middleware", { middleware: [never] }],
  ["an auth callback", { auth: { token: never }, fetch: never }],
  ["the wait for a retry", { retry: { delay: 10_000 }, fetch: () => new Response(null, { status: 503 }) }],
])("a timeout ends %s, and leaves no timer", async (_, options) => {
  vi.useFakeTimers();
  const outcome = perform(stubbed({ timeout: 50, ...options }), { security: [{ token: $.bearer }] });
  await vi.advanceTimersByTimeAsync(50);
  expect(errorOf(await outcome).kind).toBe("timeout");
  expect(vi.getTimerCount()).toBe(0);
});

test.each([
  ["2", [2000, 2000]],
  ["3600", [30_000, 30_000]],
  ["Thu, 01 Jan 1970 00:00:05 GMT", [5000, 0]],
  ["Thu Jan  1 00:00:05 1970", [5000, 0]],
  ["soon", [225, 450]],
])("retries under Retry-After: %s wait %j ms", async (after, waits) => {
  vi.stubEnv("TZ", "America/New_York");
  vi.useFakeTimers({ now: 0 });
  vi.spyOn(Math, "random").mockReturnValue(0.5);
  const times: number[] = [];
  const fetch = (): Response => {
    times.push(Date.now());
    return new Response(null, { status: 429, headers: { "retry-after": after } });
  };
  const outcome = perform(stubbed({ retry: 2, fetch }));
  await vi.runAllTimersAsync();
  await outcome;
  const [first = 0, second = 0] = waits;
  expect(times).toEqual([0, first, first + second]);
});

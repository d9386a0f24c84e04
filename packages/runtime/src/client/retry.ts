import type { Call } from "./operation.js";
import type { RetryOptions } from "./options.js";

/** The milliseconds to wait before another attempt, or nothing if none is due. No response means a network failure. */
export function retryDelay({ options, operation }: Call, retries: number, response?: Response): number | undefined {
  const { retry } = options;
  if (!retry) return undefined;
  const {
    count = 2,
    methods = ["GET", "HEAD", "PUT", "DELETE", "OPTIONS", "QUERY"],
    statuses = [408, 429, 500, 502, 503, 504],
    delay = 300,
    maxDelay = 30_000,
  }: RetryOptions = typeof retry === "object" ? retry : { count: retry };
  const isDue =
    retries < count &&
    methods.some((method) => method.toUpperCase() === operation.method) &&
    (!response || statuses.includes(response.status));
  if (!isDue) return undefined;

  const after = response?.headers.get("retry-after") ?? "";
  // The asctime form ends in the year. It is in GMT without saying so.
  const date = after.replace(/ \d{4}$/, "$& GMT");
  const asked = /^[\d.]+$/.test(after) ? Number(after) * 1000 : Date.parse(date) - Date.now();
  // A `Retry-After` date in the past may only mean that two clocks differ. Like an unreadable value, it gets the usual
  // backoff.
  if (asked >= 0) return Math.min(asked, maxDelay);
  return Math.min(delay * 2 ** retries, maxDelay) * (1 - Math.random() / 2);
}

/** `signal` is the call's private one. After an abort nobody waits for the promise, so it is left pending. */
export function sleep(delay: number, signal: AbortSignal | undefined): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, delay);
    signal?.addEventListener("abort", () => clearTimeout(timer));
  });
}

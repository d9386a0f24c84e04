import type { InvalidResponseError } from "./result-types.js";

/**
 * A secret, or a function that gives one. The function is asked before every attempt, so it can refresh a token.
 * If it gives nothing, the operation's next way to authenticate is tried; if none is left, no credential is sent.
 */
export type Credential<T> = T | (() => T | null | undefined | PromiseLike<T | null | undefined>);

/** The credential of HTTP basic authentication. It is sent as UTF-8. */
export interface Login {
  username: string;
  password: string;
}

/**
 * Wraps every attempt. It may change the request, answer by itself, or call `next` again, also with the same request.
 * Responses that it drops are cancelled. If it throws, the call fails with the kind `network`.
 *
 * @example
 * const log: Middleware = async (request, next) => {
 *   const response = await next(request);
 *   console.log(request.method, response.status);
 *   return response;
 * };
 */
export type Middleware = (
  request: Request,
  next: (request: Request) => Promise<Response>,
) => Response | Promise<Response>;

/** When and how often a request is sent again, after a network failure or one of `statuses`. */
export interface RetryOptions {
  /** How many attempts may follow the first. Default: 2. */
  count?: number | undefined;
  /** Default: the idempotent methods GET, HEAD, PUT, DELETE, OPTIONS and QUERY. */
  methods?: readonly string[] | undefined;
  /** Default: 408, 429, 500, 502, 503 and 504. */
  statuses?: readonly number[] | undefined;
  /** The first wait in milliseconds. It doubles each time, and jitter takes off up to half. Default: 300. */
  delay?: number | undefined;
  /** The longest wait in milliseconds, also when `Retry-After` asks for more. Default: 30,000. */
  maxDelay?: number | undefined;
}

/** Headers as an object, a `Headers` or a list of pairs. `null` removes a header; `undefined` changes nothing. */
export type HeaderValues =
  | { readonly [name: string]: string | null | undefined }
  | Headers
  | readonly (readonly [name: string, value: string])[];

/** Fetch's own options, which reach the `Request` unchanged. */
interface FetchOptions {
  cache?: "default" | "force-cache" | "no-cache" | "no-store" | "only-if-cached" | "reload" | undefined;
  credentials?: "include" | "omit" | "same-origin" | undefined;
  integrity?: string | undefined;
  keepalive?: boolean | undefined;
  mode?: "cors" | "no-cors" | "same-origin" | undefined;
  priority?: "auto" | "high" | "low" | undefined;
  redirect?: "error" | "follow" | "manual" | undefined;
  referrer?: string | undefined;
  referrerPolicy?: Request["referrerPolicy"] | undefined;
}

/** How Next.js caches a response on the server. */
export interface NextOptions {
  /** Seconds until the cached response is stale; `false` keeps it for good. */
  revalidate?: number | false | undefined;
  /** Names that `revalidateTag` can make stale. */
  tags?: readonly string[] | undefined;
}

interface SharedOptions extends FetchOptions {
  /**
   * Where the API lives. It may have a path and a query, and in a browser it may be relative.
   * Default: the spec's first server. Once it names another, no operation is sent to a host of its own.
   */
  baseUrl?: string | undefined;
  /**
   * Sends a request. `init` is `{ next }` if that option is set, and has to be passed on.
   * Default: the global `fetch`, as it is at the time of the call.
   */
  fetch?: ((request: Request, init?: object) => Response | Promise<Response>) | undefined;
  /** Next.js's cache options. They reach `fetch` as its second argument, also through middleware. */
  next?: NextOptions | undefined;
  /**
   * Is called with each thrown error before it becomes a failure or is retried. What it throws rejects the call, which
   * nothing else
   * can. It is for frameworks that steer by throwing: give it Next.js's `unstable_rethrow`.
   */
  rethrow?: ((cause: unknown) => void) | undefined;
  /** A client's headers yield to parameters and credentials. A call's headers are added last, and win. */
  headers?: HeaderValues | undefined;
  /** The first is outermost: it sees the request first and the response last. */
  middleware?: readonly Middleware[] | undefined;
  /**
   * Milliseconds for the whole call, retries and the body included. For a stream it bounds the wait for the headers,
   * and then each wait for a chunk. Default: no limit, which `0` and `Infinity` also mean.
   */
  timeout?: number | undefined;
  /** How many times to repeat an idempotent request that failed, or the whole policy. Default: 0. */
  retry?: number | RetryOptions | undefined;
  /**
   * What happens to a response that departs from the spec: `"strict"` (the default) fails with `invalid-response`,
   * `"warn"` tells `onInvalid` and returns the data, `"off"` returns the data. A body that holds no data at all,
   * such as an HTML page in place of JSON, fails in every mode.
   */
  validate?: "strict" | "warn" | "off" | undefined;
  /** Is called with what `validate: "warn"` lets through. What it throws is ignored. Default: `console.warn`. */
  onInvalid?: ((error: InvalidResponseError) => void) | undefined;
}

type Optional<T> = { readonly [K in keyof T]?: T[K] | undefined };
type Credentials = { [scheme: string]: Credential<string | Login> };

/** The options of `createClient`. */
export interface ClientOptions<Auth = Credentials, Variables = { [name: string]: string }> extends SharedOptions {
  /** Credentials by the name of their security scheme. Each operation is sent only those that it asks for. */
  auth?: Optional<Auth> | undefined;
  /** Values for the `{variables}` in the spec's server URLs. */
  serverVariables?: Optional<Variables> | undefined;
}

/** The options of one call. Each replaces the client's, unless it is `undefined`; headers are merged. */
export interface RequestOptions extends SharedOptions {
  /** Ends the call, or its stream, with the kind `aborted`; with `timeout` if it is an `AbortSignal.timeout`. */
  signal?: AbortSignal | null | undefined;
  /** Credentials for this call, in place of all the client's. */
  auth?: Optional<Credentials> | undefined;
}

/** What every operation takes first. It holds settings and no state, so it can be shared freely. */
export interface Client {
  readonly options: ClientOptions;
  /** The spec's first server, with its variables filled in. */
  readonly defaultServer: string;
}

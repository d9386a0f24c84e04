import type { Call } from "./operation.js";

export function ignore(): void {}

/**
 * Frees the connection of a response that nobody reads. It is not awaited, because cancelling a cloned body settles
 * only once the other copy is cancelled too.
 */
export function discard(response: Response | undefined): void {
  if (response?.body?.locked === false) response.body.cancel().catch(ignore);
}

/**
 * Passes a request through the middleware to fetch. Every response on the way is added to `responses`, so that those
 * which a middleware drops can be cancelled.
 */
export function send(
  call: Call,
  first: Request,
  signal: AbortSignal | undefined,
  responses: Promise<Response>[],
): Promise<Response> {
  // Taken out of the options first: browsers refuse a `fetch` that is called as a method of another object.
  const { middleware, next, fetch: transport = fetch } = call.options;

  const pass = async (request: Request, index: number): Promise<Response> => {
    // React Native has no `throwIfAborted`.
    if (signal?.aborted) throw signal.reason;
    call.requests.push(request);
    // Firefox and React Native have no `Request.body`, so only `null` shows that there is none.
    if (index && (request.body !== null || signal)) {
      // The copy leaves the body for another `next`, and obeys the call's signal even if the middleware lost it.
      const { referrer, referrerPolicy } = request;
      const either = signal && (AbortSignal as Combinator).any?.([signal, request.signal]);
      request = new Request(request.clone(), { referrer, referrerPolicy, signal: either ?? request.signal });
      call.requests.push(request);
    }
    const layer = middleware?.[index];
    if (layer) return await layer(request, (passed) => track(passed, index + 1));
    // A `Request` drops options that it does not know.
    return await (next ? transport(request, { next } as object) : transport(request));
  };
  const track = (request: Request, index: number): Promise<Response> => {
    const response = pass(request, index);
    responses.push(response);
    return response;
  };
  return track(first, 0);
}

/** `AbortSignal.any` is missing from older browsers and older type libraries. */
type Combinator = { any?: (signals: AbortSignal[]) => AbortSignal };

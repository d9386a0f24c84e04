import type { Call } from "./operation.js";

export function ignore(): void {}

/** Frees the connection of a response that nobody reads. It is not awaited: a cloned body waits for its twin. */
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
  const { middleware, fetch: transport = fetch } = call.options;

  const pass = async (request: Request, index: number): Promise<Response> => {
    signal?.throwIfAborted();
    call.requests.push(request);
    if (index && (request.body || signal)) {
      // The copy leaves the body for another `next`, and obeys the call's signal even if the middleware lost it.
      const { referrer, referrerPolicy } = request;
      const either = signal && (AbortSignal as Combinator).any?.([signal, request.signal]);
      request = new Request(request.clone(), { referrer, referrerPolicy, signal: either ?? request.signal });
      call.requests.push(request);
    }
    const layer = middleware?.[index];
    return await (layer ? layer(request, (next) => track(next, index + 1)) : transport(request));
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

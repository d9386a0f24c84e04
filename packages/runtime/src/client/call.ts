import { interruptible } from "./abort-and-timeout.js";
import { callRethrowOption, failureFrom } from "./failures.js";
import type { Args, Call, Draft, Operation } from "./operation.js";
import type { Client, HeaderValues, RequestOptions } from "./options.js";
import { draftRequest, toRequest } from "./request.js";
import { respond } from "./response.js";
import { retryDelay, sleep } from "./retry.js";
import { discard, ignore, send } from "./send.js";

/** Performs an operation. `R`, which the generator derives, covers every failure: only `rethrow` can make it reject. */
export async function call<R>(
  client: Client,
  args: object | undefined,
  options: RequestOptions | undefined,
  operation: Operation,
): Promise<R> {
  const state: Call = { operation, options: {}, writing: "the request", secrets: [], requests: [] };
  try {
    state.options = options ? override(client.options, options) : client.options;
    const draft = draftRequest(state, client, (args ?? {}) as Args, options?.baseUrl);
    return (await interruptible(state, (signal) => exchange(state, draft, options?.headers, signal))) as R;
  } catch (cause) {
    return failureFrom(state, cause) as R;
  }
}

function override(defaults: RequestOptions, options: RequestOptions): RequestOptions {
  const merged: { [name: string]: unknown } = { ...defaults };
  for (const [name, value] of Object.entries(options)) merged[name] = value ?? merged[name];
  return merged;
}

/** Makes attempts until one is final. */
async function exchange(
  state: Call,
  draft: Draft,
  ownHeaders: HeaderValues | undefined,
  signal: AbortSignal | undefined,
): Promise<unknown> {
  if (typeof draft.body === "function") draft.body = await draft.body(draft);
  for (let retries = 0; ; retries++) {
    const signed = state.operation.security ? await state.operation.security(state, draft) : draft;
    const request = toRequest(state, signed, ownHeaders, signal);
    const responses: Promise<Response>[] = [];
    let delay: number | undefined;
    state.writing = "";
    try {
      const response = await send(state, request, signal, responses);
      if (signal?.aborted) throw signal.reason;
      delay = retryDelay(state, retries, response);
      if (delay === undefined) return await respond(state, response);
    } catch (cause) {
      delay = retryDelay(state, retries);
      if (delay === undefined || signal?.aborted) throw cause;
      callRethrowOption(state, cause);
    } finally {
      // A body that has been read, or that a stream has taken, is locked and stays untouched.
      for (const response of responses) response.then(discard, ignore);
    }
    await sleep(delay, signal);
  }
}

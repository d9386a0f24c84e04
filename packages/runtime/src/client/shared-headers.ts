import { refuse } from "./failures.js";
import type { Writer } from "./operation.js";

/** Requires headers that need not be arguments. It looks just before fetch, since a middleware may add them. */
export function sharedHeaders(names: readonly string[]): Writer {
  return (call) => {
    const { fetch: transport } = call.options;
    const guarded = (request: Request, ...rest: []): ReturnType<NonNullable<typeof transport>> => {
      const missing = names.find((name) => !request.headers.has(name));
      if (missing === undefined) return (transport ?? fetch)(request, ...rest);
      // Another attempt would lack it too.
      call.options = { ...call.options, retry: 0 };
      call.writing = `headers.${missing}`;
      return refuse("is missing: set it in the headers of the client or of the call");
    };
    call.options = { ...call.options, fetch: guarded };
  };
}

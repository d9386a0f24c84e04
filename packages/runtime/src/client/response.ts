import type { Err } from "../result.js";
import { failure } from "./failures.js";
import type { Call, Reading } from "./operation.js";
import { redact } from "./redact.js";
import { readUnknown } from "./response-readers.js";
import type { InvalidResponseError } from "./result-types.js";
import { ignore } from "./send.js";

/** The result of a call that was answered. */
export async function respond(call: Call, response: Response): Promise<unknown> {
  const { status } = response;
  const { responses } = call.operation;
  const reader =
    responses[status] ??
    responses[`${Math.floor(status / 100)}XX`] ??
    (status > 299 && status < 600 ? responses["default"] : undefined);
  if (!reader) {
    const body = await readUnknown(response);
    return failure(call, "unexpected-status", `unexpected status ${status}`, { status, body, response });
  }

  const reading = await reader(response, call);
  const { data, extras } = reading;
  return (
    rejection(call, response, reading) ??
    (status > 199 && status < 300
      ? { success: true, status, data, response, ...extras }
      : failure(call, "http", `status ${status}`, { status, body: data, response, ...extras }))
  );
}

/** The failure that a reading's issues amount to, if the `validate` option makes them one. */
export function rejection(call: Call, response: Response, reading: Reading): Err<InvalidResponseError> | undefined {
  const { validate, onInvalid } = call.options;
  const { data: body, unreadable } = reading;
  if (!reading.issues?.length || (validate === "off" && !unreadable)) return undefined;

  const { status } = response;
  const issues = reading.issues.map((issue) => ({ ...issue, message: redact(call, issue.message) }));
  const shown = issues.slice(0, 3).map(({ path, message }) => `${redact(call, path.join(".")) || "body"}: ${message}`);
  // No change to the spec would help with a body that cannot be read, such as a proxy's error page.
  const summary = `invalid ${status} response: ${shown.join("; ")}${unreadable ? "" : " (see brandwright verify)"}`;
  const result = failure(call, "invalid-response", summary, { status, issues, body, response });
  if (validate !== "warn" || unreadable) return result;

  // Inside an async function, a throw and a rejection are caught alike.
  const warn = async (): Promise<void> => (onInvalid ? onInvalid(result.error) : console.warn(result.error.message));
  warn().catch(ignore);
  return undefined;
}

import { type Err, err } from "../result.js";
import type { Call } from "./operation.js";

/**
 * An error whose message is safe to show. Messages of other errors are never quoted, because they may hold a URL or a
 * header's value.
 */
class Refusal extends Error {}

/** Declines to send a request. The reason follows the name of the part at fault, and must not quote its value. */
export function refuse(reason: string): never {
  throw new Refusal(reason);
}

export function failure<Kind extends string, Details>(
  { operation }: Call,
  kind: Kind,
  summary: string,
  details: Details,
): Err<{ kind: Kind; message: string } & Details> {
  return err({ kind, message: `${operation.method} ${operation.url}: ${summary}`, ...details });
}

/** Passes a caught error to the `rethrow` option. If that throws, later `catch` blocks let the error through. */
export function callRethrowOption(call: Call, cause: unknown): void {
  if (call.isRethrowing) throw cause;
  call.isRethrowing = true;
  call.options.rethrow?.(cause);
  call.isRethrowing = false;
}

/** Turns a caught error into a failure. Its kind depends on how far the call had come, never on the error's text. */
export function failureFrom(call: Call, cause: unknown): Err<unknown> {
  callRethrowOption(call, cause);
  const { interruption, writing } = call;
  if (interruption) return failure(call, interruption, interruption, { cause });
  if (writing) {
    const reason = cause instanceof Refusal ? cause.message : "cannot be sent";
    return failure(call, "invalid-request", `${writing} ${reason}`, { cause });
  }
  const code = (cause as { cause?: { code?: unknown } } | undefined)?.cause?.code;
  const hint = typeof code === "string" && /^[A-Z_]+$/.test(code) ? ` (${code})` : "";
  return failure(call, "network", `network failure${hint}`, { cause });
}

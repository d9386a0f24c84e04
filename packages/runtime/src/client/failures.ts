import { type Err, err } from "../result.js";
import type { Call } from "./operation.js";

/** An error in our own words. Those of others are never quoted, because they may hold a URL or a header's value. */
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

/** Lets the `rethrow` option hear a throw. What it throws in turn passes every later `catch` unheard. */
export function offerToRethrow(call: Call, cause: unknown): void {
  if (call.isRethrowing) throw cause;
  call.isRethrowing = true;
  call.options.rethrow?.(cause);
  call.isRethrowing = false;
}

/** Tells what a throw means from how far the call had come, never from the error's text. */
export function failureFrom(call: Call, cause: unknown): Err<unknown> {
  offerToRethrow(call, cause);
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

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

/** Tells what a throw means from how far the call had come, never from the error's text. */
export function failureFrom(call: Call, cause: unknown): Err<unknown> {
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

/** Blanks out the call's credentials in text that quotes the server. */
export function redact({ secrets, requests }: Call, text: string): string {
  // A credential may also have come from the `headers` option or from a middleware.
  const sent = requests.flatMap(({ headers }) => headers.get("authorization")?.split(" ").pop() ?? []);
  return [...secrets, ...sent].reduce((rest, secret) => {
    const quoted = JSON.stringify(secret);
    // A very short secret would match inside ordinary words, so it counts only as a whole value.
    return rest.replaceAll(secret.length > 3 ? quoted.slice(1, -1) : quoted, "***");
  }, text);
}

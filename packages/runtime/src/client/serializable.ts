import type { Err, Result } from "../result.js";

type Plain<T> = T extends { response: unknown } | { cause: unknown } ? Omit<T, "response" | "cause"> : T;

/** What `serializable` makes of a result type. */
export type Serializable<R> = R extends Err<infer E> ? { success: false; error: Plain<E> } : Plain<R>;

function plain(value: unknown): unknown {
  if (typeof value !== "object" || !value || !("response" in value || "cause" in value)) return value;
  return Object.fromEntries(Object.entries(value).filter(([name]) => name !== "response" && name !== "cause"));
}

/**
 * The Result of a call without `response` and `cause`, so that it can cross a server boundary, as the answer of a
 * Next.js server action does. It narrows as before. `data` and `body` stay as they are.
 */
export function serializable<R extends Result<unknown, { kind: string }>>(result: R): Serializable<R> {
  return (result.success === true ? plain(result) : { success: false, error: plain(result.error) }) as Serializable<R>;
}

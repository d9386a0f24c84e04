export interface Ok<T> {
  success: true;
  data: T;
}

export interface Err<E> {
  success: false;
  error: E;
}

/** A value or a failure, as a plain object. Test `success` to reach either. */
export type Result<T, E> = Ok<T> | Err<E>;

type AnyResult = Result<unknown, unknown>;

// The helpers take the whole union as one type parameter: an operation's result may have several successes,
// and TypeScript would infer `T` from only one of them.

/** The data of a result type: `DataOf<GetPetResult>` is `Pet`. */
export type DataOf<R> = R extends Ok<infer T> ? T : never;

/** The error of a result type. */
export type ErrorOf<R> = R extends Err<infer E> ? E : never;

/** A success that holds `data`. */
export function ok<T>(data: T): Ok<T> {
  return { success: true, data };
}

/** A failure that holds `error`. */
export function err<E>(error: E): Err<E> {
  return { success: false, error };
}

/** Transforms the data of a success; a failure passes through. */
export function map<R extends AnyResult, U>(result: R, transform: (data: DataOf<R>) => U): Result<U, ErrorOf<R>> {
  return result.success ? ok(transform(result.data as DataOf<R>)) : (result as Err<ErrorOf<R>>);
}

/** Transforms the error of a failure; a success passes through. */
export function mapError<R extends AnyResult, F>(result: R, transform: (error: ErrorOf<R>) => F): Result<DataOf<R>, F> {
  return result.success === true ? (result as Ok<DataOf<R>>) : err(transform(result.error as ErrorOf<R>));
}

/** Continues a success with a step that can fail too. */
export function flatMap<R extends AnyResult, N extends AnyResult>(
  result: R,
  next: (data: DataOf<R>) => N,
): Result<DataOf<N>, ErrorOf<R> | ErrorOf<N>> {
  return (result.success ? next(result.data as DataOf<R>) : result) as Result<DataOf<N>, ErrorOf<R> | ErrorOf<N>>;
}

/** The data of a success. A failure is thrown as an `Error` whose `cause` is the result's error. */
export function unwrap<R extends AnyResult>(result: R): DataOf<R> {
  if (result.success === true) return result.data as DataOf<R>;
  throw new Error(messageOf(result.error), { cause: result.error });
}

/** The data of a success, or else `fallback`. */
export function unwrapOr<R extends AnyResult, U>(result: R, fallback: U): DataOf<R> | U {
  return result.success ? (result.data as DataOf<R>) : fallback;
}

function messageOf(error: unknown): string {
  if (typeof error === "string") return error;
  if (Array.isArray(error) && error.length > 0) return error.map(messageOf).join("; ");
  const { message, path } = (error ?? {}) as { message?: unknown; path?: unknown };
  if (typeof message !== "string") return "The result is a failure";
  return Array.isArray(path) && path.length > 0 ? `${path.join(".")}: ${message}` : message;
}

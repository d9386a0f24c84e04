import type { Issue } from "../checks/context.js";
import type { Result } from "../result.js";

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type ToNumber<Text> = Text extends `${infer N extends number}` ? N : never;

/** Every status of a class: `Status<4>` is 400 to 499. */
export type Status<Class extends number> = ToNumber<`${Class}${Digit}${Digit}`>;

export interface Succeeded<S, Data> {
  success: true;
  status: S;
  data: Data;
  /** For its headers and URL. The body has been read. */
  response: Response;
}

export interface SucceededWithHeaders<S, Data, H> extends Succeeded<S, Data> {
  /** The headers that the spec declares. Any may be absent: browsers hide those that CORS does not expose. */
  headers: H;
}

/** A 2xx answer. Where an operation has several, `status` narrows `data`. */
export type Success<S extends number, Data, H = never> = [H] extends [never]
  ? Succeeded<S, Data>
  : SucceededWithHeaders<S, Data, H>;

interface Described {
  /** Names the method and the path, and never a credential. */
  message: string;
}

interface Answered<S, Body> extends Described {
  status: S;
  body: Body;
  /** For its headers and URL. The body has been read. */
  response: Response;
}

export interface DeclaredError<S, Body> extends Answered<S, Body> {
  kind: "http";
}

export interface DeclaredErrorWithHeaders<S, Body, H> extends DeclaredError<S, Body> {
  /** The headers that the spec declares. Any may be absent: browsers hide those that CORS does not expose. */
  headers: H;
}

/** A failure status that the spec declares: exactly, by range or by `default`. `status` narrows `body`. */
export type HttpError<S extends number = number, Body = unknown, H = never> = [H] extends [never]
  ? DeclaredError<S, Body>
  : DeclaredErrorWithHeaders<S, Body, H>;

/** A status that the spec does not declare. `body` is JSON, text or a `Blob`, as its content type says. */
export interface UnexpectedStatusError extends Answered<number, unknown> {
  kind: "unexpected-status";
}

/**
 * An answer that is not what the spec says for its status. `body` is what came: parsed if it is JSON.
 * If the spec is at fault, save `JSON.stringify(error)` as a line of a file, and `brandwright verify` mends it.
 */
export interface InvalidResponseError extends Answered<number, unknown> {
  kind: "invalid-response";
  issues: Issue[];
}

/** The request cannot be sent safely, or an auth callback threw. It was not sent. */
export interface InvalidRequestError extends Described {
  kind: "invalid-request";
  cause: unknown;
}

/** No answer came, its body was cut short, or a middleware threw. */
export interface NetworkError extends Described {
  kind: "network";
  cause: unknown;
}

/** The `timeout` passed, or an `AbortSignal.timeout` fired. The server may have acted on the request. */
export interface TimeoutError extends Described {
  kind: "timeout";
  cause: unknown;
}

/** The caller's signal was aborted, and `cause` is its reason. The server may have acted on the request. */
export interface AbortedError extends Described {
  kind: "aborted";
  cause: unknown;
}

export type StreamError = InvalidResponseError | NetworkError | TimeoutError | AbortedError;

/** A call that failed: with a `Declared` HTTP error, or in a way that any call can. Switch on `error.kind`. */
export interface Failure<Declared> {
  success: false;
  error: Declared | UnexpectedStatusError | InvalidRequestError | StreamError;
}

/** Any error of any call. */
export type ApiError = HttpError | UnexpectedStatusError | InvalidRequestError | StreamError;

/**
 * Items as they arrive, to be read once with `for await`. An invalid item is a failure, and the stream goes on;
 * a broken stream ends with a failure. Leaving the loop, or aborting the call's signal, closes the connection.
 */
export type Stream<T> = AsyncIterable<Result<T, StreamError>>;

/** Binary content. A `File` is a `Blob`; a `Uint8Array` and a `Buffer` are views. */
export type Bytes = Blob | ArrayBuffer | ArrayBufferView;

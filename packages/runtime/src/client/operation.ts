// How generated code describes an operation. Each part is a function that it imports, so a bundle holds only
// the writers, styles, encoders, schemes and readers of the operations that are called.
import type { Issue } from "../checks/context.js";
import type { Client, RequestOptions } from "./options.js";

export type ByName<T> = { readonly [name: string]: T };

export type Place = "path" | "query" | "headers" | "cookies";

/** Makes text safe for its place. */
export type Encode = (text: string) => string;

/** Writes a parameter: as `name=value` pairs for a query or cookies, else as one piece. An empty list gives none. */
export type Style = (value: unknown, name: string, encode: Encode, place: Place) => string[];
export type Styles = ByName<Style>;

export type Content = string | Blob | Uint8Array | FormData;

export interface Payload {
  /** A function is for content that has to be read first. It is called once, and may correct the draft's headers. */
  content: Content | ((draft: Draft) => Promise<Content>);
  type: string;
}

/** Writes a body, or gives nothing if there is none to send. `contentType` is the caller's choice. */
export interface BodyEncoder {
  (body: unknown, contentType: string | undefined): Payload | undefined;
  /** Whether a body holds what no other encoder could send. */
  isNeededFor?: (body: unknown) => boolean;
}

/** A request that is still being built. */
export interface Draft {
  /** Without the query. */
  url: string;
  query: string[];
  cookies: string[];
  /** By lower-case name. */
  headers: { [name: string]: string };
  body?: Payload["content"] | undefined;
}

/** Puts one group of the arguments into a request. */
export type Writer = (call: Call, args: Args, draft: Draft) => void;

/** Puts a credential into a request, and gives the spellings of it that no message may show. */
export type Scheme = (credential: unknown, draft: Draft) => string[];

/** What a reader made of a response, or of one item of a stream. */
export interface Reading {
  data?: unknown;
  issues?: Issue[] | undefined;
  /** `data` is only the raw body, so there is nothing that a lenient `validate` could let through. */
  unreadable?: boolean;
  /** Further properties for the success or the `http` error. */
  extras?: { headers: object };
}

/** Reads a response. It rejects only if the body does not arrive. */
export type Reader = (response: Response, call: Call) => Promise<Reading>;

export interface Operation {
  method: string;
  /** The path template, perhaps with a fixed query. Its literal parts are percent-encoded. */
  url: string;
  server?: (client: Client) => string;
  /** Gives the draft with credentials, for one attempt. */
  security?: (call: Call, draft: Draft) => Promise<Draft>;
  path?: Styles;
  /** For the arguments other than `path`. */
  writers?: readonly Writer[];
  /** Default: `application/json`. */
  accept?: string;
  /** By status, by range such as `4XX`, or `default`. */
  responses: ByName<Reader>;
}

export type Args = { readonly [P in Place]?: unknown } & {
  readonly querystring?: unknown;
  readonly body?: unknown;
  readonly contentType?: string | undefined;
};

/** The state of one call. */
export interface Call {
  readonly operation: Operation;
  /** The client's options, overridden by those of the call. */
  options: RequestOptions;
  /**
   * The part of the request that is being written, which the failure names if writing throws. Empty once it is sent.
   */
  writing: string;
  interruption?: "timeout" | "aborted";
  /** Set once the `rethrow` option has thrown. */
  isRethrowing?: boolean;
  readonly secrets: string[];
  /** Every request made. Node's fetch stops passing an abort on once a `Request` has been garbage-collected. */
  readonly requests: Request[];
}

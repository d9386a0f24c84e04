// The common representation that Swagger 2.0 and OpenAPI 3.0, 3.1 and 3.2 are converted to.

import type { Place } from "../diagnostics/findings.js";
import type { Documents } from "../load/documents.js";
import type { PaginationExtension } from "./pagination-extension.js";
import type { Definition, Doc, Schema } from "./schema.js";

export interface Api {
  readonly title: string | undefined;
  readonly server: Server | undefined;
  readonly definitions: readonly Definition[];
  readonly operations: readonly Operation[];
  readonly schemes: readonly SecurityScheme[];
}

/** What a model is built from. The documents have the examples, and the evidence for inferred brands. */
export interface Spec {
  readonly api: Api;
  readonly documents: Documents;
}

export interface Server {
  readonly url: string;
  readonly variables: readonly ServerVariable[];
}

export interface ServerVariable {
  readonly name: string;
  readonly default: string;
  readonly values: readonly string[] | undefined;
  readonly doc: Doc | undefined;
}

export type SecurityScheme = { readonly name: string; readonly doc: Doc | undefined } & (
  | { readonly kind: "bearer" | "basic" }
  | { readonly kind: "http"; readonly scheme: string }
  | { readonly kind: "apiKey"; readonly in: "header" | "query" | "cookie"; readonly key: string }
);

/**
 * The alternative security requirements. A request must satisfy every scheme of one list; an empty list makes
 * credentials optional.
 */
export type Security = readonly (readonly SecurityScheme[])[];

export interface Operation {
  readonly at: Place;
  readonly id: string | undefined;
  readonly method: string;
  readonly path: string;
  readonly tags: readonly string[];
  readonly doc: Doc | undefined;
  readonly parameters: readonly Parameter[];
  readonly body: RequestBody | undefined;
  readonly responses: readonly Response[];
  readonly security: Security;
  /** Given only when it differs from the document's. */
  readonly server: Server | undefined;
  readonly paginationExtension?: PaginationExtension | undefined;
}

export type Location = "path" | "query" | "header" | "cookie" | "querystring";

export interface Serialization {
  readonly style:
    | "simple"
    | "label"
    | "matrix"
    | "form"
    | "cookie"
    | "spaceDelimited"
    | "pipeDelimited"
    | "tabDelimited"
    | "deepObject";
  readonly explode: boolean;
  readonly allowReserved: boolean;
  /** A path value whose slashes are kept. */
  readonly spansSegments?: boolean;
  /** For Swagger's lists inside a list: what stands between the items at each inner level. */
  readonly innerSeparators?: readonly string[];
}

export interface Parameter {
  readonly at: Place;
  /** For a shared parameter: the reference by which this operation lists it. */
  readonly usedAt?: Place | undefined;
  readonly name: string;
  readonly in: Location;
  readonly required: boolean;
  readonly doc: Doc | undefined;
  readonly schema: Schema;
  readonly serialization: Serialization;
  /** Given when the parameter has `content` in place of `schema`. */
  readonly media: Media | undefined;
}

export interface RequestBody {
  readonly at: Place;
  readonly required: boolean;
  readonly doc: Doc | undefined;
  readonly content: readonly Media[];
}

export interface Media {
  readonly at: Place;
  /** As written, with its parameters. */
  readonly type: string;
  readonly schema: Schema | undefined;
  /** For a stream in a response, this is given in every version. */
  itemSchema: Schema | undefined;
  /** For server-sent events: what their `data` holds. */
  eventData?: "text" | "json" | "either";
  readonly encodings: readonly Encoding[];
  /** The encodings are `prefixEncoding` and `itemEncoding`. */
  readonly isPositional?: boolean;
}

export interface Encoding {
  /** A property's name; or a position, with `*` for all the later ones. */
  readonly field: string;
  /** For a position: the name in its `Content-Disposition` header. */
  readonly partName?: string | undefined;
  readonly contentType: string | undefined;
  readonly serialization: Serialization | undefined;
}

export interface Response {
  readonly at: Place;
  /** Three digits, a range such as `4XX`, or `default`. */
  readonly status: string;
  readonly content: readonly Media[];
  readonly headers: readonly Parameter[];
}

// The finished model of the client. Emitters print it, and `diff` compares two of them.

import type { Place } from "../diagnostics/findings.js";
import type { Location, Security, SecurityScheme, Serialization, Server } from "../normalize/api.js";
import type { PaginationExtension } from "../normalize/pagination-extension.js";
import type { Doc } from "../normalize/schema.js";
import type { Shape, Tag } from "./shape.js";

export interface Model {
  readonly title: string | undefined;
  readonly server: Server | undefined;
  readonly schemes: readonly SecurityScheme[];
  /** Sorted by name. */
  readonly types: readonly (NamedShape & { readonly companion: Companion })[];
  /** Sorted by name. */
  readonly operations: readonly Operation[];
  /** The runtime's types that the client exports, and the names that were left for them. */
  readonly ownTypes: ReadonlyMap<string, string>;
  /** The same for the runtime's functions. One gets a `_` if the spec has taken its name. */
  readonly ownFunctions: ReadonlyMap<string, string>;
  readonly hasBigints: boolean;
  readonly hasDates: boolean;
}

export interface NamedShape {
  readonly name: string;
  readonly at: Place;
  readonly doc: Doc | undefined;
  readonly shape: Shape;
  /** For a request shape: the name of the response shape that it comes from. */
  readonly inputOf?: string;
}

/** A member of `X.named`. */
export interface NamedValue {
  readonly name: string;
  readonly value: Tag | bigint;
  readonly doc: Doc;
}

export interface Listing {
  readonly named?: readonly NamedValue[];
  readonly values: readonly (Tag | bigint)[];
  readonly open: boolean;
}

/** The members that a type's value has, besides those that all have. */
export type Companion = Members & {
  /** Whether its check may ask for constraints or formats that the client does not apply. */
  readonly needsKeywords: boolean;
};

export type Members =
  | { readonly kind: "plain" }
  | ({ readonly kind: "enum" } & Listing)
  | ({ readonly kind: "union"; readonly property: string } & Listing)
  | {
      readonly kind: "brand";
      readonly name: string;
      readonly base: "string" | "integer" | "number" | "bigint";
      readonly listing: (Listing & { readonly takesAny: boolean }) | undefined;
    };

export interface Operation {
  readonly name: string;
  readonly argsName: string;
  readonly resultName: string;
  readonly at: Place;
  readonly id: string | undefined;
  readonly method: string;
  /** As the spec has it. */
  readonly path: string;
  /** The template that is sent. */
  readonly url: string;
  readonly tags: readonly string[];
  readonly doc: Doc | undefined;
  readonly parameters: readonly Parameter[];
  readonly body: Body | undefined;
  readonly responses: readonly Response[];
  readonly accept: string;
  /** `--as-query` says that it only reads, whatever its method. */
  readonly asQuery?: boolean;
  readonly security: Security;
  readonly server: Server | undefined;
  readonly paginationExtension?: PaginationExtension | undefined;
}

export interface Parameter {
  readonly name: string;
  readonly at: Place;
  readonly in: Location;
  readonly required: boolean;
  /** The server requires this header, but the arguments do not, since the client may supply it. */
  readonly isShared?: boolean;
  readonly doc: Doc | undefined;
  readonly shape: Shape;
  readonly serialization: Serialization;
  /** Its type allows no list or object. */
  readonly isScalar: boolean;
  /** How the value becomes text before its style applies. `form` is for a whole query string. */
  readonly encoding: { readonly kind: "style" | "json" | "text" } | FormEncoding;
}

export interface FormEncoding {
  readonly kind: "form";
  readonly fields: readonly { readonly name: string; readonly serialization: Serialization; readonly json: boolean }[];
}

export interface Body {
  readonly at: Place;
  readonly required: boolean;
  readonly doc: Doc | undefined;
  /** The first is sent unless the caller picks another. */
  readonly contents: readonly RequestContent[];
  /** Where a `null` stands for an absent property, and is not sent. The first place is the body itself. */
  readonly omittedNulls?: readonly NullPlace[];
}

/** An object or an array in a body. Places refer to one another by index, since schemas recur. */
export interface NullPlace {
  readonly omit: readonly string[];
  readonly members: readonly (readonly [name: string, place: number])[];
  /** The place of all other members. */
  readonly rest: number | undefined;
}

/** Fields go by their names, and the items of an array by their indexes. `*` stands for all others. */
export interface MultipartContent {
  readonly kind: "multipart";
  readonly type: string;
  readonly shape: Shape;
  /** The shape with every way to give a file, where that is more. */
  readonly argument?: Shape;
  readonly partTypes: readonly (readonly [field: string, type: string])[];
  readonly partNames: readonly (readonly [position: string, name: string])[];
  /** The fields that are written by a style, as in a form. */
  readonly fields: FormEncoding["fields"];
  /** The fields that may hold a file. */
  readonly files: readonly string[];
  /** The fields whose strings are JSON already. */
  readonly jsonTexts: readonly string[];
  /** The body may be text or bytes: a single part, or all of them already encoded. */
  readonly takesBytes: boolean;
}

export type RequestContent = { readonly type: string; readonly shape: Shape } & (
  | { readonly kind: "json"; readonly tagProperties: readonly string[] }
  | FormEncoding
  | MultipartContent
  /** `raw` is the value's own text. `bytes` is binary data, and `opaque` is that or text that the caller serializes. */
  | { readonly kind: "lines" | "raw" | "bytes" | "opaque" }
);

export interface Response {
  readonly at: Place;
  /** Three digits, a range such as `4XX`, or `default`. A lone success is `2XX`. */
  readonly status: string;
  /** The status under which the spec declares it. */
  readonly declaredAs: string;
  /** Empty when there is no body. */
  readonly contents: readonly ResponseContent[];
  readonly headers: readonly ResponseHeader[];
  /** A 204 in its place is read as `null`. */
  readonly isNullable?: boolean;
}

export type ResponseContent = {
  /** With the parameters that tell it from another, such as a version. */
  readonly type: string;
  readonly shape: Shape;
  /** The declared charset, unless it is UTF-8. */
  readonly charset?: string;
} & (
  | { readonly kind: "json"; readonly allowsString: boolean }
  | { readonly kind: "jsonOrText" | "text" | "blob" | "anyBody" | "lines" }
  | { readonly kind: "events"; readonly data: "text" | "json" | "either" }
);

export interface ResponseHeader {
  readonly name: string;
  readonly at: Place;
  readonly doc: Doc | undefined;
  readonly shape: Shape;
  readonly reading: "string" | "number" | "bigint" | "boolean" | "json";
  /** For a list: what stands between its items. */
  readonly separator: string | undefined;
}

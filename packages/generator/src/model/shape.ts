import type { Place } from "../diagnostics/findings.js";
import type { Constraint, Doc, EnumLabel, JsonType } from "../normalize/schema.js";

export type Tag = string | number | boolean;

/** What a value looks like. Its type and its check are both printed from this, so they cannot disagree. */
export type Shape =
  | { readonly kind: "unknown" }
  | { readonly kind: "never" }
  | { readonly kind: "null" }
  | { readonly kind: "boolean" }
  | BinaryShape
  | StringShape
  | NumberShape
  | EnumShape
  | ArrayShape
  | ObjectShape
  | BrandShape
  | TaggedShape
  | { readonly kind: "ref"; readonly name: string }
  | { readonly kind: "nullable"; readonly base: Shape }
  | UnionShape
  | { readonly kind: "intersection"; readonly members: readonly Shape[] }
  | { readonly kind: "refined"; readonly base: Shape; readonly rules: readonly Rule[] };

export interface UnionShape {
  readonly kind: "union";
  readonly members: readonly Shape[];
  readonly exclusive: boolean;
  /** A `oneOf` whose members `--open` lets overlap. The server still takes only a value that fits one. */
  readonly wasExclusive?: boolean;
}

/** `contentEncoding` and `contentMediaType`. */
export interface Content {
  readonly encoding: string | undefined;
  readonly mediaType: string | undefined;
}

export interface BinaryShape {
  readonly kind: "binary";
  /** It holds one of these, if the spec says. */
  readonly contents?: readonly Content[] | undefined;
}

export interface StringShape {
  readonly kind: "string";
  /** One of the formats that the runtime knows. */
  readonly format: string | undefined;
  /** Under `--dates`: it is text in JSON, and a `Date` in the program. */
  readonly isDate?: boolean;
  readonly contents?: BinaryShape["contents"];
  readonly constraints: readonly Constraint[];
}

export interface NumberShape {
  readonly kind: "number";
  readonly type: "number" | "integer" | "int32" | "bigint";
  readonly constraints: readonly Constraint[];
}

export interface EnumShape {
  readonly kind: "enum";
  /** JSON values other than `null`. */
  readonly values: readonly unknown[];
  /** `declared`: the spec allows any other value. `unlisted`: other values can be received, but not written. */
  readonly open: false | "declared" | "unlisted";
  /** A `const`, which nothing opens. */
  readonly constant?: boolean;
  /** The values stand beside a plain string in an `anyOf`, so a server takes any other too. */
  readonly suggested?: boolean;
  /** The names and descriptions of values. They do not bear on the type or the check. */
  readonly labels?: readonly EnumLabel[];
}

export interface ArrayShape {
  readonly kind: "array";
  readonly prefix: readonly Shape[];
  /** How many items of the prefix have to be there. */
  readonly required: number;
  /** The items after the prefix. */
  readonly items: Shape;
  readonly constraints: readonly Constraint[];
}

export interface Property {
  readonly name: string;
  readonly at: Place;
  readonly shape: Shape;
  readonly required: boolean;
  /** Only `required` names it, so the patterns or the rest say what it holds. */
  readonly undeclared?: boolean;
  /** Only `--nullable-optionals` lets it be `null`. */
  readonly nullMeansAbsent?: boolean;
  readonly access: "read" | "write" | undefined;
  readonly doc: Doc | undefined;
}

export interface ObjectShape {
  readonly kind: "object";
  readonly properties: readonly Property[];
  /** `prefix` is given when the pattern only asks for one, and the type can say so. */
  readonly patterns: readonly { readonly source: string; readonly prefix: string | undefined; readonly shape: Shape }[];
  /** The other properties, when the type has an index signature for them. */
  readonly rest: Shape | undefined;
  /** `additionalProperties: false`. */
  readonly closed: boolean;
  /** The `readOnly` or `writeOnly` properties that this type omits. A closed object still accepts them. */
  readonly tolerated: readonly string[];
  /** `propertyNames`, and how far the type can say it. */
  readonly keys:
    | { readonly shape: Shape; readonly typed: "brand" | "enum" | false; readonly numeric: boolean }
    | undefined;
  readonly constraints: readonly Constraint[];
}

/** In a finished model this is only ever the whole shape of the brand's own entry; its uses are references. */
export interface BrandShape {
  readonly kind: "brand";
  readonly name: string;
  /** The brands that this one is a subtype of. */
  readonly parents: readonly string[];
  /** Its type takes a plain value too. */
  readonly soft: boolean;
  readonly base: Shape;
}

export interface Variant {
  readonly tags: readonly Tag[];
  readonly shape: Shape;
  /** The shape's own type allows other tags, so the union has to add these. */
  readonly narrowed: boolean;
}

export interface TaggedShape {
  readonly kind: "tagged";
  readonly property: string;
  readonly variants: readonly Variant[];
  /** `defaultMapping`: takes absent and unmapped tags. */
  readonly fallback: Shape | undefined;
  /** What every variant has besides its tag, as far as that is known. */
  readonly common: Shape | undefined;
  /** A tag that is not listed is a variant too. */
  readonly open: boolean;
}

/** A test that types cannot say. `X.is` and `X.parse` apply it, and the client does not. */
export type Rule =
  | { readonly kind: "also" | "not"; readonly shape: Shape }
  | { readonly kind: "when"; readonly type: JsonType; readonly shape: Shape }
  | { readonly kind: "given"; readonly property: string; readonly shape: Shape }
  | { readonly kind: "if"; readonly test: Shape; readonly shape: Shape; readonly otherwise: Shape }
  | { readonly kind: "contains"; readonly shape: Shape; readonly min: number; readonly max: number | undefined }
  | {
      readonly kind: "unevaluatedProperties" | "unevaluatedItems";
      readonly shape: Shape;
      readonly by: readonly Coverage[];
    };

/** Members of a value that count as evaluated, when it passes `when`, fails `unless` and has `given`. */
export interface Coverage {
  readonly when: readonly Shape[];
  readonly unless: readonly Shape[];
  readonly given: readonly string[];
  readonly all: boolean;
  readonly names: readonly string[];
  readonly patterns: readonly string[];
  readonly prefix: number;
  readonly contains: Shape | undefined;
}

export const NONE: readonly never[] = [];
export const UNKNOWN: Shape = { kind: "unknown" };
export const NEVER: Shape = { kind: "never" };
export const NULL: Shape = { kind: "null" };
export const BOOLEAN: Shape = { kind: "boolean" };
export const BINARY: BinaryShape = { kind: "binary" };
export const STRING: StringShape = { kind: "string", format: undefined, constraints: NONE };
export const ANY_OBJECT: ObjectShape = {
  kind: "object",
  properties: NONE,
  patterns: NONE,
  rest: UNKNOWN,
  closed: false,
  tolerated: NONE,
  keys: undefined,
  constraints: NONE,
};

export function isTag(value: unknown): value is Tag {
  return typeof value === "string" || typeof value === "number" || typeof value === "boolean";
}

import type { Place } from "../diagnostics/findings.js";

export type JsonType = "string" | "number" | "integer" | "boolean" | "array" | "object" | "null";

export interface Doc {
  readonly text: string | undefined;
  readonly deprecated: boolean;
  readonly default: unknown;
}

/** What a spec says about one value of an enum. */
export interface EnumLabel {
  readonly value: unknown;
  readonly name: string | undefined;
  readonly text: string | undefined;
  readonly deprecated: boolean;
}

/** The type that each numeric keyword applies to. */
export const LIMITS = {
  minimum: "number",
  maximum: "number",
  exclusiveMinimum: "number",
  exclusiveMaximum: "number",
  multipleOf: "number",
  minLength: "string",
  maxLength: "string",
  minItems: "array",
  maxItems: "array",
  minProperties: "object",
  maxProperties: "object",
} as const;

export type Constraint =
  | { readonly keyword: keyof typeof LIMITS; readonly value: number }
  | { readonly keyword: "pattern"; readonly value: string }
  | { readonly keyword: "uniqueItems"; readonly value: true };

export function subjectOf({ keyword }: Constraint): JsonType {
  return keyword === "pattern" ? "string" : keyword === "uniqueItems" ? "array" : LIMITS[keyword];
}

/** A schema that references lead to. */
export interface Definition {
  readonly at: Place;
  /** Its key or its file's name. A discriminator uses this as the tag of last resort. */
  readonly key: string;
  /** A longer name, for when another definition has the same key. */
  readonly qualifiedKey: string | undefined;
  /**
   * `component`: the document names it. `derived`: we do, because it lives elsewhere.
   * `inline`: a plain value inside another schema, which is written out wherever it is used.
   */
  readonly origin: "component" | "derived" | "inline";
  /** The generic schema, of which this is a copy with its dynamic anchors bound. */
  readonly generic?: Definition;
  schema: Schema;
}

export interface Discriminator {
  readonly at: Place;
  readonly property: string;
  readonly mapping: ReadonlyMap<string, Definition>;
  readonly fallback: Definition | undefined;
}

export interface Choice {
  readonly members: readonly Schema[];
  /** `oneOf` rather than `anyOf`. */
  readonly exclusive: boolean;
}

/** The keywords that can only narrow a value by a test of its own. */
export interface Conditions {
  not?: Schema;
  if?: Schema;
  then?: Schema;
  else?: Schema;
  contains?: { readonly schema: Schema; readonly min: number; readonly max: number | undefined };
  dependents?: (readonly [property: string, schema: Schema])[];
  unevaluatedProperties?: Schema;
  unevaluatedItems?: Schema;
}

/** JSON Schema 2020-12 with its references resolved. A class, so that every schema has one layout. */
export class Schema {
  readonly at: Place;
  /** The object of the document that this was read from, if there is one. */
  source: object | undefined;
  doc: Doc | undefined;
  ref: Definition | undefined;
  /** Empty for the schema `false`. */
  types: readonly JsonType[] | undefined;
  /**
   * True when `type` is written beside a `$ref` or a composition. If they conflict, the referenced or composed schemas
   * win.
   */
  typesAreHint = false;
  /** `always`: the keyword `nullable`, which no other schema can take back. `here`: "this, or null". */
  nullable: "always" | "here" | undefined;
  values: readonly unknown[] | undefined;
  labels: readonly EnumLabel[] | undefined;
  openValues = false;
  /** True when the value comes from `const`, which, unlike an `enum`, is not expected to gain values. */
  isConstant = false;
  format: string | undefined;
  constraints: Constraint[] | undefined;
  properties: Map<string, Schema> | undefined;
  required: string[] | undefined;
  additionalProperties: Schema | undefined;
  patternProperties: Map<string, Schema> | undefined;
  propertyNames: Schema | undefined;
  prefixItems: readonly Schema[] | undefined;
  items: Schema | undefined;
  allOf: readonly Schema[] | undefined;
  choices: Choice[] | undefined;
  conditions: Conditions | undefined;
  discriminator: Discriminator | undefined;
  /** `x-discriminator-value`. */
  tag: string | undefined;
  /** `true` stands for the name of the schema. */
  brand: string | true | undefined;
  /** False when the brand is to take none of this place's constraints. */
  brandChecks = true;
  /** `x-brand-soft`. */
  brandIsSoft = false;
  access: "read" | "write" | undefined;
  contentEncoding: string | undefined;
  contentMediaType: string | undefined;
  /** For a string that holds JSON: what that JSON is. */
  contentSchema: Schema | undefined;
  /** True for the decoded JSON of such a string. It replaces what other schemas say about the string. */
  decoded = false;
  /** True if it is known to hold no other schema and no constraint. */
  readonly isSlim: boolean = false;

  constructor(at: Place) {
    this.at = at;
  }
}

/** The fields that a scalar usually has. It inherits the defaults of the others, until a brand or a label sets one. */
class SlimSchema {
  readonly at: Place;
  source: object | undefined;
  doc: Doc | undefined;
  types: readonly JsonType[] | undefined;
  format: string | undefined;
  nullable: Schema["nullable"];
  values: readonly unknown[] | undefined;

  constructor(at: Place) {
    this.at = at;
  }
}
Object.setPrototypeOf(SlimSchema.prototype, schemaWith("", { isSlim: true }));

/** Like `new Schema(at)`, in a quarter of the memory. Nine in ten schemas of a large spec are scalars. */
export function slimSchema(at: Place): Schema {
  return new SlimSchema(at) as Schema;
}

export function schemaWith(at: Place, fields: Partial<Schema>): Schema {
  return Object.assign(new Schema(at), fields);
}

export function referenceTo(definition: Definition): Schema {
  return schemaWith(definition.at, { ref: definition });
}

/** The members of every `oneOf` and `anyOf` that the schemas have. */
export function membersOf(schemas: readonly Schema[]): Schema[] {
  if (!schemas.some(({ choices }) => choices)) return [];
  return schemas.flatMap(({ choices = [] }) => choices.flatMap(({ members }) => members));
}

// The names of the formats and numeric limits that a check can apply, and the keywords that an issue can name.

export type Format =
  | "byte"
  | "date"
  | "date-time"
  | "duration"
  | "email"
  | "hostname"
  | "ipv4"
  | "ipv6"
  | "json-pointer"
  | "regex"
  | "time"
  | "uri"
  | "uri-reference"
  | "uuid";

export type Limit =
  | "minimum"
  | "maximum"
  | `${"min" | "max"}${"Length" | "Items" | "Properties"}`
  | "exclusiveMinimum"
  | "exclusiveMaximum"
  | "multipleOf";

/** What each keyword wanted. All of it comes from the spec, and none from the value, which may hold a secret. */
export interface KeywordValues extends Record<Limit | "minContains" | "maxContains", number> {
  type: "string" | "number" | "integer" | "bigint" | "boolean" | "null" | "object" | "array" | "Blob" | "Date";
  required: true;
  /** Also stands for `const` and for a discriminator's values. A bigint is given as its digits, so that JSON can hold it. */
  enum: readonly unknown[];
  format: string;
  pattern: string;
  uniqueItems: true;
  additionalProperties: false;
  /** How many members may match. */
  oneOf: 1;
  /** Also stands for a schema that no value meets, such as `false`. */
  not: true;
}

/** The keyword that a value failed, and what it wanted. A `switch` on `keyword` narrows `value`. */
export type Expected = {
  [Keyword in keyof KeywordValues]: { readonly keyword: Keyword; readonly value: KeywordValues[Keyword] };
}[keyof KeywordValues];

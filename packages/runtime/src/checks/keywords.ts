// The names of the formats and numeric limits that a check can apply.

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

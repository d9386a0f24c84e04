/// <reference lib="es2022" />
// A copy of this source is compiled with the user's own settings. So it asks for its library itself, has no syntax
// past ES2017 that a compiler cannot lower, and compares `success` with `true`, which narrows without `strict` too.

// What generated code imports. It is no API for hand-written code.
export type { FetchClient } from "./adapters/openapi-fetch.js";
export * from "./adapters/query.js";
export * from "./adapters/query-keys.js";
export { type Brand, type BrandedEnum, type BrandModel, brand, brandedEnum, type SoftBrand } from "./brand.js";
export * from "./brand-from-string.js";
export * from "./checks/bigint-enums.js";
export * from "./checks/constraints.js";
export { type Context, expected, fully, type Key, type Keywords } from "./checks/context.js";
export { asSent, dateTime, dateTimeText } from "./checks/dates.js";
export * from "./checks/formats.js";
export { linear } from "./checks/linear-patterns.js";
export * from "./checks/objects-and-arrays.js";
export * from "./checks/one-of-any-of.js";
export * from "./checks/optional-and-nullable.js";
export * from "./checks/unevaluated.js";
export * from "./checks/values.js";
export * from "./client/dates.js";
export * from "./client/index.js";
export { omitNulls } from "./client/omit-nulls.js";
export { sharedHeaders } from "./client/shared-headers.js";
export type { UnknownTag, Unlisted } from "./match.js";
export { type Enum, enumeration, type Model, model, type Union, union, withNamed } from "./model.js";
export * from "./pages/index.js";
export type { DataOf, ErrorOf, Result } from "./result.js";
export type { Empty, Inherited } from "./types.js";

export { type Brand, type BrandModel, defineBrand } from "./brand.js";
export type { Issue } from "./checks/context.js";
export type { ApiError, Client, Middleware, RequestOptions, RetryOptions, Stream } from "./client/index.js";
export { type Serializable, serializable } from "./client/serializable.js";
export { assertNever, match, type UnknownTag, type Unlisted } from "./match.js";
export type { Model } from "./model.js";
export { type DataOf, type ErrorOf, err, flatMap, map, mapError, ok, type Result, unwrap, unwrapOr } from "./result.js";
export { withMessages } from "./with-messages.js";

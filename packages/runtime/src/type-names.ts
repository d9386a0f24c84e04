// A declaration file can only hold a type that has a name, so a client exports each type that inference can reach.
// The `$` keeps these apart from the spec's names, and from the user's own where a module re-exports the client.
export type { FetchClient as $FetchClient } from "./adapters/openapi-fetch.js";
export type {
  CallOptions as $CallOptions,
  ChangedArgs as $ChangedArgs,
  InfiniteData as $InfiniteData,
  InfiniteOptions as $InfiniteOptions,
  InfiniteParam as $InfiniteParam,
  MutationOptions as $MutationOptions,
  QueryError as $QueryError,
  QueryFilter as $QueryFilter,
  QueryOptions as $QueryOptions,
} from "./adapters/query.js";
export type {
  QueryKey as $QueryKey,
  Skipped as $Skipped,
  SkipToken as $SkipToken,
  SomeArgs as $SomeArgs,
} from "./adapters/query-keys.js";
export type {
  Brand as $Brand,
  BrandedEnum as $BrandedEnum,
  BrandModel as $BrandModel,
  SoftBrand as $SoftBrand,
} from "./brand.js";
export type { Issue as $Issue } from "./checks/context.js";
export type { Expected as $Expected } from "./checks/keywords.js";
export type { Deferred as $Deferred } from "./checks/objects-and-arrays.js";
export type { NativeFile as $NativeFile } from "./client/native-files.js";
export type {
  Client as $Client,
  ClientOptions as $ClientOptions,
  Credential as $Credential,
  HeaderValues as $HeaderValues,
  Login as $Login,
  Middleware as $Middleware,
  NextOptions as $NextOptions,
  RequestOptions as $RequestOptions,
  RetryOptions as $RetryOptions,
} from "./client/options.js";
export type {
  AbortedError as $AbortedError,
  ApiError as $ApiError,
  Bytes as $Bytes,
  DeclaredError as $DeclaredError,
  DeclaredErrorWithHeaders as $DeclaredErrorWithHeaders,
  Failure as $Failure,
  HttpError as $HttpError,
  InvalidRequestError as $InvalidRequestError,
  InvalidResponseError as $InvalidResponseError,
  NetworkError as $NetworkError,
  Status as $Status,
  Stream as $Stream,
  StreamError as $StreamError,
  Succeeded as $Succeeded,
  SucceededWithHeaders as $SucceededWithHeaders,
  Success as $Success,
  TimeoutError as $TimeoutError,
  UnexpectedStatusError as $UnexpectedStatusError,
} from "./client/result-types.js";
export type { Serializable as $Serializable } from "./client/serializable.js";
export type {
  EnumMatch as $EnumMatch,
  EnumValue as $EnumValue,
  Tag as $Tag,
  UnionMatch as $UnionMatch,
  UnknownTag as $UnknownTag,
  Unlisted as $Unlisted,
} from "./match.js";
export type { Enum as $Enum, Model as $Model, Union as $Union } from "./model.js";
export type { PageParam as $PageParam, PagePosition as $PagePosition } from "./pages/pager.js";
export type { DataOf as $DataOf, Err as $Err, ErrorOf as $ErrorOf, Ok as $Ok, Result as $Result } from "./result.js";
export type { Empty as $Empty, Inherited as $Inherited } from "./types.js";

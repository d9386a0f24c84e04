export { body, cookies, headers, query, querystring } from "./argument-writers.js";
export { apiKeyInCookie, apiKeyInHeader, apiKeyInQuery, basic, bearer, httpAuth, security } from "./auth.js";
export { call } from "./call.js";
export { exact } from "./exact-integers.js";
export { formBody, formQuery, jsonQuery, textQuery } from "./forms.js";
export { jsonLines } from "./json-lines.js";
export { multipartBody } from "./multipart.js";
export { styledParts } from "./multipart-fields.js";
export type { NativeFile } from "./native-files.js";
export type { Client, ClientOptions, Credential, Login, Middleware, RequestOptions, RetryOptions } from "./options.js";
export {
  allowReserved,
  asJson,
  commaDelimited,
  deepObject,
  form,
  joined,
  label,
  labelExploded,
  matrix,
  matrixExploded,
  nested,
  pipeDelimited,
  segments,
  simple,
  simpleExploded,
  spaceDelimited,
  tabDelimited,
  verbatim,
} from "./parameter-styles.js";
export { bodyByType, inCharset, jsonBody, linesBody, rawBody } from "./request-bodies.js";
export { header, withHeaders } from "./response-headers.js";
export {
  anyBody,
  anyJson,
  blob,
  byType,
  empty,
  fromCharset,
  json,
  jsonOrText,
  nullIfNoContent,
  text,
} from "./response-readers.js";
export type { ApiError, Bytes, Failure, HttpError, Status, Stream, Success } from "./result-types.js";
export { formScalar, simpleScalar } from "./scalar-styles.js";
export { events } from "./server-sent-events.js";
export { createClient, listedVariables, server, serverUrl } from "./servers.js";

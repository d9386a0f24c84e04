export { apiKeyInCookie, apiKeyInHeader, apiKeyInQuery, basic, bearer, httpAuth, security } from "./auth.js";
export { bodyByType, inCharset, jsonBody, linesBody, rawBody } from "./bodies.js";
export { call } from "./call.js";
export { events } from "./events.js";
export { exact } from "./exact.js";
export { formBody, formQuery, jsonQuery, textQuery } from "./forms.js";
export { jsonLines } from "./json-lines.js";
export { multipartBody } from "./multipart.js";
export { styledParts } from "./multipart-fields.js";
export type { NativeFile } from "./native-files.js";
export type { Client, ClientOptions, Credential, Login, Middleware, RequestOptions, RetryOptions } from "./options.js";
export type { ApiError, Bytes, Failure, HttpError, Status, Stream, Success } from "./outcomes.js";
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
} from "./readers.js";
export { header, withHeaders } from "./response-headers.js";
export { formScalar, simpleScalar } from "./scalars.js";
export { createClient, listedVariables, server, serverUrl } from "./servers.js";
export { body, cookies, headers, query, querystring } from "./writers.js";

export { apiKeyInCookie, apiKeyInHeader, apiKeyInQuery, basic, bearer, httpAuth, security } from "./auth.js";
export { bodyByType, jsonBody, linesBody, rawBody } from "./bodies.js";
export { call } from "./call.js";
export { events } from "./events.js";
export { exact } from "./exact.js";
export { formBody, formQuery, jsonQuery, textQuery } from "./forms.js";
export { jsonLines } from "./json-lines.js";
export { multipartBody, styledParts } from "./multipart.js";
export type { Client, ClientOptions, Credential, Login, Middleware, RequestOptions, RetryOptions } from "./options.js";
export type { ApiError, Bytes, Failure, HttpError, Status, Stream, Success } from "./outcomes.js";
export { anyBody, anyJson, blob, byType, empty, json, jsonOrText, text } from "./readers.js";
export { header, withHeaders } from "./response-headers.js";
export { formScalar, simpleScalar } from "./scalars.js";
export { createClient, server, serverUrl } from "./servers.js";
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
  pipeDelimited,
  segments,
  simple,
  simpleExploded,
  spaceDelimited,
  tabDelimited,
  verbatim,
} from "./styles.js";
export { body, cookies, headers, query, querystring } from "./writers.js";

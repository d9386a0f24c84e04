// An example of each rule. A test fails when a code has no row here.
import type { SpecOptions } from "../../packages/generator/src/options/index.js";
import type { DocumentParts } from "../support/index.js";
import {
  BOTH,
  CAT,
  DEPLOYED,
  DOG,
  gets,
  INTEGER,
  json,
  LEFTOVER,
  object,
  ref,
  SAFE,
  SOFT,
  SOURCE,
  STRING,
  sends,
  variant,
} from "./spec-parts.js";

const ID = { ...STRING, "x-brand": "Id" };
const closed = (properties: object, ...required: string[]) => ({
  ...object(properties, ...required),
  additionalProperties: false,
});
const media = (contentMediaType: string) => ({ ...STRING, contentEncoding: "base64", contentMediaType });
const toldApartBy = (propertyName: string) => ({
  oneOf: ["a", "b"].map((tag) => object({ kind: { const: tag }, type: { const: tag } }, "kind", "type")),
  discriminator: { propertyName },
});

/** A schema's change, with its verdict in a request and in a response. */
// biome-ignore format: a row to a line
export const SCHEMA_ROWS: [code: string, before: object, after: object, request: string, response: string, options?: SpecOptions][] = [
  ["type-changed", STRING, INTEGER, BOTH, BOTH],
  ["type-widened", { enum: ["a"] }, STRING, SAFE, BOTH],
  ["type-narrowed", {}, STRING, BOTH, SAFE],
  ["type-changed", { type: "array", items: STRING }, { type: "array", items: INTEGER }, BOTH, BOTH],
  ["type-changed", { additionalProperties: STRING }, { additionalProperties: INTEGER }, BOTH, BOTH],
  ["fractions-allowed", INTEGER, { type: "number" }, SAFE, DEPLOYED],
  ["null-added", STRING, { type: ["string", "null"] }, SAFE, BOTH],
  ["null-removed", { type: ["string", "null"] }, STRING, BOTH, SAFE],
  ["property-added", object({ a: STRING }), object({ a: STRING, b: STRING }), SAFE, SAFE],
  ["required-property-added", object({ a: STRING }), object({ a: STRING, b: STRING }, "b"), BOTH, SAFE],
  ["property-removed", object({ a: STRING, b: STRING }), object({ a: STRING }), SOURCE, SOURCE],
  ["required-property-removed", object({ a: STRING, b: STRING }, "b"), object({ a: STRING }), SOURCE, BOTH],
  ["property-required", object({ a: STRING }), object({ a: STRING }, "a"), BOTH, SAFE],
  ["property-optional", object({ a: STRING }, "a"), object({ a: STRING }), SAFE, BOTH],
  ["object-closed", object({ a: STRING }), { ...object({ a: STRING }), additionalProperties: false }, "warning", SAFE],
  ["enum-value-added", { enum: ["a", "b"] }, { enum: ["a", "b", "c"] }, SAFE, BOTH],
  ["enum-value-removed", { enum: ["a", "b", "c"] }, { enum: ["a", "b"] }, BOTH, LEFTOVER],
  ["open-enum-changed", { ...STRING, "x-extensible-enum": ["a"] }, { ...STRING, "x-extensible-enum": ["a", "b"] }, SAFE, SAFE],
  ["variant-added", { oneOf: [DOG, CAT] }, { oneOf: [variant("fish"), CAT, DOG] }, SAFE, BOTH],
  ["variant-added", STRING, { oneOf: [INTEGER, STRING] }, SAFE, BOTH],
  ["variant-added", { oneOf: [DOG, CAT] }, { oneOf: [DOG, CAT, STRING] }, SAFE, BOTH],
  ["variant-removed", { oneOf: [DOG, CAT, variant("fish")] }, { oneOf: [DOG, CAT] }, BOTH, LEFTOVER],
  ["tag-changed", { oneOf: [DOG, CAT] }, { oneOf: [variant("hound", { bark: STRING }), CAT] }, BOTH, BOTH],
  ["brand-added", STRING, { ...STRING, "x-brand": "Id" }, SOURCE, SAFE],
  ["soft-brand-added", STRING, SOFT, LEFTOVER, SAFE],
  ["soft-brand-removed", object({ a: SOFT, b: SOFT }), object({ a: SOFT, b: STRING }), SAFE, SAFE],
  ["brand-hardened", SOFT, { ...STRING, "x-brand": "Id" }, SOURCE, SAFE],
  ["brand-softened", { ...STRING, "x-brand": "Id" }, SOFT, SAFE, SAFE],
  ["brand-changed", SOFT, { ...SOFT, "x-brand": "Key" }, SOURCE, SOURCE],
  ["brand-changed", { ...STRING, "x-brand": "Id" }, { ...STRING, "x-brand": "Key" }, SOURCE, SOURCE],
  ["brand-check-loosened", { ...STRING, "x-brand": "Id", maxLength: 3 }, { ...STRING, "x-brand": "Id", maxLength: 4 }, SAFE, DEPLOYED],
  ["constraint-loosened", { ...STRING, maxLength: 3 }, { ...STRING, maxLength: 4 }, SAFE, SAFE],
  ["constraint-tightened", { ...INTEGER, minimum: 0 }, { ...INTEGER, exclusiveMinimum: 0 }, DEPLOYED, SAFE],
  ["constraint-tightened", STRING, { ...STRING, format: "uuid" }, DEPLOYED, SAFE],
  ["constraint-changed", { ...STRING, pattern: "a" }, { ...STRING, pattern: "b" }, DEPLOYED, SAFE],
  ["constraint-changed", { ...STRING, not: { const: "a" } }, { ...STRING, not: { const: "b" } }, DEPLOYED, SAFE],
  ["rule-changed", { anyOf: [{ ...STRING, pattern: "a" }, { ...STRING, pattern: "b" }] }, { oneOf: [{ ...STRING, pattern: "a" }, { ...STRING, pattern: "b" }] }, "warning", SAFE],
  ["fractions-refused", { type: "number" }, INTEGER, DEPLOYED, SAFE],
  ["bigint-changed", INTEGER, { ...INTEGER, format: "int64" }, SOURCE, SOURCE, { int64: "bigint" }],
  ["date-added", STRING, { ...STRING, format: "date-time" }, BOTH, SOURCE, { dates: true }],
  ["date-removed", { ...STRING, format: "date-time" }, STRING, SOURCE, BOTH, { dates: true }],
  ["property-refused", closed({ a: STRING, b: STRING }), closed({ a: STRING }), BOTH, SOURCE],
  ["required-property-refused", closed({ a: STRING, b: STRING }, "b"), closed({ a: STRING }), BOTH, BOTH],
  ["object-opened", closed({ a: STRING }), object({ a: STRING }), SAFE, SAFE],
  ["default-changed", { ...STRING, default: "a" }, { ...STRING, default: "b" }, "warning", SAFE],
  ["open-enum-value-removed", { ...STRING, "x-extensible-enum": ["a", "b"] }, { ...STRING, "x-extensible-enum": ["a"] }, DEPLOYED, SAFE],
  ["variant-merged", { anyOf: [{ ...STRING, maxLength: 9 }, { ...STRING, maxLength: 3 }, INTEGER] }, { anyOf: [{ ...STRING, maxLength: 9 }, INTEGER] }, SAFE, LEFTOVER],
  ["variants-overlap", { anyOf: [INTEGER, { type: "number", minimum: 0 }] }, { oneOf: [INTEGER, { type: "number", minimum: 0 }] }, DEPLOYED, SAFE],
  ["brand-removed", object({ a: ID, b: ID }), object({ a: ID, b: STRING }), SAFE, SOURCE],
  ["brand-check-tightened", { ...ID, maxLength: 4 }, { ...ID, maxLength: 3 }, DEPLOYED, SAFE],
  ["brand-check-changed", { ...ID, pattern: "a" }, { ...ID, pattern: "b" }, DEPLOYED, DEPLOYED],
  ["content-narrowed", media("image/*"), media("image/png"), DEPLOYED, SAFE],
  ["content-widened", media("image/png"), media("image/*"), SAFE, DEPLOYED],
  ["content-changed", media("image/png"), media("image/gif"), DEPLOYED, DEPLOYED],
  ["discriminator-changed", toldApartBy("kind"), toldApartBy("type"), BOTH, BOTH],
];

export const OK = { 200: json(STRING) };
export const query = (rest = {}) => ({ parameters: [{ name: "q", in: "query", schema: STRING, ...rest }] });
const list = { type: "array", items: STRING };
const comesAs = (...types: string[]) => ({
  responses: { 200: { description: "", content: Object.fromEntries(types.map((type) => [type, { schema: STRING }])) } },
});
const header = (name: string) => ({ responses: { 200: { ...json(STRING), headers: { [name]: { schema: STRING } } } } });

/** The fields of an operation, and each change as its subject, code and verdict. */
// biome-ignore format: a row to a line
export const OPERATION_ROWS: [before: object, after: object, ...wanted: string[]][] = [
  [{}, { operationId: "other" }, `op operation-renamed ${SOURCE}`],
  [{}, { deprecated: true }, "op deprecated warning"],
  [{}, { description: "New words", tags: ["a"] }],
  [{}, query(), "op query.q parameter-added safe"],
  [{}, query({ required: true }), `op query.q required-parameter-added ${BOTH}`],
  [query(), {}, `op query.q parameter-removed ${SOURCE}`],
  [query(), query({ required: true }), `op query.q parameter-required ${BOTH}`],
  [query(), query({ in: "header" }), `op query.q parameter-moved ${BOTH}`],
  [query(), query({ explode: false })],
  [query({ schema: list }), query({ schema: list, explode: false }), `op query.q serialization-changed ${DEPLOYED}`],
  [{}, { requestBody: { ...json(STRING), required: true } }, `op body body-required ${BOTH}`],
  [{ requestBody: json(STRING) }, { requestBody: { content: { "text/plain": {} } } }, `op body request-media-removed ${BOTH}`, "op body request-media-added safe"],
  [{}, { responses: { 201: json(STRING) } }, "op response 200 status-changed warning"],
  [{}, { responses: { ...OK, 404: json(STRING) } }, "op response 404 status-added warning"],
  [{ responses: { ...OK, 404: json(STRING) } }, {}, `op response 404 status-removed ${LEFTOVER}`],
  [{ responses: { ...OK, 201: json(STRING) } }, { responses: { ...OK, 201: json(STRING), 202: json(STRING) } }, `op response 202 success-status-added ${DEPLOYED}`],
  [{ responses: { ...OK, default: json(STRING) } }, { responses: { ...OK, default: json(STRING), 404: json(INTEGER) } }, `op response 404 body type-changed ${BOTH}`, "op response 404 covered-status-added safe"],
  [{}, { responses: { 204: { description: "" } } }, `op response 200 body response-media-removed ${BOTH}`, "op response 200 status-changed warning"],
  [{ responses: { 200: { ...json(STRING), headers: { ETag: { schema: STRING } } } } }, {}, `op response 200 headers.ETag header-removed ${SOURCE}`],
  [{}, { security: [{ key: [] }] }, `op security security-tightened ${DEPLOYED}`],
  [{ security: [{ key: [] }] }, { security: [{ token: [] }, { key: [] }] }, "op security security-loosened safe"],
  [{ security: [{}, { key: [] }] }, { security: [{ key: [] }] }, `op security security-tightened ${DEPLOYED}`],
  [{ security: [{ key: [] }] }, { security: [{}, { key: [] }] }, "op security security-loosened safe"],
  [{}, { servers: [{ url: "/v2" }] }, "op server server-changed warning"],
  [query({ required: true }), query(), "op query.q parameter-optional safe"],
  [{}, { requestBody: json(STRING) }, "op body body-added safe"],
  [{ requestBody: json(STRING) }, {}, `op body body-removed ${SOURCE}`],
  [{ requestBody: { ...json(STRING), required: true } }, { requestBody: json(STRING) }, "op body body-optional safe"],
  [{}, comesAs("application/json", "text/plain"), "op response 200 body response-media-added safe"],
  [{}, comesAs("application/hal+json"), "op response 200 body response-media-changed warning"],
  [comesAs("application/json", "text/plain"), {}, "op response 200 body spare-media-removed warning"],
  [{}, header("ETag"), "op response 200 headers.ETag header-added safe"],
  [header("ETag"), header("etag"), `op response 200 headers.ETag header-renamed ${SOURCE}`],
];

const schemes = (securitySchemes: object) => ({ components: { securitySchemes } });
const key = (name: string) => ({ type: "apiKey", in: "header", name });
const regions = (...values: string[]) => ({
  top: { servers: [{ url: "/{region}", variables: { region: { default: "eu", enum: values } } }] },
});
const at = (path: string, item: object) => ({ paths: { [path]: item } });
const byId = (name: string) => at(`/a/{${name}}`, { ...gets(STRING), ...query({ name, in: "path", required: true }) });
const named = (name: string) => ({ schemas: { [name]: DOG }, ...at("/a", gets(ref(name))) });
const TAGGED = { oneOf: [DOG, CAT] };
const UNTAGGED = { anyOf: [DOG, { ...CAT, required: [] }] };

/** Whole documents, and each change as its code and verdict. */
// biome-ignore format: a row to a line
export const DOCUMENT_ROWS: [wanted: string[], before: DocumentParts, after: DocumentParts, options?: SpecOptions][] = [
  [["operation-added safe"], at("/a", gets(STRING)), at("/a", { ...gets(STRING), ...sends(STRING) })],
  [[`operation-removed ${BOTH}`], at("/a", { ...gets(STRING), ...sends(STRING) }), at("/a", gets(STRING))],
  [[`operation-moved ${DEPLOYED}`], at("/a", gets(STRING)), at("/b", gets(STRING))],
  [[`parameter-renamed ${SOURCE}`], byId("a"), byId("b")],
  [["scheme-added safe"], {}, schemes({ a: key("K") })],
  [[`scheme-removed ${LEFTOVER}`], schemes({ a: key("K") }), {}],
  [[`scheme-renamed ${SOURCE}`], schemes({ a: key("K") }), schemes({ b: key("K") })],
  [[`scheme-changed ${DEPLOYED}`], schemes({ a: key("K") }), schemes({ a: key("L") })],
  [[`server-variable-removed ${SOURCE}`], regions("eu", "us"), regions("eu")],
  [["type-added safe"], {}, { schemas: { Dog: DOG } }],
  [[`type-removed ${LEFTOVER}`], { schemas: { Dog: DOG } }, {}],
  [[`type-renamed ${SOURCE}`], named("Dog"), named("Hound")],
  [[`value-name-changed ${SOURCE}`], { schemas: { Level: { enum: [0], "x-enumNames": ["Low"] } } }, { schemas: { Level: { enum: [0] } } }],
  [["open-variant-added safe"], at("/a", gets(TAGGED)), at("/a", gets({ oneOf: [DOG, CAT, variant("fish")] })), { open: true }],
  [[`property-required ${BOTH}`, "discriminator-added warning"], at("/a", sends(UNTAGGED)), at("/a", sends(TAGGED))],
  [["property-required safe", "discriminator-added safe"], at("/a", gets(UNTAGGED)), at("/a", gets(TAGGED))],
  [["discriminator-removed safe", "property-optional safe"], at("/a", sends(TAGGED)), at("/a", sends(UNTAGGED))],
  [[`discriminator-removed ${SOURCE}`, `property-optional ${BOTH}`], at("/a", gets(TAGGED)), at("/a", gets(UNTAGGED))],
];

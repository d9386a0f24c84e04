import { describe, expect, test, vi } from "vitest";
import { bigint } from "../../src/checks/values.js";
import * as $ from "../../src/client/index.js";
import type { Reader } from "../../src/client/operation.js";
import { dataOf, errorOf, isObject, isType, type Reply, reply, replyJson, serve } from "./loopback.js";

const JSON_TYPE = "application/json";
const isString = isType("string");
const isPet = isObject({ id: isType("number") });
const page = reply(200, "text/html", "<h1>Log in</h1>");

describe("the status", () => {
  const named =
    (name: string): Reader =>
    async () => ({ data: name });
  const responses = { 404: named("exact"), "4XX": named("range"), default: named("default") };

  test.each([
    [404, { kind: "http", body: "exact", message: "GET /x: status 404" }],
    [418, { kind: "http", body: "range" }],
    [503, { kind: "http", body: "default" }],
    [200, { kind: "unexpected-status", body: { a: 1 } }],
    [600, { kind: "unexpected-status" }],
  ])("%i picks the closest declared response", async (status, wanted) => {
    const { send } = await serve(replyJson(status, { a: 1 }));
    expect(errorOf(await send({ responses }))).toMatchObject({ status, ...wanted });
  });
});

describe("readers", () => {
  const either = $.byType({ "text/*": $.text(), [JSON_TYPE]: $.anyJson() });
  const latin1 = reply(200, "text/plain; charset=iso-8859-1", Buffer.from([0xe9]));

  test.each<[string, Reader, Reply, unknown]>([
    ["empty ignores a body", $.empty, replyJson(200, 1), undefined],
    ["json accepts a wrong type", $.json(isPet), reply(200, "text/html", '{"id":1}'), { id: 1 }],
    ["json falls back to plain text", $.anyJson(isString), reply(200, "text/plain", "12"), "12"],
    ["jsonOrText unquotes JSON", $.jsonOrText(isString), replyJson(200, "a"), "a"],
    ["jsonOrText leaves other types", $.jsonOrText(isString), reply(200, "text/csv", '"a"'), '"a"'],
    ["text honours the charset", $.text(), latin1, "é"],
    ["text survives an unknown charset", $.text(), reply(200, "text/plain; charset=x", "é"), "é"],
    ["text takes HTML where it is declared", $.text(isString, "text/*"), page, "<h1>Log in</h1>"],
    ["anyBody keeps broken JSON as text", $.anyBody, reply(200, JSON_TYPE, "{"), "{"],
    ["anyBody gives nothing for no body", $.anyBody, reply(204), undefined],
    ["anyBody gives bytes as a Blob", $.anyBody, reply(200, undefined, Buffer.from([0xff])), expect.any(Blob)],
    ["blob takes any file for octet-stream", $.blob("application/octet-stream"), page, expect.any(Blob)],
    ["byType knows the JSON family", either, reply(200, "application/hal+json", "1"), 1],
    ["byType falls back to the first", either, reply(200, "a/b", "1"), "1"],
  ])("%s", async (_, reader, answer, wanted) => {
    const { send } = await serve(answer);
    expect(dataOf(await send({ responses: { "2XX": reader } }))).toEqual(wanted);
  });

  test.each<[string, Reader, Reply, unknown]>([
    [
      'id: expected a number, got "x" (see brandwright verify)',
      $.json(isPet),
      replyJson(200, { id: "x" }),
      { id: "x" },
    ],
    ["body: expected an object, got nothing (see brandwright verify)", $.json(isPet), reply(200, JSON_TYPE), undefined],
    ["body: expected JSON, got malformed text", $.json(isPet), reply(200, JSON_TYPE, "{"), "{"],
    ["body: expected JSON, got text/html", $.anyJson(isString), page, "<h1>Log in</h1>"],
    ["body: expected text/csv, got text/html", $.text(isString, "text/csv"), page, "<h1>Log in</h1>"],
    ["body: expected image/png, got application/json", $.blob("image/png"), replyJson(200, {}), {}],
    ["body: expected text/event-stream, got application/json", $.events(), replyJson(200, {}), {}],
  ])("an invalid response says %s", async (summary, reader, answer, body) => {
    const { send } = await serve(answer);
    expect(errorOf(await send({ responses: { "2XX": reader } }))).toMatchObject({
      kind: "invalid-response",
      message: `GET /x: invalid 200 response: ${summary}`,
      body,
    });
  });
});

describe("validate", () => {
  const operation = { responses: { 200: $.json(isPet) } };

  test("warn reports and returns the data, even if the callback fails", async () => {
    const { send } = await serve(replyJson(200, { id: "x" }));
    const onInvalid = vi.fn(() => Promise.reject(new Error("full log")));
    expect(dataOf(await send(operation, {}, { validate: "warn", onInvalid }))).toEqual({ id: "x" });
    expect(onInvalid).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ kind: "invalid-response" }));
  });

  test("off runs no check, but takes no HTML page for data", async () => {
    const { send } = await serve(replyJson(200, 1), page);
    const check = vi.fn();
    expect(dataOf(await send({ responses: { 200: $.json(check) } }, {}, { validate: "off" }))).toBe(1);
    expect(check).not.toHaveBeenCalled();
    expect(errorOf(await send(operation, {}, { validate: "off" })).kind).toBe("invalid-response");
  });
});

describe("declared headers", () => {
  const reader = $.withHeaders($.empty, {
    "X-Rate": $.header("number"),
    "X-Ids": $.header("bigint", undefined, true),
    "X-On": $.header("boolean"),
    "X-Meta": $.header("json", isPet),
    "X Absent": $.header("string"),
  });

  test("are converted under their declared names, on successes and on errors", async () => {
    const sent = { "x-rate": "1.5", "x-ids": "1, 9007199254740993", "x-on": "False", "x-meta": '{"id":1}' };
    const headers = { "X-Rate": 1.5, "X-Ids": [1n, 9007199254740993n], "X-On": false, "X-Meta": { id: 1 } };
    const { send } = await serve(reply(200, undefined, "", sent), reply(429, undefined, "", sent));
    expect(await send({ responses: { 200: reader } })).toHaveProperty("headers", headers);
    expect(await send({ responses: { 429: reader } })).toHaveProperty("error.headers", headers);
  });

  test("make the response invalid if one is malformed", async () => {
    const { send } = await serve(reply(200, undefined, "", { "x-rate": "0x1" }));
    const { message } = errorOf(await send({ responses: { 200: reader } }));
    expect(message).toContain('headers.X-Rate: expected a number, got "0x1"');
  });
});

describe("exact", () => {
  test.each([
    ["7", 7n],
    ["-9007199254740993", -9007199254740993n],
    ["9007199254740993.00", 9007199254740993n],
    ["1.234567890123456789e18", 1234567890123456789n],
  ])("reads %s at the root and in an object, whatever validate says", async (token, id) => {
    const rest = String.raw`"note":"\"9007199254740993","score":1e20`;
    const { send } = await serve(reply(200, JSON_TYPE, token), reply(200, JSON_TYPE, `{${rest},"id":${token}}`));
    expect(dataOf(await send({ responses: { 200: $.json(bigint, $.exact) } }))).toBe(id);
    const responses = { 200: $.json(isObject({ id: bigint }), $.exact) };
    const data = dataOf(await send({ responses }, {}, { validate: "off" }));
    expect(data).toEqual({ id, note: '"9007199254740993', score: 1e20 });
  });

  test("sees a fraction that rounding has hidden", async () => {
    const { send } = await serve(reply(200, JSON_TYPE, "9007199254740993.5"));
    expect(errorOf(await send({ responses: { 200: $.json(bigint, $.exact) } })).kind).toBe("invalid-response");
  });
});

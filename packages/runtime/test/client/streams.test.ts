import { getEventListeners } from "node:events";
import { describe, expect, test } from "vitest";
import { bigint } from "../../src/checks/values.js";
import * as $ from "../../src/client/index.js";
import type { Reader } from "../../src/client/operation.js";
import { dataOf, errorOf, isObject, isType, type Reply, serve, trickle } from "./loopback.js";

const SSE = "text/event-stream";
const LINES = "application/jsonl";

async function open(reader: Reader, answer: Reply, options?: $.RequestOptions) {
  const { send, seen } = await serve(answer);
  const stream = dataOf(await send({ responses: { 200: reader } }, {}, {}, options)) as $.Stream<unknown>;
  return { stream, closed: () => expect.poll(() => seen[0]?.isClosed).toBe(true) };
}

async function collect(stream: $.Stream<unknown>): Promise<unknown[]> {
  const items: unknown[] = [];
  for await (const item of stream) items.push(item.success ? item.data : item.error.kind);
  return items;
}

describe("server-sent events", () => {
  const message = (data: unknown, rest?: object): object => ({ event: "message", data, ...rest });
  const euro = Buffer.from("data:€\n\n");

  test.each<[string, (string | Buffer)[], unknown[]]>([
    ["join data lines, with CRLF split across chunks", [": hi\r\ndata: a\r", "\ndata: b\r\n\r\n"], [message("a\nb")]],
    ["may end lines with CR, after a BOM", ["\ufeffdata:a\r\r"], [message("a")]],
    ["lose only one leading space", ["data:  a: b\n\n"], [message(" a: b")]],
    [
      "may be empty, and an unfinished one is dropped",
      ["data\n\ndata\ndata\n\ndata:x\n"],
      [message(""), message("\n")],
    ],
    ["forget the type of one without data", ["event: a\n\ndata: b\n\n"], [message("b")]],
    ["survive a character split across chunks", [euro.subarray(0, 6), euro.subarray(6)], [message("€")]],
    [
      "keep the last ID until it is reset",
      ["id: 1\nretry: 5\nevent: e\ndata: a\n\nid: \0\nretry: x\ndata: b\n\nid\ndata: c\n\n"],
      [message("a", { id: "1", retry: 5, event: "e" }), message("b", { id: "1" }), message("c")],
    ],
  ])("%s", async (_, chunks, wanted) => {
    const { stream } = await open($.events(undefined, "text"), trickle(SSE, chunks));
    expect(await collect(stream)).toEqual(wanted);
  });

  test("hold exact JSON, up to [DONE]", async () => {
    const reader = $.events(isObject({ data: isObject({ id: bigint }) }), "json", $.exact);
    const chunks = ['data: {"id":9007199254740993}\n\ndata: oops\n\ndata: [DONE]\n\n'];
    const { stream, closed } = await open(reader, trickle(SSE, chunks, "hang"));
    expect(await collect(stream)).toEqual([message({ id: 9007199254740993n }), "invalid-response"]);
    await closed();
  });

  test.each([
    ["string", "1"],
    ["number", 1],
  ] as const)("hold either text or JSON, as a check for a %s asks", async (type, data) => {
    const { stream } = await open($.events(isObject({ data: isType(type) }), "either"), trickle(SSE, ["data: 1\n\n"]));
    expect(await collect(stream)).toEqual([message(data)]);
  });
});

describe("JSON Lines", () => {
  test("go on after an invalid item, skip blank lines and need no last line end", async () => {
    const { stream } = await open($.jsonLines(isType("number")), trickle(LINES, ["1", '2\r\n\n"x"\n{\n', "3"]));
    expect(await collect(stream)).toEqual([12, "invalid-response", "invalid-response", 3]);
  });

  test("may be a sequence whose records span lines", async () => {
    const chunks = ['\x1e{\n  "a": 1\n}\n\x1e{"cut\x1e2\n'];
    const { stream } = await open($.jsonLines(), trickle("application/json-seq", chunks));
    expect(await collect(stream)).toEqual([{ a: 1 }, "invalid-response", 2]);
  });
});

describe("a stream", () => {
  const endless = trickle(LINES, ["1\n2\n"], "hang");

  test("ends with a failure when it breaks", async () => {
    const { stream } = await open($.jsonLines(), trickle(LINES, ["1\n", "2"], "cut"));
    expect(await collect(stream)).toEqual([1, "network"]);
  });

  test("may outlast the timeout, as long as no single wait does", async () => {
    const chunks = Array.from({ length: 60 }, () => "1\n");
    const { stream, closed } = await open($.jsonLines(), trickle(LINES, chunks, "hang"), { timeout: 500 });
    expect(await collect(stream)).toEqual([...chunks.map(Number), "timeout"]);
    await closed();
  });

  test("closes its connection and lets go of the signal when the loop is left", async () => {
    const { signal } = new AbortController();
    const { stream, closed } = await open($.jsonLines(), endless, { signal });
    for await (const _ of stream) break;
    await closed();
    expect(getEventListeners(signal, "abort")).toEqual([]);
  });

  test("closes at an abort even while nobody reads it, and then says so", async () => {
    const controller = new AbortController();
    const { stream, closed } = await open($.jsonLines(), endless, { signal: controller.signal });
    await stream[Symbol.asyncIterator]().next();
    controller.abort();
    await closed();
    expect(await collect(stream)).toEqual(["aborted"]);
  });

  test("is closed when a header makes its response invalid", async () => {
    const { send, seen } = await serve(endless);
    const reader = $.withHeaders($.jsonLines(), { "Content-Type": $.header("number") });
    expect(errorOf(await send({ responses: { 200: reader } })).kind).toBe("invalid-response");
    await expect.poll(() => seen[0]?.isClosed).toBe(true);
  });
});

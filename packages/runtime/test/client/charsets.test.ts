import { afterEach, describe, expect, test, vi } from "vitest";
import { decodeText, encodeUtf8 } from "../../src/client/charsets.js";
import * as $ from "../../src/client/index.js";
import { errorOf, reply, serve } from "./loopback.js";

afterEach(() => vi.unstubAllGlobals());

const bytes = (text: string): Uint8Array => Buffer.from(text, "latin1");

describe.each([true, false])("decoding (TextDecoder: %s)", (hasDecoder) => {
  test.each([
    ["text/plain", "\xc3\xa9\xf0\x9f\x98\x80\xff", "é😀\ufffd"],
    ["text/plain; charset=iso-8859-1", "\xef\xbb\xbf\xc3\xa9", "é"],
    ['text/csv; charset="Windows-1252"', "\x80\x93\xe9\x9f", "€“éŸ"],
    ["text/plain", "\xfe\xff\x00a\x20\xac", "a€"],
    ["text/plain; charset=utf-16le", "a\x00", "a"],
    [
      "application/xml",
      '<?xml version="1.0" encoding="ISO-8859-1"?>\xe9',
      '<?xml version="1.0" encoding="ISO-8859-1"?>é',
    ],
    ["text/plain; charset=utf8mb4", "\xc3\xa9", "é"],
  ])("%s reads %j", (type, content, text) => {
    if (!hasDecoder) vi.stubGlobal("TextDecoder", undefined);
    expect(decodeText(bytes(content), type)).toBe(text);
  });
});

test("UTF-8 is written without a TextEncoder", () => {
  vi.stubGlobal("TextEncoder", undefined);
  expect([...encodeUtf8("a%\né😀")]).toEqual([...Buffer.from("a%\né😀")]);
});

test("text that the platform cannot decode is a failure that names its charset", async () => {
  const { send } = await serve(reply(200, "text/plain; charset=ebcdic", Buffer.of(0xc1, 0xc2)));
  expect(errorOf(await send({ responses: { "2XX": $.text() } })).message).toContain("got ebcdic");
});

test.each([
  ["windows-1252", "€é", "windows-1252", "\x80\xe9"],
  ["koi8-r", "а", "koi8-r", "\xc1"],
  ["utf-16", "a", "utf-16", "\xff\xfea\x00"],
  ["utf-16be", "a", "utf-16be", "\x00a"],
  ["shift_jis", "あ", "utf-8", "\xe3\x81\x82"],
])("a body in %s is sent with the charset that it has", async (declared, body, charset, content) => {
  const { send, seen } = await serve();
  await send({ method: "POST", body: $.rawBody(`text/plain; charset=${declared}`) }, { body });
  expect(seen[0]?.headers["content-type"]).toBe(`text/plain; charset=${charset}`);
  expect(seen[0]?.body.toString("latin1")).toBe(content);
});

test("a character that the charset lacks is not replaced", async () => {
  const { send } = await serve();
  const outcome = await send({ method: "POST", body: $.rawBody("text/plain; charset=iso-8859-1") }, { body: "€" });
  expect(errorOf(outcome).message).toContain("body holds a character that iso-8859-1 cannot");
});

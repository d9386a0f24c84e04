import { afterEach, describe, expect, test, vi } from "vitest";
import { queryKey } from "../../src/adapters/query-keys.js";
import { inspect } from "../../src/checks/context.js";
import { binary } from "../../src/checks/values.js";
import * as $ from "../../src/client/index.js";
import { errorOf, perform, serve } from "./loopback.js";

afterEach(() => vi.unstubAllGlobals());

const NodeBlob = Blob;
const upload = { method: "POST", body: $.multipartBody(undefined, {}, undefined, { files: ["file"] }) };

/** Like jsdom's: unknown to Node's fetch, and readable only by its own FileReader. */
class ForeignBlob {
  readonly [Symbol.toStringTag] = "Blob";
  readonly content: Blob;
  readonly type: string;
  constructor(parts: string[], options?: { type: string }) {
    this.content = new NodeBlob(parts.map(String));
    this.type = options?.type ?? "";
  }
}

class ForeignReader {
  result: unknown;
  onload = () => {};
  async readAsArrayBuffer({ content }: ForeignBlob) {
    this.result = await content.arrayBuffer();
    this.onload();
  }
}

describe("where the global Blob is not fetch's", () => {
  test.each([
    ["the global class", () => new ForeignBlob(["INK"])],
    ["fetch's class", () => new NodeBlob(["INK"])],
    ["bytes", () => Buffer.from("INK")],
  ])("%s is sent whole and in a form", async (_, make) => {
    const { send, seen } = await serve();
    // Node's fetch has to be loaded while the global class is its own.
    await send();
    vi.stubGlobal("Blob", ForeignBlob).stubGlobal("FileReader", ForeignReader);
    await send({ method: "POST", body: $.rawBody("a/b") }, { body: make() });
    await send(upload, { body: { file: make(), note: "é" } });
    expect(String(seen[1]?.body)).toBe("INK");
    expect(String(seen[2]?.body)).toMatch(/filename="blob".*\r\n\r\nINK\r\n.*"note"\r\n\r\né\r\n/s);
  });

  test("a Blob of another class passes the check and has a query key of its own", () => {
    expect(inspect(binary, new ForeignBlob([]))).toEqual([]);
    const keyOf = (body: unknown) => JSON.stringify(queryKey($.createClient({}), { body }, { api: "", route: "" }));
    expect(keyOf(new ForeignBlob(["a"]))).not.toBe(keyOf(new ForeignBlob(["b"])));
  });
});

describe("React Native's files", () => {
  const file = { uri: "file:///a.png", name: "a.png", type: "image/png" };

  function imitate() {
    const requests: { headers: Headers; body: { parts: unknown[] } }[] = [];
    class NativeFormData {
      parts: [string, unknown][] = [];
      append = (name: string, value: unknown) => this.parts.push([name, value]);
    }
    class NativeRequest {
      headers = new Headers();
      body: unknown;
      constructor(_url: string, init: RequestInit) {
        this.body = init.body;
      }
    }
    const fetch = (request: unknown) => {
      requests.push(request as (typeof requests)[number]);
      return new Response();
    };
    // Node's fetch has to be loaded while the global classes are its own.
    new Response();
    vi.stubGlobal("FormData", NativeFormData).stubGlobal("Request", NativeRequest);
    const headers = { "content-type": "application/json" };
    return { requests, client: $.createClient({ baseUrl: "http://127.0.0.1", fetch, headers }) };
  }

  test("go to the platform's FormData, which sets the content type", async () => {
    const { client, requests } = imitate();
    await perform(client, upload, { body: { file, note: "a", meta: { x: 1 } } });
    expect(requests[0]?.headers.has("content-type")).toBe(false);
    expect(requests[0]?.body.parts).toEqual([
      ["file", file],
      ["note", "a"],
      ["meta", { string: '{"x":1}', type: "application/json" }],
    ]);
  });

  test("cannot be sent beside a Blob", async () => {
    const outcome = await perform(imitate().client, upload, { body: { file: [file, new Blob([])] } });
    expect(errorOf(outcome).message).toContain("React Native cannot send together");
  });

  test("are refused on another platform", async () => {
    const { send } = await serve();
    expect(errorOf(await send(upload, { body: { file } })).message).toContain("only React Native can send");
  });
});

test("multipart needs no global crypto", async () => {
  const { send, seen } = await serve();
  vi.stubGlobal("crypto", undefined);
  await send(upload, { body: { note: "a" } });
  expect(seen[0]?.headers["content-type"]).toMatch(/boundary=boundary-\d{16,}/);
});

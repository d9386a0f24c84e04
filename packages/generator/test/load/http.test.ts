import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { folderWith, loadFiles, run, serve } from "./fixtures.js";

const headers = { "X-Key": "secret" };

test("references resolve against the URL after redirects, on localhost too", async () => {
  const origin = await serve(({ url }, response) => {
    if (url === "/spec") response.writeHead(302, { location: "/v2/spec" }).end();
    else response.end(url === "/v2/spec" ? "a: {$ref: m/pet}" : `url: ${url}`);
  });
  const { resolve } = await run(`${origin.replace("127.0.0.1", "localhost")}/spec`);
  expect(resolve("m/pet")).toEqual({ found: true, value: { url: "/v2/m/pet" }, at: "m/pet#" });
});

test("headers and credentials go to the spec's origin only", async () => {
  const seen: Record<string, unknown> = {};
  const other = await serve((request, response) => {
    seen[`other${request.url}`] = [request.headers["x-key"], request.headers.authorization];
    response.end("{}");
  });
  const own = await serve((request, response) => {
    seen[`own${request.url}`] = [request.headers["x-key"], request.headers.authorization];
    if (request.url === "/away") response.writeHead(307, { location: `${other}/moved` }).end();
    else response.end(`{a: {$ref: away}, b: {$ref: "${other}/direct"}}`);
  });
  await run(`${own.replace("//", "//me:pw@")}/spec`, { headers });
  await loadFiles({ s: { $ref: `${other}/from-file` } }, { headers });
  const sent = ["secret", `Basic ${btoa("me:pw")}`];
  const none = [undefined, undefined];
  expect(seen).toEqual({
    "own/spec": sent,
    "own/away": sent,
    "other/moved": none,
    "other/direct": none,
    "other/from-file": none,
  });
});

test("a spec from a URL cannot read local files", async () => {
  const file = pathToFileURL(join(folderWith({ "local.json": {} }), "local.json")).href;
  const origin = await serve(({ url }, response) => {
    if (url === "/jump") response.writeHead(302, { location: file }).end();
    else response.end(JSON.stringify({ a: { $ref: file }, b: { $ref: "jump" }, c: { $id: file, $ref: "local.json" } }));
  });
  const { resolve, sources } = await run(`${origin}/spec`);
  expect(resolve(file)).toMatchObject({ problem: { code: "forbidden-reference" } });
  expect(resolve("jump")).toMatchObject({ problem: { code: "bad-redirect" } });
  expect(sources.files.every((tried) => tried.startsWith(origin))).toBe(true);
});

test.each([
  ["401", { code: "http-status", mend: expect.stringContaining("--header") }],
  ["404", { code: "http-status", message: "The server answered 404 Not Found." }],
  ["docs", { code: "html-document" }],
  ["loop", { code: "bad-redirect" }],
  ["huge", { code: "too-large" }],
  ["stall", { code: "fetch-timeout" }],
])("/%s says what is wrong, and shows no secret", async (path, wanted) => {
  const origin = await serve((_, response) => {
    if (path === "docs") response.end("<!doctype html>");
    else if (path === "loop") response.writeHead(302, { location: "/loop" }).end();
    else if (path === "huge") response.writeHead(200, { "content-length": 1e9 }).write("{");
    else if (path === "stall") response.write("{");
    else response.writeHead(Number(path)).end();
  });
  const url = `${origin.replace("//", "//me:secret@")}/${path}?token=secret`;
  const diagnostics = (await run(url, { timeout: path === "stall" ? 100 : 5000 })).diagnostics();
  expect(diagnostics).toMatchObject([{ file: `${origin}/${path}?token=***`, ...wanted }]);
  expect(JSON.stringify(diagnostics)).not.toContain("secret");
});

test("a server that has stopped", async () => {
  const server = createServer();
  await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));
  const { port } = server.address() as AddressInfo;
  await new Promise((closed) => server.close(closed));
  expect((await run(`http://127.0.0.1:${port}/spec`)).diagnostics()[0]?.message).toContain("was refused");
});

import fs from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { createProject, type RecordedRequest, type Reply, repositoryPath } from "../support/index.js";
import { openSite, type Site } from "./harness.js";

const dog = { id: 1, kind: "dog", name: "Biscuit", breed: "beagle" };
const photo = { id: "3f2b8c1e-6a4d-4e0b-9c57-1d2e3f4a5b6c", petId: 1, fileName: "portrait.png", size: 4 };
const REPLIES: Record<string, Reply> = {
  "/v1/pets/1": { json: dog },
  "/app/api/pets/1": { json: { ...dog, name: "Nearby" } },
  "/v1/pets/2": { json: { id: 2, kind: "cat", name: "Mochi", lives: "nine" } },
  "/v1/pets/3": { type: "application/json", chunks: ["{"], then: "hang" },
  "/v1/pets/404": { status: 404, json: { message: "no such pet" } },
  "/v1/pets/1/photos": { status: 201, json: photo },
  "/shop/prices": {
    type: "text/event-stream",
    chunks: ['id: 1\ndata: {"cen', 'ts":5}\r\n\r\n: ping\n\ndata: {}\n\n', 'event: sale\ndata: {"cents":4}\n\n'],
    then: "hang",
  },
};

const project = createProject({ "page.ts": fs.readFileSync(repositoryPath("test/browser/client/page.ts"), "utf8") });
let site: Site;

function lastRequest(): RecordedRequest {
  return site.server.requests.findLast(({ method }) => method !== "GET") ?? expect.fail("Nothing was sent");
}

beforeAll(async () => {
  await project.generate({ spec: repositoryPath("examples/petstore/openapi.yaml"), out: "petstore" });
  await project.generate({ spec: repositoryPath("test/specs/docs.yaml"), out: "shop", flags: ["--int64", "bigint"] });
  site = await openSite(project, "page.ts", ({ url, body }) => REPLIES[url] ?? { type: "application/json", body });
});

test("the page compiles", async () => {
  expect(await project.compile()).toEqual([]);
});

test("the policy is in force", async () => {
  await expect(site.run("compileCode")).rejects.toThrow(/EvalError.*unsafe-eval/);
});

test("a success, from the spec's relative server", async () => {
  expect(await site.run("success")).toMatchObject({ success: true, status: 200, data: dog });
});

test("a baseUrl that is relative to the page", async () => {
  expect(await site.run("besideThePage")).toMatchObject({ data: { name: "Nearby" } });
});

test("a declared error", async () => {
  expect(await site.run("typedError")).toMatchObject({
    error: { kind: "http", status: 404, body: { message: "no such pet" } },
  });
});

test("an invalid response", async () => {
  expect(await site.run("invalidResponse")).toMatchObject([{ path: ["lives"] }]);
});

test("an upload", async () => {
  expect(await site.run("upload")).toMatchObject({ success: true, data: photo });
  const { bytes, headers } = lastRequest();
  const form = await new Response(new Uint8Array(bytes), {
    headers: { "content-type": `${headers["content-type"]}` },
  }).formData();
  const file = form.get("file") as File;
  expect(headers.authorization).toBe("Bearer token");
  expect([file.name, file.type, form.get("caption")]).toEqual(["portrait.png", "image/png", "über"]);
  expect([...new Uint8Array(await file.arrayBuffer())]).toEqual([0, 13, 10, 255]);
});

test.each([
  ["abort", "aborted"],
  ["timeout", "timeout"],
])("%s, when the body never ends", async (scenario, kind) => {
  expect(await site.run(scenario)).toMatchObject({ error: { kind } });
});

test("server-sent events", async () => {
  expect(await site.run("stream")).toMatchObject([
    { data: { event: "message", id: "1", data: { cents: 5 } } },
    { error: { kind: "invalid-response" } },
    { data: { event: "sale", data: { cents: 4 } } },
  ]);
});

test("64-bit integers, both ways", async () => {
  expect(await site.run("bigint")).toEqual(["bigint", "9007199254740993", "-9223372036854775807"]);
  expect(lastRequest()).toMatchObject({
    url: "/shop/entries/9007199254740993",
    body: '{"id":9007199254740993,"cents":-9223372036854775807}',
  });
});

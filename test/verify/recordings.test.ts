import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { createProject, documentOf, startServer } from "../support/index.js";
import { entry, harOf, listOf, PET, PETS, ref, verifyJson } from "../support/verify.js";

const API = "https://api.example.com/v1";
const [GOOD, BAD] = [
  { id: 1, name: 'é "}]\\' },
  { id: 2, name: null },
];
const project = createProject({ "spec.json": PETS });

function run(content: string | Buffer, ...flags: string[]) {
  fs.writeFileSync(project.path("recording"), content);
  return verifyJson(project, "recording", ...flags);
}

describe("HAR files", () => {
  // Long enough for entries, escapes and characters to lie across the pieces in which the file is read.
  const marked = `\ufeff${harOf(...Array(2000).fill(entry(`${API}/pets/1`, GOOD)), entry(`${API}/pets/2`, BAD))}`;
  test.each([
    ["UTF-8 with a mark", Buffer.from(marked)],
    ["UTF-16 LE", Buffer.from(marked, "utf16le")],
    ["UTF-16 BE", Buffer.from(marked, "utf16le").swap16()],
  ])("%s is read", async (_, bytes) => {
    expect(await run(bytes)).toMatchObject({
      code: 1,
      summary: { responses: 2001, departing: 1 },
      departures: [{ subject: "Pet.name", source: "recording, entry 2001" }],
    });
  });

  test("base64, attached and cached bodies are evidence, and the rest of a browser's traffic is not", async () => {
    project.write({ "body.json": BAD });
    const pet = (response: object, request = {}) => entry(`${API}/pets/2`, BAD, response, request);
    const json = { mimeType: "application/json" };
    const report = await run(
      harOf(
        pet({ content: { ...json, encoding: "base64", text: btoa(JSON.stringify(BAD)) } }),
        pet({ content: { ...json, _file: "body.json" } }),
        pet({ status: 304 }),
        pet({ status: 304, content: { size: 0 } }),
        pet({ content: { ...json, size: 20 } }),
        pet({ content: { ...json, _file: process.execPath } }),
        pet({ content: { ...json, size: 2e6, text: `{"name":"`.padEnd(1024 * 1024, "a") } }),
        pet({ status: 0 }),
        pet({ status: 302 }),
        pet({ status: 502, content: { mimeType: "text/html", text: "<html>Bad Gateway</html>" } }),
        pet({ status: 204 }, { method: "OPTIONS", headers: [{ name: "Access-Control-Request-Method", value: "GET" }] }),
        entry("https://tracker.example.net/v1/pets/2", { id: "x" }),
        entry(`${API}/pets/count`, 3),
      ),
    );
    expect(report.departures).toMatchObject([{ count: 3, operations: ["getPet"] }]);
    expect(report.coverage.seen).toMatchObject([{ name: "countPets" }, { name: "getPet" }]);
    expect(report.skipped).toEqual({
      "not-modified": 1,
      "no-body": 2,
      "cut-body": 1,
      "no-response": 1,
      redirect: 1,
      "error-page": 1,
      preflight: 1,
      "other-host": 1,
    });
  });

  test("a dev proxy's prefix is found, beside the app's own pages and an unrelated host", async () => {
    const page = { content: { mimeType: "text/html", text: "<html></html>" } };
    const report = await run(
      harOf(
        entry("http://localhost:5173/pets", null, page),
        entry("http://localhost:5173/pets/1", null, page),
        entry("http://localhost:5173/backend/pets", [GOOD]),
        entry("https://ads.example.net/pets/1", { slot: 1 }),
      ),
    );
    expect(report).toMatchObject({ code: 0, coverage: { baseUrls: [{ url: "http://localhost:5173/backend" }] } });
  });

  test("an unrelated host alone is no evidence, and so no pass", async () => {
    const report = await run(harOf(entry("https://ads.example.net/pets/1", { slot: 1 })));
    expect(report).toMatchObject({ code: 2, departures: [], errors: [{ code: "no-evidence" }] });
  });

  test("two addresses that fit equally well need --base-url", async () => {
    const har = harOf(entry("http://localhost:1/pets/1", GOOD), entry("http://localhost:2/pets/1", BAD));
    await expect(run(har)).rejects.toThrow("--base-url http://localhost:1");
    expect((await run(har, "--base-url", "http://localhost:1")).code).toBe(0);
    expect((await run(har, "--base-url", "/")).code).toBe(1);
  });

  test("a request that matches no operation is shown without its query, IDs and credentials", async () => {
    const headers = [{ name: "Authorization", value: "Bearer hunter" }];
    const report = await run(
      harOf(entry(`${API}/pets`, []), entry(`${API}/toys/7/hunter?key=swordfish`, {}, {}, { headers })),
    );
    expect(report.coverage.unmatched).toEqual([{ method: "GET", path: "/v1/toys/*/*", count: 1 }]);
    expect(report.output).not.toMatch(/hunter|swordfish/);
  });

  test("what is broken, binary or too large is refused", async () => {
    await expect(run(harOf(entry(API, 1), entry(API, 2)).slice(0, -30))).rejects.toThrow("breaks off after entry 1");
    await expect(run("PK\u0003\u0004\0\0")).rejects.toThrow("unpack it");
    await expect(run("openapi: 3.1.0")).rejects.toThrow("neither a HAR file nor a log");
    await expect(verifyJson(project, "absent.har")).rejects.toThrow("There is no such file");
    fs.truncateSync(project.path("recording"), 2 ** 30 + 1);
    await expect(verifyJson(project, "recording")).rejects.toThrow("limit of 1024 MB");
  });
});

test("a generated client's errors are found in a log, however a logger wraps them", async () => {
  await project.generate();
  const api = await project.load();
  const server = await startServer([
    { json: BAD },
    { type: "text/html", body: "<html>Sign in</html>" },
    { status: 418, json: {} },
  ]);
  const call = () => api.getPet(api.createClient({ baseUrl: server.url }), { path: { id: 2 } });
  const [result, page, teapot] = [await call(), await call(), await call()];
  const error = JSON.stringify(result.error);
  const lines = [
    error,
    "Listening on {port}",
    JSON.stringify(result),
    JSON.stringify({ level: 50, log: { err: result.error } }),
    JSON.stringify({ log: `failed: ${error}\n` }),
    `12:00 [web] ERROR ${error} (3 ms)`,
    JSON.stringify(result.error, null, 2),
    JSON.stringify({ ...result.error, body: { id: 2, name: "[Object]" } }),
    JSON.stringify({ ...result.error, body: undefined }),
    JSON.stringify(page.error),
    JSON.stringify(teapot.error),
  ];
  const report = await run(lines.join("\r\n"));
  expect(report.departures).toContainEqual(
    expect.objectContaining({ subject: "Pet.name", count: 6, source: "recording:1" }),
  );
  expect(report.departures).toContainEqual(expect.objectContaining({ kind: "status", count: 1 }));
  expect(report.skipped).toEqual({ "other-line": 1, "altered-body": 1, "no-body": 1, "error-page": 1 });
});

describe("--examples", () => {
  const answering = (responses: object) => ({ "/pets": { get: { responses } } });
  const json = (media: object) => ({ description: "", content: { "application/json": media } });

  test("those of a media type, of its schema and in other files are judged", async () => {
    const examples = {
      inline: { value: BAD },
      shared: { $ref: "#/components/examples/Bad" },
      text: { value: JSON.stringify(BAD) },
      file: { $ref: "examples.json#/Bad" },
      external: { externalValue: "bad.json" },
      broken: { value: '{ "id": 1, ... }' },
    };
    const spec = documentOf({
      schemas: { Pet: { ...PET, examples: [BAD] } },
      components: { examples: { Bad: { value: BAD } } },
      paths: answering({ 200: json({ schema: ref("Pet"), examples }), default: json({ schema: listOf("Pet") }) }),
    });
    const files = { "spec.json": spec, "examples.json": { Bad: { value: BAD } }, "bad.json": BAD };
    const report = await verifyJson(createProject(files), "--examples");
    expect(report).toMatchObject({
      code: 1,
      departures: [{ subject: "Pet.name", count: 7 }],
      skipped: { "not-json": 1 },
    });
  });

  test("Swagger's are judged", async () => {
    const examples = { "application/json": BAD, "application/xml": "<pet/>" };
    const spec = documentOf({ openapi: "2.0", paths: answering({ 200: { description: "", schema: PET, examples } }) });
    const report = await verifyJson(createProject({ "spec.json": spec }), "--examples");
    expect(report).toMatchObject({ code: 1, summary: { responses: 1 }, subjects: ["GET /pets 200.name"] });
  });
});

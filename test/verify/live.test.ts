import { expect, test } from "vitest";
import { createProject, documentOf, type Reply, startServer } from "../support/index.js";
import { get, inPath, listOf, PET, PETS, ref, verifyJson } from "../support/verify.js";

const serve = (replies: Record<string, Reply>) => startServer(({ url }) => replies[url] ?? { status: 404 });
const reasonsOf = (report) => Object.fromEntries(report.coverage.unreached.map((it) => [it.name, it.reason]));
const pets = createProject({ "spec.json": PETS });

test.each([
  ["declared", { type: "integer", "x-brand": "OwnerId" }, { type: "integer", "x-brand": "PetId" }],
  ["inferred", { type: "integer" }, { type: "integer" }],
])("with %s brands, a nested path gets a parent and its own child", async (_, ownerId, petId) => {
  const [owner, pet] = [inPath("ownerId", ownerId), inPath("petId", petId)];
  const spec = documentOf({
    schemas: { Owner: { properties: { id: ownerId } }, Pet: { ...PET, properties: { ...PET.properties, id: petId } } },
    paths: {
      "/owners": { ...get("listOwners", listOf("Owner")), delete: { responses: { 204: { description: "" } } } },
      "/owners/{ownerId}/pets": get("listPets", listOf("Pet"), { parameters: [owner] }),
      "/owners/{ownerId}/pets/{petId}": get("getPet", ref("Pet"), { parameters: [owner, pet] }),
    },
  });
  const replies = {
    "/owners": { json: [{ id: 1 }, { id: 2 }] },
    "/owners/1/pets": { json: [] },
    "/owners/2/pets": { json: [{ id: 9, name: "a" }] },
    "/owners/2/pets/9": { json: { id: 9, name: null } },
  };
  const server = await serve(replies);
  const report = await verifyJson(createProject({ "spec.json": spec }), "--live", server.url);
  expect(report).toMatchObject({ code: 1, subjects: ["Pet.name"] });
  expect(server.requests.map(({ method, url }) => `${method} ${url}`)).toEqual(
    Object.keys(replies).map((url) => `GET ${url}`),
  );
});

test("it fills required parameters, stays on its origin, and says what it could not reach", async () => {
  const other = await startServer();
  const query = (name: string, more: object) => ({
    name,
    in: "query",
    required: true,
    schema: { type: "string" },
    ...more,
  });
  const events = { 200: { description: "", content: { "text/event-stream": {} } } };
  const parameters = [
    query("q", { example: "a b" }),
    query("by", { schema: { enum: ["age"] } }),
    query("n", { schema: { default: 3 } }),
  ];
  const spec = documentOf({
    paths: {
      "/search": get("search", {}, { parameters }),
      "/away": get("away", {}),
      "/own": get("own", {}, { servers: [{ url: other.url }] }),
      "/files/{name}": get("getFile", {}, { parameters: [inPath("name", { type: "string" })] }),
      "/events": get("events", {}, { responses: events }),
    },
  });
  const server = await startServer(({ url }) => {
    if (url === "/away") return { status: 302, headers: { location: `${other.url}/away` } };
    return url === "/events" ? { type: "text/event-stream", chunks: ["data: 1\n\nda"], then: "hang" } : { json: {} };
  });
  const report = await verifyJson(createProject({ "spec.json": spec }), "--live", server.url);
  expect(report).toMatchObject({ code: 0, coverage: { seen: [{ name: "events" }, { name: "search" }] } });
  expect(
    server.requests
      .find(({ url }) => url.startsWith("/search"))
      ?.url.split(/[?&]/)
      .sort(),
  ).toEqual(["/search", "by=age", "n=3", "q=a%20b"]);
  expect(other.requests).toEqual([]);
  expect(reasonsOf(report)).toEqual({
    away: expect.stringContaining("redirect to another origin"),
    own: expect.stringContaining("server of its own"),
    getFile: expect.stringContaining('path parameter "name"'),
  });
});

test("--header goes to the server alone, and into no output", async () => {
  const spec = documentOf({ paths: { "/me": get("me", { properties: { role: { enum: ["user"] } } }) } });
  const [specServer, server] = [await startServer({ json: spec }), await startServer({ json: { role: "opensesame" } })];
  const project = createProject();
  const { output } = await project.cli([
    "verify",
    specServer.url,
    "--live",
    server.url,
    "--header",
    "X-Pass: opensesame",
    "--fix",
    "f.yaml",
  ]);
  expect(server.requests[0]?.headers["x-pass"]).toBe("opensesame");
  expect(specServer.requests[0]?.headers["x-pass"]).toBeUndefined();
  expect(output + (project.exists("f.yaml") ? project.read("f.yaml") : "")).not.toContain("opensesame");
});

test.each(["/v1", ""])("a bare origin finds the API under '%s'", async (base) => {
  const server = await serve({ [`${base}/pets`]: { json: [] }, [`${base}/pets/count`]: { json: 0 } });
  expect(await verifyJson(pets, "--live", server.url)).toMatchObject({ code: 0, summary: { responses: 2 } });
});

test("the number of requests and the time are bounded", async () => {
  const server = await serve({ "/v1/pets": { chunks: ["["], then: "hang" }, "/v1/pets/count": { json: 0 } });
  expect(reasonsOf(await verifyJson(pets, "--live", server.url, "--max-requests", "1")).listPets).toContain(
    "--max-requests",
  );
  expect(server.requests).toHaveLength(1);
  expect(reasonsOf(await verifyJson(pets, "--live", server.url, "--max-seconds", "1")).listPets).toContain(
    "did not answer",
  );
});

test("a refused login or a server that is down exits 2, and mends nothing", async () => {
  const server = await startServer({ status: 401, json: {} });
  const failed = (words: string) => ({ code: 2, errors: [{ message: expect.stringContaining(words) }] });
  expect(await verifyJson(pets, "--live", server.url, "--fix", "f.yaml")).toMatchObject(failed("refused the login"));
  expect(pets.exists("f.yaml")).toBe(false);
  server.close();
  expect(await verifyJson(pets, "--live", server.url)).toMatchObject(failed("cannot be reached"));
});

import { MutationObserver, QueryClient } from "@tanstack/query-core";
import { beforeAll, expect, test, vi } from "vitest";
import { createProject, documentOf, startServer } from "../support/index.js";

const json = (schema: object): object => ({ description: "", content: { "application/json": { schema } } });
const streamOf = (type: string): object => ({
  description: "",
  content: { [type]: { itemSchema: { type: "integer" } } },
});
const PET = json({ $ref: "#/components/schemas/Pet" });
const PET_ID = { $ref: "#/components/schemas/PetId" };
const PROBLEM = json({ type: "object", required: ["reason"], properties: { reason: { type: "string" } } });
const SPEC = documentOf({
  openapi: "3.2.0",
  schemas: {
    PetId: { type: "integer", format: "int64", "x-brand": true },
    Pet: { type: "object", required: ["id"], properties: { id: PET_ID } },
  },
  components: { securitySchemes: { key: { type: "apiKey", in: "query", name: "key" } } },
  paths: {
    "/pets/{id}": {
      parameters: [{ name: "id", in: "path", required: true, schema: PET_ID }],
      get: {
        operationId: "getPet",
        parameters: [
          { name: "lang", in: "query", schema: { type: "string" } },
          { name: "key", in: "query", schema: { type: "string" } },
          { name: "Authorization", in: "header", schema: { type: "string" } },
        ],
        responses: { 200: PET, 404: PROBLEM },
      },
      put: { operationId: "putPet", requestBody: { required: true, ...PET }, responses: { 200: PET, 409: PROBLEM } },
    },
    "/ping": {
      head: { operationId: "ping", responses: { 204: { description: "" } } },
      post: { operationId: "poke", responses: { 204: { description: "" } } },
      query: { operationId: "search", requestBody: { content: { "image/png": {} } }, responses: { 200: PET } },
    },
    "/lines": { get: { operationId: "lines", responses: { 200: streamOf("application/jsonl") } } },
    "/events": { get: { operationId: "events", responses: { 200: streamOf("text/event-stream") } } },
  },
});

type Factory<T> = (client: unknown, args?: object, options?: object) => T;
type Api = { createClient(options?: object): unknown } & {
  [Name in "getPet" | "ping" | "lines" as `${Name}Options`]: Factory<{ queryKey: unknown[]; queryFn(): unknown }>;
} & { [Name in "getPet" | "search" as `${Name}Key`]: Factory<unknown[]> } & {
  putPetMutation: Factory<{ mutationFn(args: object): Promise<unknown> }>;
};

const project = createProject({
  "spec.json": SPEC,
  "all.ts": 'export * from "./api/index.js";\nexport * from "./api/query.js";\n',
});
const pet = (id: bigint, more: object = {}): object => ({ path: { id }, ...more });
let api: Api;

beforeAll(async () => {
  await project.generate({ flags: ["--emit", "query", "--int64", "bigint"] });
  api = await project.load<Api>("all.ts");
});

test("TanStack infers the data, the variables and the error", async () => {
  expect(await project.compile()).toEqual([]);
  project.link("@tanstack/query-core");
  project.write({
    "types.ts": `import { MutationObserver, QueryClient, QueryObserver } from "@tanstack/query-core";
    import type { Client, ErrorOf, GetPetResult, Pet, PetId } from "./api/index.js";
    import * as q from "./api/query.js";
    type Equal<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
    declare const client: Client, id: PetId, cache: QueryClient;
    const options = q.getPetOptions(client, { path: { id } });
    const plain = new QueryObserver(cache, options).getCurrentResult();
    const spread = new QueryObserver(cache, { ...options, retry: 2, select: (pet) => pet.id }).getCurrentResult();
    const fetched = await cache.fetchQuery({ ...options, retryDelay: (_, error) => (error.cause.kind === "http" ? 1 : 2) });
    const [nothing, items] = [await cache.fetchQuery(q.pingOptions(client)), await cache.fetchQuery(q.linesOptions(client))];
    const put = new MutationObserver(cache, {
      ...q.putPetMutation(client),
      onError: ({ cause }) => cause.kind === "http" && cause.status === 409 && cause.body.reason,
    });
    const saved = await put.mutate({ path: { id }, body: { id } });
    await new MutationObserver(cache, q.pokeMutation(client)).mutate();
    await cache.invalidateQueries({ queryKey: q.getPetKey(client, { query: { lang: "en" } }) });
    // @ts-expect-error no body
    put.mutate({ path: { id } });
    // @ts-expect-error no brand
    q.getPetKey(client, { path: { id: 1n } });
    type Failure = q.QueryError<ErrorOf<GetPetResult>> | null;
    export const all: true[] = [] as [
      Equal<typeof plain.data, Pet | undefined>,
      Equal<typeof plain.error, Failure>,
      Equal<typeof spread.data, PetId | undefined>,
      Equal<typeof spread.error, Failure>,
      Equal<typeof fetched | typeof saved, Pet>,
      Equal<typeof nothing, null>,
      Equal<typeof items, number[]>,
    ][number][];`,
  });
  expect(await project.compile()).toEqual([]);
  expect(await project.compile({ typescript: "5.4", platform: "node" })).toEqual([]);
});

test("a key matches all of an operation's queries, or those with some arguments", async () => {
  const server = await startServer({ json: { id: 1 } });
  const [client, cache] = [api.createClient({ baseUrl: server.url }), new QueryClient()];
  for (const args of [pet(1n), pet(1n, { query: { lang: "en" } }), pet(9007199254740993n)]) {
    expect(await cache.fetchQuery(api.getPetOptions(client, args))).toEqual({ id: 1n });
  }
  expect(await cache.fetchQuery(api.pingOptions(client))).toBeNull();
  const stale = (): number => cache.getQueryCache().findAll({ predicate: (it) => it.state.isInvalidated }).length;
  await cache.invalidateQueries({ queryKey: api.getPetKey(api.createClient({ baseUrl: `${server.url}/v2` })) });
  expect(stale()).toBe(0);
  await cache.invalidateQueries({ queryKey: api.getPetKey(client, pet(1n, { query: { lang: undefined } })) });
  expect(stale()).toBe(2);
  await cache.invalidateQueries({ queryKey: api.getPetKey(client) });
  expect(stale()).toBe(3);
  expect(cache.getQueryData(api.getPetKey(client, pet(1n)))).toEqual({ id: 1n });
});

test("a key holds no credential, and tells bytes and base URLs apart", () => {
  const at = (query: string): unknown =>
    api.createClient({ baseUrl: `http://u:secret@127.0.0.1/v1?${query}`, auth: { key: "secret" } });
  const args = pet(1n, { query: { key: "secret" }, headers: { Authorization: "secret" } });
  const { queryKey } = api.getPetOptions(at("k=secret"), args, { headers: { "X-Key": "secret" } });
  expect(queryKey).toEqual([
    "Test",
    expect.stringMatching(/^http:\/\/127\.0\.0\.1\/v1\?\w{1,7}$/),
    "GET /pets/{id}",
    { path: { id: "1n" } },
  ]);
  expect(api.getPetKey(at("tenant=a"))).not.toEqual(api.getPetKey(at("tenant=b")));
  const [body, client] = [new Blob(["a"]), at("")];
  expect(api.searchKey(client, { body })).toEqual(api.searchKey(client, { body }));
  expect(api.searchKey(client, { body })).not.toEqual(api.searchKey(client, { body: new Blob(["b"]) }));
});

test("a failure is an Error whose cause is the typed error", async () => {
  const server = await startServer([
    { status: 404, json: { reason: "gone" } },
    { status: 409, json: { reason: "taken" } },
    { json: { id: 2 } },
  ]);
  const [client, cache] = [api.createClient({ baseUrl: server.url }), new QueryClient()];
  const error = await cache.fetchQuery(api.getPetOptions(client, pet(1n))).catch((thrown: unknown) => thrown);
  expect(error).toBeInstanceOf(Error);
  expect(error).toMatchObject({ cause: { kind: "http", status: 404, body: { reason: "gone" } } });
  const put = new MutationObserver(cache, api.putPetMutation(client));
  await expect(put.mutate(pet(2n, { body: { id: 2n } }))).rejects.toMatchObject({ cause: { status: 409 } });
  expect(await put.mutate(pet(2n, { body: { id: 2n } }))).toEqual({ id: 2n });
  expect(server.requests[2]).toMatchObject({ method: "PUT", url: "/pets/2", body: '{"id":2}' });
});

test("cancelling a query aborts its request", async () => {
  const server = await startServer({ type: "application/json", chunks: ["{"], then: "hang" });
  const sent: Request[] = [];
  const client = api.createClient({ baseUrl: server.url, fetch: (it: Request) => sent.push(it) && fetch(it) });
  const cache = new QueryClient();
  const pending = cache.prefetchQuery(api.getPetOptions(client, pet(1n)));
  await vi.waitFor(() => expect(server.requests).toHaveLength(1));
  expect(sent[0]?.signal.aborted).toBe(false);
  await cache.cancelQueries({ queryKey: api.getPetKey(client) });
  await pending;
  expect(sent[0]?.signal.aborted).toBe(true);
});

test("JSON Lines are collected, and an event stream has no query", async () => {
  const type = "application/jsonl";
  const server = await startServer([
    { type, chunks: ["1\n", "2\n"] },
    { type, chunks: ["1\n", '"x"\n'] },
  ]);
  const options = api.linesOptions(api.createClient({ baseUrl: server.url }));
  expect(await new QueryClient().fetchQuery(options)).toEqual([1, 2]);
  await expect(new QueryClient().fetchQuery(options)).rejects.toMatchObject({ cause: { kind: "invalid-response" } });
  expect(api).not.toHaveProperty("eventsOptions");
});

test("a bundle holds only the operations that it imports", async () => {
  project.write({ "one.js": 'export { pingOptions } from "./api/query.js";', "none.js": 'import "./api/query.js";' });
  expect(await project.bundle("one.js")).not.toContain("/pets");
  expect(await project.bundle("none.js", { minify: true })).toBe("");
});

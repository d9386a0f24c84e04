import { dehydrate, hydrate, InfiniteQueryObserver, QueryClient, skipToken } from "@tanstack/query-core";
import { beforeAll, expect, test } from "vitest";
import { createProject, startServer } from "../support/index.js";
import { petstore } from "./query-petstore.js";

type Options = ConstructorParameters<typeof InfiniteQueryObserver>[1];
type Api = { createClient(options: object): unknown } & {
  [Name in `${"listPets" | "listNews"}${"Infinite" | ""}Options`]: (client: unknown, args?: unknown) => Options;
};

const project = createProject({
  "spec.json": petstore(true),
  "all.ts": 'export * from "./api/index.js";\nexport * from "./api/query.js";\n',
});
let api: Api;

beforeAll(async () => {
  await project.generate({ flags: ["--emit", "query"] });
  api = await project.load<Api>("all.ts");
});

test("a list that pages by its Link header goes on after hydration, and is refetched whole", async () => {
  const server = await startServer(({ url }) =>
    url === "/news" ? { json: ["a"], headers: { link: '</news?page=2>; rel="next"' } } : { json: ["b"] },
  );
  const client = api.createClient({ baseUrl: server.url });
  const [onServer, inBrowser] = [new QueryClient(), new QueryClient()];
  await new InfiniteQueryObserver(onServer, api.listNewsInfiniteOptions(client)).refetch();
  hydrate(inBrowser, JSON.parse(JSON.stringify(dehydrate(onServer))));
  const observer = new InfiniteQueryObserver(inBrowser, api.listNewsInfiniteOptions(client));
  expect(observer.getCurrentResult().hasNextPage).toBe(true);
  const whole = { data: { pages: [["a"], ["b"]] }, hasNextPage: false };
  expect(await observer.fetchNextPage()).toMatchObject(whole);
  expect(await observer.refetch()).toMatchObject(whole);
  expect(server.requests.map(({ url }) => url)).toEqual(["/news", "/news?page=2", "/news", "/news?page=2"]);
});

test.each([
  ["http", { status: 404, json: { reason: "gone" } }],
  ["invalid-response", { json: { items: [{ id: 2, name: "b" }], next_cursor: "again" } }],
])("a later page fails with a typed %s error, and the earlier ones stay", async (kind, reply) => {
  const server = await startServer([
    { json: { items: [], next_cursor: "again" } },
    { json: { items: [{ id: 1, name: "a" }], next_cursor: kind === "http" ? "on" : "again" } },
    reply,
  ]);
  const options = api.listPetsInfiniteOptions(api.createClient({ baseUrl: server.url }));
  const observer = new InfiniteQueryObserver(new QueryClient(), { ...options, retry: false });
  await observer.refetch();
  await observer.fetchNextPage();
  const { data, error } = await observer.fetchNextPage();
  expect(error).toMatchObject({ cause: { kind } });
  expect(data).toHaveProperty("pages.length", 2);
});

test("plain, infinite and skipped queries have keys of their own", () => {
  const client = api.createClient({ baseUrl: "/" });
  const all = [api.listPetsOptions, api.listPetsInfiniteOptions].flatMap((it) => [it(client), it(client, skipToken)]);
  expect(new Set(all.map(({ queryKey }) => JSON.stringify(queryKey))).size).toBe(4);
});

test("an operation called listPetsInfinite keeps the name of its options", async () => {
  const spec = JSON.stringify(petstore(true)).replace('"listCards"', '"listPetsInfinite"');
  const clashing = createProject({ "spec.json": spec });
  await clashing.generate({ flags: ["--emit", "query"] });
  const exported = await clashing.load<Record<string, Api["listPetsOptions"]>>("api/query.ts");
  const client = api.createClient({ baseUrl: "/" });
  expect(exported["listPetsInfiniteOptions"]?.(client).queryKey).toContain("GET /cards");
  expect(exported["listPetsInfiniteOptions_"]?.(client).queryKey).toContain("GET /pets");
});

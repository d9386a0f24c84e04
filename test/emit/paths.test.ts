import fs from "node:fs";
import openapiTS, { astToString } from "openapi-typescript";
import { expect, test } from "vitest";
import { createProject, documentOf, type Project, repositoryPath, startServer } from "../support/index.js";

const PETSTORE = repositoryPath("examples/petstore/openapi.yaml");
const EQUAL = "type Equal<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;";

async function generated(spec: string, source: string, ...flags: string[]): Promise<Project> {
  const project = createProject({ "use.ts": source });
  project.link("openapi-fetch");
  await project.generate({ spec, flags: ["--emit", "paths", ...flags] });
  return project;
}

async function expectToCompile(project: Project): Promise<void> {
  expect(await project.compile()).toEqual([]);
  expect(await project.compile({ typescript: "5.4", platform: "node" })).toEqual([]);
}

test.each(["createClient<paths>({ baseUrl })", "withBrands(createClient<paths>({ baseUrl }))"])(
  "%s sends the calls, refuses mixed IDs and narrows by tag",
  async (creation) => {
    const project = await generated(
      PETSTORE,
      `import createClient from "openapi-fetch";
      import { type OrderId, PetId } from "./api/index.js";
      import { type paths${creation.includes("withBrands") ? ", withBrands" : ""} } from "./api/paths.js";
      const clientOf = (baseUrl: string) => ${creation};

      export async function describe(baseUrl: string): Promise<string | undefined> {
        const { data, error } = await clientOf(baseUrl).GET("/pets/{petId}", { params: { path: { petId: PetId(7) } } });
        if (!data) return error.message;
        return data.kind === "dog" ? data.breed : data.name;
      }
      export function types(client: ReturnType<typeof clientOf>, orderId: OrderId): void {
        client.GET("/pets");
        client.request("get", "/pets", { params: { query: { limit: undefined } } });
        // @ts-expect-error an order's ID
        client.GET("/pets/{petId}", { params: { path: { petId: orderId } } });
        // @ts-expect-error a plain number
        client.GET("/pets/{petId}", { params: { path: { petId: 7 } } });
        // @ts-expect-error no parameters
        client.GET("/pets/{petId}");
        // @ts-expect-error no body
        client.POST("/pets", {});
        // @ts-expect-error no such method
        client.PUT("/pets");
      }`,
    );
    await expectToCompile(project);
    const server = await startServer([
      { json: { id: 7, kind: "dog", name: "Rex", breed: "collie" } },
      { status: 404, json: { message: "Gone" } },
    ]);
    const { describe } = await project.load<{ describe(url: string): Promise<string> }>("use.ts");
    expect([await describe(server.url), await describe(server.url)]).toEqual(["collie", "Gone"]);
    expect(server.requests[0]?.url).toBe("/pets/7");
  },
);

test("responses keep their brands, and bodies are the request shapes", async () => {
  const project = await generated(
    PETSTORE,
    `import createClient from "openapi-fetch";
    import type { Order, OrderInput, Pet, PetId, Problem } from "./api/index.js";
    import { type components, type operations, type paths, withBrands } from "./api/paths.js";
    ${EQUAL}
    declare const petId: PetId, body: OrderInput;
    const [plain, client] = [createClient<paths>(), withBrands(createClient<paths>())];
    client.use({ onRequest: ({ request }) => request });
    const { data, error } = await client.GET("/pets/{petId}", { params: { path: { petId } } });
    if (data) await client.GET("/pets/{petId}", { params: { path: { petId: data.id } } });
    const text = await client.GET("/pets", { parseAs: "text" });
    const order = await client.POST("/orders", { body, bodySerializer: (it) => it.petId });
    await plain.POST("/orders", { body });
    // @ts-expect-error an order's ID
    await plain.POST("/orders", { body: { ...body, petId: order.data!.id } });
    // @ts-expect-error an order's ID
    await client.POST("/orders", { body: { ...body, petId: order.data!.id } });
    // @ts-expect-error openapi-fetch maps brands away. When it no longer does, the docs can drop withBrands.
    export const mapped: PetId = (await plain.GET("/pets")).data![0]!.id;
    export const all: true[] = [] as [
      Equal<typeof data, Pet | undefined>,
      Equal<typeof error, Problem | undefined>,
      Equal<typeof text.data, string | undefined>,
      Equal<components["schemas"]["Order"], Order>,
      Equal<operations["placeOrder"]["requestBody"]["content"]["application/json"], OrderInput>,
      Equal<operations["placeOrder"]["responses"][201]["content"]["application/json"], Order>,
    ][number][];`,
  );
  await expectToCompile(project);
});

test("bigints, bytes and streams are typed as openapi-fetch gives them", async () => {
  const project = await generated(
    repositoryPath("test/specs/docs.yaml"),
    `import createClient from "openapi-fetch";
    import { EntryId } from "./api/index.js";
    import { type components, type operations, type paths, withBrands } from "./api/paths.js";
    export async function put(baseUrl: string, body: components["schemas"]["Entry"]): Promise<number | undefined> {
      const client = withBrands(createClient<paths>({ baseUrl }));
      const { data } = await client.PUT("/entries/{id}", { params: { path: { id: EntryId(9007199254740993n) } }, body });
      if (data) await client.PUT("/entries/{id}", { params: { path: { id: data.id } }, body: data });
      return data?.cents;
    }
    export const events: operations["watchPrices"]["responses"][200]["content"]["text/event-stream"] = new Response("").body!;
    export const pdf: operations["addNote"]["requestBody"]["content"]["application/pdf"] = new Blob([]);`,
    "--int64",
    "bigint",
  );
  await expectToCompile(project);
  const server = await startServer({ json: { id: 5, cents: 12 } });
  const { put } = await project.load<{ put(url: string, body: object): Promise<unknown> }>("use.ts");
  expect(await put(server.url, { id: 5, cents: 1 })).toBe(12);
  expect(server.requests.map(({ url }) => url)).toEqual(["/entries/9007199254740993", "/entries/5"]);
});

test("odd names and text stay names and text, in both extra files", async () => {
  const odd = '"@0" */ export const leak = 1; /*\u2028// @ts-nocheck #/a~1b $& \\';
  const names = [
    "Record",
    "Blob",
    "Client",
    "paths",
    "QueryError",
    "ReadableStream",
    "Promise",
    "a/b",
    "$ref",
    "__proto__",
  ];
  const get = (operationId: string): object => ({
    get: {
      operationId,
      description: odd,
      parameters: [{ name: odd, in: "query", description: odd, schema: { enum: [odd] } }],
      responses: {
        default: { description: odd, content: { "application/json": { schema: { $ref: "#/definitions/x" } } } },
      },
    },
  });
  const spec = documentOf({
    schemas: Object.fromEntries([...names, odd].map((name) => [name, { type: "string", description: odd }])),
    paths: { '/a"b': get(odd), "/b": get("get"), "/c": get("getKey"), "/d": get("get"), "/e": get("delete") },
    top: { info: { title: odd, version: "1" }, definitions: { x: { type: "integer" } } },
  });
  const project = createProject({
    "spec.json": spec,
    "use.ts": `import type { components, operations, paths } from "./api/paths.js";
      export type Found = [components["schemas"]["a/b" | "__proto__" | ${JSON.stringify(odd)}], operations[${JSON.stringify(odd)}]];
      export const data: paths['/a"b']["get"]["responses"]["2XX"]["content"]["application/json"] = 1;`,
  });
  await project.generate({ flags: ["--emit", "paths,query"] });
  await expectToCompile(project);
  expect(Object.keys(await project.load("api/paths.ts"))).toEqual(["withBrands"]);
  expect(await project.load("api/query.ts")).not.toHaveProperty("leak");
  expect(project.read("api/paths.ts")).not.toMatch(/^[ */]*@ts-nocheck/m);
});

test("the extra files follow the import flags, leave index.ts alone, and go with their flag", async () => {
  const project = createProject({ "spec.json": documentOf({}) });
  await project.generate({ flags: ["--emit", "paths,query"] });
  expect(await project.compile()).toEqual([]);
  const flags = ["--runtime", "package", "--import-extension", "ts"];
  await project.generate({ spec: PETSTORE, flags: [...flags, "--emit", "paths,query"] });
  expect(project.read("api/paths.ts")).toMatch(/"\.\/models\.ts".*"@brandwright\/runtime\/generated"/s);
  expect(project.read("api/query.ts")).toMatch(/"\.\/operations\.ts".*"@brandwright\/runtime\/generated"/s);
  const index = project.read("api/index.ts");
  await project.generate({ spec: PETSTORE, flags });
  expect(project.read("api/index.ts")).toBe(index);
  expect(["api/paths.ts", "api/query.ts"].filter(project.exists)).toEqual([]);
});

test("a second opinion: every model fits the type that openapi-typescript gives its schema", async () => {
  const project = await generated(
    PETSTORE,
    `import type { components as Ours } from "./api/paths.js";
    import type { components as Theirs } from "./plain.js";
    export const fits = (ours: Ours["schemas"]): Theirs["schemas"] => ours;`,
  );
  const plain = await openapiTS(fs.readFileSync(PETSTORE, "utf8"), { silent: true, defaultNonNullable: false });
  project.write({ "plain.ts": astToString(plain) });
  expect(await project.compile()).toEqual([]);
});

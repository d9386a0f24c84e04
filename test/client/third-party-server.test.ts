// Our own servers could share a misreading of the specification with the client. This one is not ours.
import { once } from "node:events";
import fs from "node:fs";
import type { AddressInfo } from "node:net";
import express, { type NextFunction, type Request, type Response, type Router } from "express";
import { middleware as validator } from "express-openapi-validator";
import { beforeAll, describe, expect, test } from "vitest";
import type * as Petstore from "../../examples/petstore/src/api/index.js";
import { afterFile } from "../support/cleanup.js";
import { createProject, repositoryPath } from "../support/index.js";

/** Generates a client from `spec`, and serves `routes` under `/v1` behind a validator of it, after `adapt`. */
async function connect<Api>(
  spec: string,
  routes: Router,
  adapt = (text: string): string => text,
): Promise<{ api: Api; baseUrl: string }> {
  const project = createProject({ "spec.yaml": adapt(fs.readFileSync(repositoryPath(spec), "utf8")) });
  await project.generate({ spec: repositoryPath(spec) });
  const server = express()
    .use(express.json(), express.urlencoded({ extended: true }))
    .use(validator({ apiSpec: project.path("spec.yaml"), validateRequests: { coerceTypes: true } }))
    .use("/v1", routes)
    .use((error: Error & { status?: number }, _request: Request, response: Response, _next: NextFunction) => {
      response.status(error.status ?? 500).json({ message: error.message });
    })
    .listen(0, "127.0.0.1");
  await once(server, "listening");
  afterFile(() => server.close().closeAllConnections());
  return { api: await project.load<Api>(), baseUrl: `http://127.0.0.1:${(server.address() as AddressInfo).port}/v1` };
}

describe("the petstore client", () => {
  const dog = { id: 1, kind: "dog", name: "Biscuit", breed: "beagle" };
  const order = { id: "ord_1", petId: 1, customerId: 7, state: { status: "placed" } };
  let api: typeof Petstore;
  let baseUrl: string;
  let client: Petstore.Client;
  /** The last request that the validator let through. */
  let seen: Request;

  beforeAll(async () => {
    const answer = (status: number, body: (request: Request) => unknown) => (request: Request, response: Response) => {
      seen = request;
      response.status(status).set("X-Total-Count", "1").json(body(request));
    };
    const photo = { id: "3f2b8c1e-6a4d-4e0b-9c57-1d2e3f4a5b6c", petId: 1, fileName: "a.png", size: 5 };
    const handlers = {
      list: answer(200, () => [dog]),
      create: answer(201, ({ body }) => ({ ...body, id: 2 })),
      pet: answer(200, () => dog),
      missing: answer(404, () => ({ message: "no such pet" })),
      upload: answer(201, () => photo),
      place: answer(201, () => order),
      order: answer(200, () => order),
    };
    const routes = express
      .Router()
      .get("/pets", handlers.list)
      .post("/pets", handlers.create)
      .get("/pets/1", handlers.pet)
      .get("/pets/:petId", handlers.missing)
      .post("/pets/1/photos", handlers.upload)
      .post("/orders", handlers.place)
      .get("/orders/ord_1", handlers.order);
    // With a discriminator over allOf, the validator demands a readOnly ID, and a dog's breed of a cat. The oneOf alone
    // accepts the same values, because each variant has its tag as a constant.
    const asPlainOneOf = (text: string): string => text.replace("discriminator:", "x-discriminator:");
    ({ api, baseUrl } = await connect<typeof Petstore>("examples/petstore/openapi.yaml", routes, asPlainOneOf));
    client = api.createClient({ baseUrl, auth: { bearerAuth: async () => "token" } });
  });

  test("listPets", async () => {
    const result = await api.listPets(client, { query: { kind: "dog", limit: 5, offset: 10 } });
    expect(result).toMatchObject({ success: true, data: [dog], headers: { "X-Total-Count": 1 } });
    expect(seen.query).toEqual({ kind: "dog", limit: 5, offset: 10 });
    expect(seen.headers.authorization).toBeUndefined();
  });

  test.each([
    { kind: "dog", name: "Bjørn 🐕", breed: "husky" },
    { kind: "cat", name: "Mochi", lives: 9 },
  ] as const)("createPet with a $kind", async (body) => {
    const result = await api.createPet(client, { body });
    expect(result, JSON.stringify(result)).toMatchObject({ success: true, status: 201, data: body });
    expect(seen.headers.authorization).toBe("Bearer token");
  });

  test("getPet", async () => {
    expect(await api.getPet(client, { path: { petId: api.PetId(1) } })).toMatchObject({ success: true, data: dog });
    expect(await api.getPet(client, { path: { petId: api.PetId(9) } })).toMatchObject({
      error: { kind: "http", status: 404, body: { message: "no such pet" } },
    });
  });

  test("uploadPhoto", async () => {
    const bytes = Buffer.from([0, 13, 10, 45, 255]);
    const body = { file: new File([bytes], "a.png", { type: "image/png" }), caption: "über\r\n--" };
    expect(await api.uploadPhoto(client, { path: { petId: api.PetId(1) }, body })).toMatchObject({ success: true });
    expect(seen.files).toMatchObject([
      { fieldname: "file", originalname: "a.png", mimetype: "image/png", buffer: bytes },
    ]);
    expect(seen.body.caption).toBe(body.caption);
  });

  test("placeOrder", async () => {
    const body = { petId: api.PetId(1), customerId: api.CustomerId(7) };
    expect(await api.placeOrder(client, { body })).toMatchObject({ success: true, data: order });
    expect(seen.body).toEqual(body);
  });

  test("getOrder", async () => {
    const result = await api.getOrder(client, { path: { orderId: api.OrderId("ord_1") } });
    expect(result).toMatchObject({ success: true, data: order });
  });

  test("the validator refuses a call without a token", async () => {
    const result = await api.getOrder(api.createClient({ baseUrl }), { path: { orderId: api.OrderId("ord_1") } });
    expect(result).toMatchObject({ error: { kind: "http", status: 401 } });
  });

  test("the validator refuses a bad parameter and a bad body", async () => {
    const refusal = (field: string): object => ({
      error: { kind: "unexpected-status", status: 400, body: { message: expect.stringContaining(field) } },
    });
    expect(await api.listPets(client, { query: { limit: 101 } })).toMatchObject(refusal("limit"));
    const body = { kind: "cat", name: "Mochi", lives: 10 } as const;
    expect(await api.createPet(client, { body })).toMatchObject(refusal("lives"));
  });
});

describe("the server decodes the values that were sent", () => {
  type Operation = "inQuery" | "inPath" | "inHeaders" | "inForm";
  type Api = { createClient(options: object): object } & Record<
    Operation,
    (client: object, args: object) => Promise<{ data?: Record<string, unknown>; error?: { body?: unknown } }>
  >;
  const AWKWARD = "a b+c&d=e/f?g#h%20,ü😀";
  let api: Api;
  let baseUrl: string;

  beforeAll(async () => {
    const routes = express
      .Router()
      .use((request: Request & { openapi?: { pathParams: object } }, response: Response) => {
        const { query, headers, body, openapi } = request;
        response.json({ query, headers, body, path: openapi?.pathParams });
      });
    ({ api, baseUrl } = await connect<Api>("test/specs/styles.yaml", routes));
  });

  async function decoded(operation: Operation, args: object, auth?: object): Promise<Record<string, unknown>> {
    const { data, error } = await api[operation](api.createClient({ baseUrl, auth }), args);
    return data ?? expect.fail(JSON.stringify(error));
  }

  test.each([
    { text: AWKWARD, count: -3, flag: false },
    { exploded: [AWKWARD, "b"] },
    { commas: ["a b", "c&d"] },
    { spaces: ["a,b", "c"] },
    { pipes: ["a b", "c"] },
    // The validator decodes a deepObject in the query twice, so `&` and `+` are tried only in the form's below.
    { deep: { min: 1, unit: "a b/ü😀" } },
    { reserved: "a/b:c?d&e=f#g" },
    { json: { min: 1, unit: AWKWARD } },
  ])("in the query: %j", async (query) => {
    // The validator makes an absent deepObject an empty one.
    expect((await decoded("inQuery", { query }))["query"]).toEqual({ deep: {}, ...query });
  });

  test("in the path", async () => {
    const path = { text: AWKWARD, numbers: [1, 2, 3] };
    expect((await decoded("inPath", { path }))["path"]).toEqual(path);
  });

  test("in headers", async () => {
    const { headers } = await decoded("inHeaders", { headers: { "X-Count": 3, "X-Words": ["a b", "c"] } });
    expect(headers).toMatchObject({ "x-count": 3, "x-words": ["a b", "c"] });
  });

  test("in a form", async () => {
    const items = [1, 2].map((quantity) => ({ price: AWKWARD, quantity }));
    const body = { text: AWKWARD, words: ["a", "b"], items };
    expect((await decoded("inForm", { body }, { queryKey: "k" }))["body"]).toEqual(body);
  });

  test("in credentials, combined or as an alternative", async () => {
    const args = { body: { text: "a" } };
    const login = { username: "zoë", password: "p:w" };
    expect(await decoded("inForm", args, { login, headerKey: "k" })).toMatchObject({
      headers: { authorization: `Basic ${Buffer.from("zoë:p:w").toString("base64")}`, "x-key": "k" },
    });
    expect((await decoded("inForm", args, { login, queryKey: AWKWARD }))["query"]).toEqual({ key: AWKWARD });
    await expect(decoded("inForm", args, { login })).rejects.toThrow('"status":401');
  });
});

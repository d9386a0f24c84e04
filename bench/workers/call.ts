// Prints the milliseconds that one `getPet` takes over a stub fetch.
import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import createFetchClient from "openapi-fetch";
import { race } from "../support/race.js";

export type Times = Record<"ours" | "openapiFetch" | "bare", number>;

interface Api {
  createClient(options: object): unknown;
  getPet(client: unknown, args: object): Promise<{ success: boolean; data?: unknown }>;
}

interface Paths {
  "/pets/{petId}": {
    get: {
      parameters: { path: { petId: number } };
      responses: { 200: { content: { "application/json": object } } };
    };
  };
}

const PET = { id: 1, kind: "dog", name: "Biscuit", breed: "beagle" };
const baseUrl = "http://127.0.0.1";
let body = JSON.stringify(PET);
const fetch = async (_request: Request): Promise<Response> =>
  new Response(body, { headers: { "content-type": "application/json", "content-length": String(body.length) } });

const api: Api = await import(pathToFileURL(process.argv[2] ?? "").href);
const client = api.createClient({ baseUrl, fetch });
const peer = createFetchClient<Paths>({ baseUrl, fetch });
const ours = (): ReturnType<Api["getPet"]> => api.getPet(client, { path: { petId: 1 } });
const theirs = (): Promise<{ data?: unknown }> => peer.GET("/pets/{petId}", { params: { path: { petId: 1 } } });

const times: Times = await race({
  async ours(count) {
    for (let i = 0; i < count; i++) assert.ok((await ours()).data);
  },
  async openapiFetch(count) {
    for (let i = 0; i < count; i++) assert.ok((await theirs()).data);
  },
  async bare(count) {
    for (let i = 0; i < count; i++) assert.ok(await (await fetch(new Request(`${baseUrl}/pets/1`))).json());
  },
});

for (const call of [ours, theirs]) assert.deepEqual((await call()).data, PET);
body = JSON.stringify({ ...PET, breed: 1 });
assert.equal((await ours()).success, false, "validation is off");
console.log(JSON.stringify(times));

// Prints the milliseconds that one `getPet` takes over a stub fetch.
import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import createFetchClient from "openapi-fetch";
import { race } from "../support/race.js";

export type Times = Record<"ours" | "openapiFetch" | "heyApi" | "heyApiValibot" | "heyApiZod" | "bare", number>;

interface Api {
  createClient(options: object): unknown;
  getPet(client: unknown, args: object): Promise<{ success: boolean; data?: unknown }>;
}

interface HeyApi {
  getPet(options: object): Promise<{ data?: unknown }>;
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

const load = <Module>(argument: number): Promise<Module> => import(pathToFileURL(process.argv[argument] ?? "").href);
const api = await load<Api>(2);
const [plain, valibot, zod] = [await load<HeyApi>(3), await load<HeyApi>(4), await load<HeyApi>(5)];
const client = api.createClient({ baseUrl, fetch });
const peer = createFetchClient<Paths>({ baseUrl, fetch });
const ours = (): ReturnType<Api["getPet"]> => api.getPet(client, { path: { petId: 1 } });
const theirs = (): Promise<{ data?: unknown }> => peer.GET("/pets/{petId}", { params: { path: { petId: 1 } } });
const heyApi = (): Promise<{ data?: unknown }> => plain.getPet({ baseUrl, fetch, path: { petId: 1 } });
const heyApiValibot = (): Promise<{ data?: unknown }> => valibot.getPet({ baseUrl, fetch, path: { petId: 1 } });
const heyApiZod = (): Promise<{ data?: unknown }> => zod.getPet({ baseUrl, fetch, path: { petId: 1 } });

const times: Times = await race({
  async ours(count) {
    for (let i = 0; i < count; i++) assert.ok((await ours()).data);
  },
  async openapiFetch(count) {
    for (let i = 0; i < count; i++) assert.ok((await theirs()).data);
  },
  async heyApi(count) {
    for (let i = 0; i < count; i++) assert.ok((await heyApi()).data);
  },
  async heyApiValibot(count) {
    for (let i = 0; i < count; i++) assert.ok((await heyApiValibot()).data);
  },
  async heyApiZod(count) {
    for (let i = 0; i < count; i++) assert.ok((await heyApiZod()).data);
  },
  async bare(count) {
    for (let i = 0; i < count; i++) assert.ok(await (await fetch(new Request(`${baseUrl}/pets/1`))).json());
  },
});

for (const call of [ours, theirs, heyApi, heyApiValibot, heyApiZod]) assert.deepEqual((await call()).data, PET);
body = JSON.stringify({ ...PET, breed: 1 });
assert.equal((await ours()).success, false, "validation is off");
for (const call of [heyApiValibot, heyApiZod]) {
  assert.equal((await call().catch(() => undefined))?.data, undefined, `validation is off in ${call.name}`);
}
console.log(JSON.stringify(times));

// Runs in the browser. The test generates the two clients beside a copy of this file.
import { createClient, getPet, type Issue, PetId, unwrap, uploadPhoto } from "./petstore/index.js";
import { createClient as createShop, EntryId, putEntry, watchPrices } from "./shop/index.js";

// No baseUrl: the spec's server is the relative `/v1`.
const client = createClient({ auth: { bearerAuth: () => "token" } });
const shop = createShop({ baseUrl: "/shop" });
const pet = (id: number): { path: { petId: PetId } } => ({ path: { petId: PetId(id) } });
const HANGS = pet(3);

export async function compileCode(): Promise<unknown> {
  return new Function("return 1")();
}

export const success = (): Promise<unknown> => getPet(client, pet(1));
export const besideThePage = (): Promise<unknown> => getPet(client, pet(1), { baseUrl: "api" });
export const typedError = (): Promise<unknown> => getPet(client, pet(404));
export const timeout = (): Promise<unknown> => getPet(client, HANGS, { timeout: 100 });

export async function invalidResponse(): Promise<Issue[]> {
  const result = await getPet(client, pet(2));
  return !result.success && result.error.kind === "invalid-response" ? result.error.issues : [];
}

export function upload(): Promise<unknown> {
  const file = new File([new Uint8Array([0, 13, 10, 255])], "portrait.png", { type: "image/png" });
  return uploadPhoto(client, { ...pet(1), body: { file, caption: "über" } });
}

export function abort(): Promise<unknown> {
  const controller = new AbortController();
  setTimeout(() => controller.abort(), 100);
  return getPet(client, HANGS, { signal: controller.signal });
}

export async function stream(): Promise<unknown[]> {
  const items: unknown[] = [];
  for await (const item of unwrap(await watchPrices(shop))) {
    // The server never ends this stream, so the items must come as they arrive.
    if (items.push(item) === 3) break;
  }
  return items;
}

export async function bigint(): Promise<string[]> {
  const id = EntryId(9007199254740993n);
  const entry = unwrap(await putEntry(shop, { path: { id }, body: { id, cents: -9223372036854775807n } }));
  return [typeof entry.id, `${entry.id}`, `${entry.cents}`];
}

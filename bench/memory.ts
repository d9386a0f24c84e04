// Shows that calls leave nothing behind: `pnpm bench:memory`. Exits with 1 if they do.
import { getEventListeners, once } from "node:events";
import http from "node:http";
import type { AddressInfo } from "node:net";
import os from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { type ClientOptions, createClient, getPet, PetId } from "../examples/petstore/src/api/index.js";

const CONCURRENCY = 20;
const SAMPLES = 5;
/** Every tenth attempt gets a 503, so that retries and dropped bodies are measured too. */
const FAILURE_PERIOD = 10;
/** Above the noise of the collector and the compiler, and about 10 bytes for each of 100,000 calls. */
const MAX_GROWTH_BYTES = 2 ** 20;
const BODY = JSON.stringify({ id: 1, kind: "dog", name: "Biscuit", breed: "beagle" });
const HEADERS = { "content-type": "application/json" };

let attempts = 0;
const nextStatus = (): number => (++attempts % FAILURE_PERIOD ? 200 : 503);
const countTimers = (): number => process.getActiveResourcesInfo().filter((kind) => kind === "Timeout").length;

async function settledHeap(): Promise<number> {
  if (!globalThis.gc) throw new Error("Run Node with --expose-gc.");
  // Fetch frees some objects in finalizers, which run between collections.
  for (let round = 0; round < 4; round++) {
    await sleep(50);
    globalThis.gc();
  }
  return process.memoryUsage().heapUsed;
}

async function measure(name: string, calls: number, options: ClientOptions): Promise<void> {
  const { signal } = new AbortController();
  const client = createClient({ ...options, timeout: 60_000, retry: { count: 10, delay: 1 } });
  const batch = async (): Promise<number> => {
    let left = calls / SAMPLES;
    const work = async (): Promise<void> => {
      while (left-- > 0) {
        const result = await getPet(client, { path: { petId: PetId(1) } }, { signal });
        if (!result.success) throw new Error(result.error.message);
      }
    };
    await Promise.all(Array.from({ length: CONCURRENCY }, work));
    return settledHeap();
  };

  const timersBefore = countTimers();
  const warm = await batch();
  const heaps = [warm];
  for (let sample = 0; sample < SAMPLES; sample++) heaps.push(await batch());
  const growth = (heaps.at(-1) ?? warm) - warm;
  const listeners = getEventListeners(signal, "abort").length;
  const timers = countTimers() - timersBefore;
  console.log(`${name}: ${calls} calls`);
  console.log(`  heap (MiB): ${heaps.map((bytes) => (bytes / 2 ** 20).toFixed(2)).join(" ")}`);
  console.log(`  growth: ${Math.round(growth / 1024)} KiB, listeners left: ${listeners}, timers left: ${timers}`);
  if (growth > MAX_GROWTH_BYTES || listeners > 0 || timers > 0) process.exitCode = 1;
}

console.log(`Node ${process.version}, ${os.cpus()[0]?.model}`);
const stub = (): Response => new Response(BODY, { status: nextStatus(), headers: HEADERS });
await measure("stub fetch", 100_000, { baseUrl: "http://127.0.0.1", fetch: stub });

const server = http.createServer((_request, response) => response.writeHead(nextStatus(), HEADERS).end(BODY));
await once(server.listen(0, "127.0.0.1"), "listening");
await measure("loopback", 10_000, { baseUrl: `http://127.0.0.1:${(server.address() as AddressInfo).port}` });
server.close().closeAllConnections();

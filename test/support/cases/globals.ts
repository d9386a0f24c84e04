import assert from "node:assert/strict";
import { type RecordedRequest, startServer } from "../server.js";
import type { Exchange, Sent } from "./format.js";

/** What the program of a case calls. `is` does its work in the compiler. */
export const caseGlobals = { is: (): void => {}, same: assert.deepEqual, like, exchange };

/** Like `same`, but objects may have more properties, and one expected as `undefined` may be absent. */
function like(actual: unknown, expected: unknown, message?: string): void {
  assert.deepEqual(partOf(actual, expected), expected, message);
}

function partOf(value: unknown, shape: unknown): unknown {
  if (!isObject(value) || !isObject(shape)) return value;
  if (Array.isArray(shape)) return Array.isArray(value) ? value.map((item, i) => partOf(item, shape[i])) : value;
  return Object.fromEntries(Object.entries(shape).map(([key, inner]) => [key, partOf(value[key], inner)]));
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

async function exchange(script: Exchange, call: (serverUrl: string) => Promise<unknown>): Promise<void> {
  const server = await startServer(script.reply);
  const result = await call(server.url).finally(server.close);
  if (script.result) like(result, script.result);
  else like(result, { success: true, error: undefined });
  if (script.requests !== undefined) assert.equal(server.requests.length, script.requests);
  if (script.sent) checkSent(server.requests.at(-1), script.sent);
}

function checkSent(request: RecordedRequest | undefined, sent: Sent): void {
  assert.ok(request, "No request arrived");
  if (sent.method !== undefined) assert.equal(request.method, sent.method);
  if (sent.url !== undefined) assert.equal(readable(request.url), sent.url);
  if (sent.body !== undefined) assert.equal(request.body, sent.body);
  if (sent.form !== undefined) assert.equal(readable(request.body).replaceAll("+", "%20"), sent.form);
  if (sent.json !== undefined) assert.deepEqual(JSON.parse(request.body), sent.json);
  for (const [name, value] of Object.entries(sent.headers ?? {})) like(request.headers, { [name]: value ?? undefined });
  for (const text of sent.has ?? []) {
    assert.ok(request.body.toLowerCase().includes(text.toLowerCase()), `The body lacks ${text}:\n${request.body}`);
  }
}

/** A server reads these three the same whether or not they are encoded, so a case need not say which. */
function readable(encoded: string): string {
  return encoded.replace(/%5B/gi, "[").replace(/%5D/gi, "]").replace(/%7C/gi, "|");
}

import { createServer, type IncomingHttpHeaders, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { onTestFinished } from "vitest";
import { type Check, expected } from "../../src/checks/context.js";
import * as $ from "../../src/client/index.js";
import type { BodyEncoder, ByName, Operation, Scheme, Styles } from "../../src/client/operation.js";

/** An operation with its parts by name, which `perform` hands to the writers. */
export interface Sketch extends Partial<Omit<Operation, "security" | "writers">> {
  security?: readonly ByName<Scheme>[];
  query?: Styles;
  headers?: Styles;
  cookies?: Styles;
  querystring?: (value: unknown) => string[];
  body?: BodyEncoder;
}

export interface Seen {
  url: string;
  headers: IncomingHttpHeaders;
  body: Buffer;
  isClosed: boolean;
}

export type Reply = (response: ServerResponse) => unknown;
export type Outcome = $.Success<number, unknown, object> | $.Failure<$.HttpError>;

export function reply(status: number, type?: string, body?: string | Buffer, headers: object = {}): Reply {
  return (response) => response.writeHead(status, { ...(type && { "content-type": type }), ...headers }).end(body);
}

export const replyJson = (status: number, body: unknown): Reply =>
  reply(status, "application/json", JSON.stringify(body));

/** Sends chunks one by one, then ends the body, leaves it open, or cuts the connection. */
export function trickle(
  type: string,
  chunks: (string | Buffer)[],
  ending: "end" | "hang" | "cut" = "end",
  status = 200,
): Reply {
  return async (response) => {
    response.writeHead(status, { "content-type": type }).flushHeaders();
    for (const chunk of chunks) {
      response.write(chunk);
      await new Promise((resolve) => setTimeout(resolve, 10));
    }
    if (ending === "end") response.end();
    if (ending === "cut") response.destroy();
  };
}

export const hang: Reply = () => {};
export const drop: Reply = (response) => response.destroy();

/** A server for one test. It gives the replies in order, and repeats the last. */
export async function serve(...replies: Reply[]) {
  const seen: Seen[] = [];
  const server = createServer(async (request, response) => {
    const parts: Buffer[] = [];
    for await (const part of request) parts.push(part);
    const entry = { url: request.url ?? "", headers: request.headers, body: Buffer.concat(parts), isClosed: false };
    response.on("close", () => Object.assign(entry, { isClosed: true }));
    seen.push(entry);
    (replies[seen.length - 1] ?? replies.at(-1) ?? reply(204))(response);
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  const baseUrl = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const send = (
    operation: Sketch = {},
    args?: object,
    clientOptions?: $.ClientOptions,
    options?: $.RequestOptions,
  ): Promise<Outcome> => perform($.createClient({ baseUrl, ...clientOptions }), operation, args, options);
  return { baseUrl, seen, send };
}

export function perform(
  client: $.Client,
  operation: Sketch = {},
  args?: object,
  options?: $.RequestOptions,
): Promise<Outcome> {
  const { security, query = {}, headers = {}, cookies = {}, querystring, body, ...rest } = operation;
  const writers = [$.query(query), $.headers(headers), $.cookies(cookies)];
  if (querystring) writers.push($.querystring(querystring));
  if (body) writers.push($.body(body));
  return $.call(client, args, options, {
    method: "GET",
    url: "/x",
    responses: { "2XX": $.empty },
    writers,
    ...(security && { security: $.security(security) }),
    ...rest,
  });
}

export function errorOf(outcome: Outcome): $.ApiError {
  if (outcome.success) throw new Error("The call succeeded");
  return outcome.error;
}

export function dataOf(outcome: Outcome): unknown {
  if (!outcome.success) throw new Error(outcome.error.message);
  return outcome.data;
}

export function isType(type: "string" | "number"): Check {
  return (value, key, context) => {
    if (typeof value !== type) expected(value, key, context, `a ${type}`);
  };
}

export function isObject(properties: { [name: string]: Check }): Check {
  return (value, key, context) => {
    if (typeof value !== "object" || !value) return expected(value, key, context, "an object");
    context.keys?.push(key);
    for (const [name, check] of Object.entries(properties)) check(Reflect.get(value, name), name, context);
    context.keys?.pop();
  };
}

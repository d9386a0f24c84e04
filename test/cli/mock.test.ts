import { spawn } from "node:child_process";
import { once } from "node:events";
import net from "node:net";
import { expect, onTestFinished, test } from "vitest";
import { cliPath, createProject, type Project, startServer } from "../support/index.js";
import { overlayAdding, until } from "../support/round.js";

const json = (schema: object): object => ({ description: "", content: { "application/json": { schema } } });
const pet = { $ref: "#/components/schemas/Pet" };
const petWith = (name: object): object => ({
  type: "object",
  required: ["id", "name"],
  properties: { id: { type: "integer", readOnly: true }, name: { type: "string", ...name } },
});
const header = { required: true, schema: { type: "string" } };

const SPEC = {
  openapi: "3.2.0",
  info: { title: "Pets", version: "1" },
  servers: [{ url: "https://pets.example/v1" }],
  paths: {
    "/pets": {
      get: {
        operationId: "listPets",
        parameters: [{ name: "key", in: "query", schema: { type: "integer" } }],
        responses: {
          200: {
            ...json({ type: "array", items: pet }),
            headers: { "X-Trace": header, "Access-Control-Allow-Origin": header, Trailer: header },
          },
        },
      },
      post: { operationId: "addPet", requestBody: { required: true, ...json(pet) }, responses: { 201: json(pet) } },
      options: { operationId: "describePets", responses: { 200: json({ const: "pets" }) } },
    },
    "/pets/{petId}": {
      get: {
        operationId: "getPet",
        parameters: [{ name: "petId", in: "path", required: true, schema: { type: "integer" } }],
        responses: { 200: json(pet), 404: { description: "" } },
      },
    },
    "/feed": {
      get: {
        operationId: "feed",
        responses: { 200: { description: "", content: { "application/jsonl": { itemSchema: pet } } } },
      },
      head: { operationId: "probeFeed", responses: { 204: { description: "" } } },
    },
    "/impossible": {
      get: { operationId: "impossible", responses: { 200: json({ type: "string", not: { minLength: 0 } }) } },
    },
  },
  components: { schemas: { Pet: { $ref: "pet.json" } } },
};
const FILES = { "spec.json": SPEC, "pet.json": petWith({}) };

interface Running {
  readonly url: string;
  output(): string;
  says(text: string): Promise<void>;
  stop(signal: NodeJS.Signals): Promise<unknown>;
}

async function start(project: Project, args: readonly string[], input = ""): Promise<Running> {
  const env = { ...process.env, NO_COLOR: "1" };
  const child = spawn(process.execPath, [cliPath, "mock", "--port", "0", ...args], { cwd: project.dir, env });
  onTestFinished(() => void child.kill("SIGKILL"));
  child.stdin.end(input);
  let output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.on("data", (chunk) => {
      output += chunk;
    });
  }
  const serving = /^Serving .* at (\S+)\n/m;
  await until(() => expect(output).toMatch(serving));
  return {
    url: serving.exec(output)?.[1] ?? "",
    output: () => output,
    says: (text) => until(() => expect(output).toContain(text)),
    async stop(signal) {
      child.kill(signal);
      return (await once(child, "close"))[0];
    },
  };
}

const post = (url: string, body: string): Promise<Response> =>
  fetch(`${url}/pets`, { method: "POST", body, headers: { "content-type": "application/json" } });
const petsAt = async (url: string): Promise<unknown> => (await fetch(`${url}/pets`)).json();

async function sendRaw(url: string, text: string): Promise<net.Socket> {
  const socket = net.connect(Number(new URL(url).port), "127.0.0.1").on("error", () => {});
  await new Promise((resolve) => socket.write(text, resolve));
  return socket;
}

type Operation<Data> = (client: unknown, args?: object) => Promise<{ success: boolean; data: Data }>;
interface Api {
  createClient(options: { baseUrl: string }): unknown;
  addPet: Operation<{ id: number }>;
  getPet: Operation<unknown>;
  feed: Operation<AsyncIterable<unknown>>;
}

test("the generated client creates, reads and streams at the printed URL", async () => {
  const project = createProject(FILES);
  const [mock] = await Promise.all([start(project, ["spec.json", "--count", "2"]), project.generate()]);
  expect(mock.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/v1$/);
  const api = await project.load<Api>();
  const client = api.createClient({ baseUrl: mock.url });
  const { id } = (await api.addPet(client, { body: { name: "Mochi" } })).data;
  expect(await api.getPet(client, { path: { petId: id } })).toMatchObject({ data: { id, name: "Mochi" } });
  expect(await api.getPet(client, { path: { petId: -1 } })).toMatchObject({ error: { kind: "http", status: 404 } });
  const items: unknown[] = [];
  for await (const item of (await api.feed(client)).data) items.push(item);
  expect(items).toMatchObject([{ success: true }, { success: true }, { success: true }]);
  expect(await petsAt(new URL(mock.url).origin)).toHaveLength(3);
  await mock.says(`POST /v1/pets 201 addPet\nGET /v1/pets/${id} 200 getPet\nGET /v1/pets/-1 404 getPet\n`);

  const head = await fetch(`${mock.url}/pets`, { method: "HEAD" });
  expect([head.status, head.headers.get("content-type"), await head.text()]).toEqual([200, "application/json", ""]);
  expect((await fetch(`${mock.url}/feed`, { method: "HEAD" })).status).toBe(204);
  expect(await mock.stop("SIGINT")).toBe(0);
});

test("a page of another origin can read every answer", async () => {
  const { url } = await start(createProject(FILES), ["spec.json"]);
  const origin = "http://localhost:5173";
  const allowed = { "access-control-allow-origin": origin, "access-control-allow-credentials": "true" };
  const preflight = await fetch(`${url}/pets`, {
    method: "OPTIONS",
    headers: { origin, "access-control-request-method": "POST", "access-control-request-headers": "authorization" },
  });
  expect([preflight.status, Object.fromEntries(preflight.headers)]).toMatchObject([
    204,
    { ...allowed, "access-control-allow-methods": "POST", "access-control-allow-headers": "authorization" },
  ]);
  for (const [path, status] of Object.entries({ pets: 200, "pets?key=x": 400, nowhere: 404, impossible: 500 })) {
    const response = await fetch(`${url}/${path}`, { headers: { origin } });
    expect([response.status, Object.fromEntries(response.headers)]).toMatchObject([
      status,
      { ...allowed, vary: "Origin" },
    ]);
    if (status === 200) expect(response.headers.get("access-control-expose-headers")).toContain("x-trace");
  }
  expect(await (await fetch(`${url}/pets`, { method: "OPTIONS", headers: { origin } })).json()).toBe("pets");
});

test("it says why it refused, shows no value, and outlives bad requests", async () => {
  const mock = await start(createProject(FILES), ["spec.json", "--quiet"]);
  await fetch(`${mock.url}/pets?key=hunter2&token=hunter2`);
  await mock.says("GET /v1/pets 400 listPets - query.key: expected an integer\n");
  await post(mock.url, '{"name":hunter2}');
  await mock.says("POST /v1/pets 400 addPet - body: is not valid application/json\n");
  await post(mock.url, "{}");
  await mock.says("body.name: expected a string, got nothing\n");
  await fetch(`${mock.url}/nowhere?token=hunter2`);
  await mock.says("GET /v1/nowhere 404 - No operation fits.\n");
  expect(await (await fetch(`${mock.url}/impossible`)).text()).toContain("finds no value");
  await mock.says("GET /v1/impossible 500 impossible - The mock API finds no value");
  expect((await post(mock.url, "{}".padEnd(32 * 2 ** 20 + 1))).status).toBe(413);
  (await sendRaw(mock.url, "GET /pets?token=hunter2 HTTP/1.1\r\nHost: [\r\n\r\n")).resume();
  await mock.says("GET (no URL) 400");
  (await sendRaw(mock.url, "POST /pets HTTP/1.1\r\nHost: localhost\r\nContent-Length: 9\r\n\r\n{")).destroy();
  await mock.says("POST /pets --- - The client hung up.\n");
  expect(await petsAt(mock.url)).toHaveLength(5);
  expect(await mock.stop("SIGTERM")).toBe(0);
  expect(mock.output()).not.toMatch(/hunter2| 200 /);
});

test("a delayed answer holds up neither a client that leaves nor the end", async () => {
  const mock = await start(createProject(FILES), ["spec.json", "--delay", "3600000"]);
  const request = "GET /pets HTTP/1.1\r\nHost: localhost\r\n\r\n";
  const [leaving] = [await sendRaw(mock.url, request), await sendRaw(mock.url, request)];
  // No operation fits, so this is answered at once, and after the others have arrived.
  await fetch(`${mock.url}/nowhere`);
  leaving.destroy();
  await mock.says("GET /pets --- listPets - The client hung up.\n");
  expect(await mock.stop("SIGTERM")).toBe(0);
});

test("it follows a referenced file, and keeps the last good spec and its data through a broken edit", async () => {
  const project = createProject({ ...FILES, "pet.json": petWith({ not: { pattern: "^!" } }) });
  const mock = await start(project, ["spec.json"]);
  await post(mock.url, '{"name":"Mochi"}');
  project.write({ "pet.json": '{ "type": ' });
  await mock.says("Still serving the last good spec");
  expect(mock.output()).toContain("pet.json:1");
  expect(await petsAt(mock.url)).toHaveLength(6);
  project.write({ "pet.json": petWith({ not: { pattern: "^!" } }) });
  await mock.says("the data is kept");
  expect(await petsAt(mock.url)).toHaveLength(6);
  project.write({ "pet.json": petWith({ not: { pattern: "^#" } }) });
  await mock.says("the data starts afresh");
  expect(await petsAt(mock.url)).toHaveLength(5);
  expect((await post(mock.url, '{"name":"#1"}')).status).toBe(400);
});

test("it reads the config, and sends its header only to its own server", async () => {
  const whole = { ...SPEC, components: { schemas: { Pet: petWith({}) } } };
  const [own, other] = [await startServer({ json: whole }), await startServer({ json: whole })];
  const entry = { spec: own.url, output: "api", header: "X-Key: 1", exclude: "op:feed", overlay: "o.json" };
  const project = createProject({
    "brandwright.config.mjs": `export default ${JSON.stringify(entry)};`,
    "o.json": overlayAdding("Extra"),
  });
  const [first, second, piped] = await Promise.all([
    start(project, []),
    start(project, [other.url]),
    start(project, ["-", "--seed", "2"], JSON.stringify(whole)),
  ]);
  expect([own, other].map(({ requests }) => requests[0]?.headers["x-key"])).toEqual(["1", undefined]);
  expect((await fetch(`${first.url}/feed`)).status).toBe(404);
  expect(await petsAt(second.url)).toEqual(await petsAt(first.url));
  expect(await petsAt(piped.url)).not.toEqual(await petsAt(first.url));
  expect(await piped.stop("SIGINT")).toBe(0);
});

test("bad input exits 2", async () => {
  const project = createProject(FILES);
  const { port } = new URL((await startServer()).url);
  const cases: [string[], string][] = [
    [["spec.json", "--port", port], `Port ${port} of 127.0.0.1 is in use.`],
    [["spec.json", "--port", "http"], "--port needs a whole number from 0 to 65535."],
    [["spec.json", "--port", "0", "--host", " "], "--host needs a name or an address."],
    [["missing.json", "--port", "0"], "missing.json"],
    [[], "No spec is named"],
  ];
  const outcomes = await Promise.all(cases.map(([args]) => project.cli(["mock", ...args])));
  expect(outcomes).toMatchObject(
    cases.map(([, text]) => ({ code: 2, stdout: "", stderr: expect.stringContaining(text) })),
  );
});

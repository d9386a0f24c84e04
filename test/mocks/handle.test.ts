// Which requests `handle` takes. Each is only a `Request` given to it; nothing is sent.
import { expect, onTestFinished, test, vi } from "vitest";
import { createProject, documentOf } from "../support/index.js";

type CreateMock = (options: { baseUrl?: string }) => { handle(request: Request): Promise<Response | undefined> };

const PAGE = "https://app.example";
const get = (path: string): [string, object] => {
  const names = path.match(/(?<=\{)\w+/g) ?? [];
  const parameters = names.map((name) => ({ name, in: "path", required: true, schema: { type: "string" } }));
  return [path, { get: { parameters, responses: { 204: { description: "" } } } }];
};
const paths = Object.fromEntries(["/pets", "/images/{name}", "/badges/{name}.svg", "/{owner}/{repo}"].map(get));

async function mocksFor(...urls: string[]): Promise<CreateMock> {
  const project = createProject({ "spec.json": documentOf({ paths, top: { servers: urls.map((url) => ({ url })) } }) });
  await project.generate({ flags: ["--emit", "mocks"] });
  return (await project.load<{ createMock: CreateMock }>("api/mocks.ts")).createMock;
}

const [absolute, relative, none] = await Promise.all([mocksFor("https://api.example/v1"), mocksFor("/v1"), mocksFor()]);

interface Row {
  name: string;
  create: CreateMock;
  baseUrl?: string;
  hasPage?: boolean;
  taken: string[];
  left: string[];
}

test.each<Row>([
  {
    name: "a server's URL, in Node",
    create: absolute,
    taken: ["https://api.example/v1/pets", "http://localhost:3000/v1/pets", "http://api.test/pets"],
    left: ["https://other.example/v1/pets", "https://api.example/v1/a/b/c"],
  },
  {
    name: "a server's URL, in a page",
    create: absolute,
    hasPage: true,
    taken: ["/v1/pets", "/pets", "/ann/repo", "/v1/ann/chart.js", "/badges/a.svg", "https://api.example/v1/a/b.css"],
    left: ["/src/main.tsx?t=1", "/@vite/client", "/images/logo.png", "/assets/font.woff2", "https://cdn.example/a/b"],
  },
  { name: "a relative server, in Node", create: relative, taken: ["https://any.example/v1/pets"], left: ["/a/b/c"] },
  {
    name: "a relative server, in a page",
    create: relative,
    hasPage: true,
    taken: ["/v1/pets", "/v1/images/logo.png"],
    left: ["https://other.example/v1/pets", "/images/logo.png"],
  },
  {
    name: "no server, in a page",
    create: none,
    hasPage: true,
    taken: ["/images/logo.png", "https://any.example/pets"],
    left: ["/src/main.tsx"],
  },
  {
    name: "a baseUrl",
    create: absolute,
    baseUrl: "https://staging.example/api",
    hasPage: true,
    taken: ["https://staging.example/api/pets"],
    left: ["https://staging.example/pets", "https://api.example/v1/pets", "/api/pets", "http://localhost/api/pets"],
  },
  {
    name: "a relative baseUrl",
    create: absolute,
    baseUrl: "/api",
    hasPage: true,
    taken: ["/api/pets", "/api/ann/chart.js"],
    left: ["/pets", "/ann/repo", "https://api.example/api/pets"],
  },
])("with $name", async ({ create, baseUrl, hasPage, taken, left }) => {
  if (hasPage) vi.stubGlobal("location", new URL(PAGE));
  onTestFinished(() => void vi.unstubAllGlobals());
  const { handle } = create(baseUrl ? { baseUrl } : {});
  const answered: string[] = [];
  for (const url of [...taken, ...left]) if (await handle(new Request(new URL(url, PAGE)))) answered.push(url);
  expect(answered).toEqual(taken);
});

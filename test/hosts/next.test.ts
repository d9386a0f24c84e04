import { chromium } from "playwright-core";
import { beforeAll, expect, test } from "vitest";
import { findChromium, QUIET } from "../browser/harness.js";
import { afterFile } from "../support/cleanup.js";
import { repositoryPath, startServer } from "../support/index.js";
import { CONSTRUCTS, projectIn } from "./support/project.js";

const hits = (url: string): number => backend.requests.filter((request) => request.url === url).length;
const backend = await startServer(({ url }) => {
  if (url === "/notes/private") return { status: 401 };
  return url === "/notes/broken" ? { then: "drop" } : { json: { text: `${hits(url)}` } };
});
// Without Cache Components, which have a test of their own.
const project = await projectIn(
  "next",
  { "next.config.ts": "const config = {};\nexport default config;\n" },
  { BACKEND_URL: backend.url },
);
let [built, site] = ["", ""];

beforeAll(async () => {
  project.copy("next-app", "app");
  await project.generate({ spec: repositoryPath("test/hosts/scenario/openapi.yaml") });
  await project.generate({ spec: CONSTRUCTS, out: "all", flags: ["--emit", "query,mocks"] });
  project.write({
    "app/all/route.ts": 'import * as all from "@/all";\n\nexport const GET = () => Response.json(Object.keys(all));\n',
  });
  built = await project.sh("npm", "run", "build");
  site = await project.start(
    "next",
    ["start", "--hostname", "127.0.0.1", "--port", "0"],
    /(http:\/\/127\S+)[\s\S]*Ready/,
  );
});

async function shown(path: string, init?: RequestInit): Promise<string | undefined> {
  return /<output>(.*?)</.exec(await (await fetch(site + path, init)).text())?.[1];
}

test("every construct builds, loads and passes the starter's ESLint", async () => {
  expect(await (await fetch(`${site}/all`)).json()).toContain("getPet");
  await project.sh("npm", "run", "lint", "--", "--max-warnings", "0");
});

test("`next` caches a call until its tag is revalidated, also through a middleware", async () => {
  expect([await shown("/cached"), await shown("/cached"), await shown("/cached")]).toEqual(["1 1 1", "1 1 2", "1 1 3"]);
  await fetch(`${site}/refresh`, { method: "POST" });
  expect([await shown("/cached"), await shown("/cached")]).toEqual(["2 2 4", "2 2 5"]);
  expect(["plain", "middleware", "uncached"].map((name) => hits(`/notes/${name}`))).toEqual([2, 2, 5]);
});

test("`no-store` makes a route dynamic", async () => {
  expect(built).toContain("ƒ /live");
  expect([await shown("/live"), await shown("/live")]).toEqual(["1", "2"]);
});

test.each(["auth", "middleware"])("`redirect()` works from %s", async (place) => {
  const response = await fetch(`${site}/from-${place}`, { redirect: "manual" });
  expect([response.status, response.headers.get("location")]).toEqual([307, "/login"]);
});

test("`auth` can read a cookie", async () => {
  expect(await shown("/from-auth", { headers: { cookie: "token=t1" } })).toBe("1");
  expect(backend.requests.at(-1)?.headers.authorization).toBe("Bearer t1");
});

test("a server action hands each kind of Result to a client component", async () => {
  const browser = await chromium.launch({ executablePath: findChromium(), args: QUIET });
  afterFile(() => browser.close());
  const page = await browser.newPage();
  const outcomes: string[] = [];
  for (const name of ["good", "private", "broken"]) {
    await page.goto(`${site}/action`);
    await page.fill("input", name);
    await page.click("button");
    outcomes.push(await page.locator("output").innerText());
  }
  expect(outcomes).toEqual(["saved 200 true", "unexpected-status 401", "network without a status"]);
});

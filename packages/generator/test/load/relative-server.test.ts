import { expect, test } from "vitest";
import { normalize } from "../../src/normalize/index.js";
import { loadFiles, run, serve } from "./fixtures.js";

/** Fetches the spec through a redirect, with a password and a token. The origin is shown as `HERE`. */
async function serverOf(spec: object, askedHost = "127.0.0.1") {
  const origin = await serve((request, response) => {
    if (request.url?.startsWith("/old")) response.writeHead(302, { location: `${origin}/a/docs/spec.json?key=k` });
    response.end(JSON.stringify(spec));
  });
  const { documents, findings } = await run(`${origin.replace("127.0.0.1", `me:secret@${askedHost}`)}/old?token=t`);
  const server = documents && normalize(documents, findings)?.server;
  const shown = JSON.stringify(server).replaceAll(new URL(origin).host, "HERE");
  return { ...JSON.parse(shown), said: findings.all.map(({ code }) => code) };
}

const openapi = (url: string, variables?: object) => ({ openapi: "3.1.0", servers: [{ url, variables }] });

test.each([
  [{ openapi: "3.1.0" }, "http://HERE"],
  [openapi("/v1"), "http://HERE/v1"],
  [openapi("v1"), "http://HERE/a/docs/v1"],
  [openapi("."), "http://HERE/a/docs"],
  [openapi("../v1"), "http://HERE/a/v1"],
  [openapi("//api.test/v1"), "http://api.test/v1"],
  [openapi("/{v}", { v: { default: "v1" } }), "http://HERE/{v}"],
  [openapi("{at}/v1", { at: { default: "https://api.test" } }), "{at}/v1"],
  [openapi("https://api.test/v1"), "https://api.test/v1"],
  [openapi("api.test/v1"), "api.test/v1"],
  [{ swagger: "2.0" }, "http://HERE"],
  [{ swagger: "2.0", basePath: "/v1" }, "http://HERE/v1"],
  [{ swagger: "2.0", basePath: "/v1", schemes: ["https"] }, "https://HERE/v1"],
  [{ swagger: "2.0", schemes: ["https", "http"] }, "http://HERE"],
  [{ swagger: "2.0", host: "api.test" }, "http://api.test"],
  [{ swagger: "2.0", host: "api.test", schemes: ["https"] }, "https://api.test"],
])("the server of the fetched %j is %s", async (spec, url) => {
  expect(await serverOf(spec)).toMatchObject({ url, said: [] });
});

test("a variable at the start keeps its place, and its default is completed", async () => {
  const server = await serverOf(openapi("{at}/v1", { at: { default: "/api" } }));
  expect(server).toMatchObject({ url: "{at}/v1", variables: [{ default: "http://HERE/api" }] });
});

test("a redirect to another host is warned of", async () => {
  expect(await serverOf(openapi("/v1"), "localhost")).toMatchObject({
    url: "http://HERE/v1",
    said: ["redirected-server"],
  });
});

test("a file's relative server stays relative", async () => {
  const { documents, findings } = await loadFiles({ spec: openapi("/v1") });
  expect(documents && normalize(documents, findings)?.server?.url).toBe("/v1");
});

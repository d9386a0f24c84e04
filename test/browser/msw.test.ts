// The mock API under MSW's service worker, in a page that Vite serves.
import fs from "node:fs";
import { createServer } from "vite";
import { expect, onTestFinished, test } from "vitest";
import { EXPECTED, projectWithSteps } from "../mocks/msw-steps.js";
import { repositoryPath, startServer } from "../support/index.js";
import { launch, open } from "./example.js";

/** All that the page loads after `start` goes through the worker, and the spec's `/{owner}/{file}` fits each path. */
const main = (backend: string, other: string): string => `
  import { http } from "msw";
  import { setupWorker } from "msw/browser";
  import { createMock } from "./api/mocks.js";

  const mock = createMock();
  await setupWorker(http.all("*", ({ request }) => mock.handle(request))).start({ quiet: true });

  const { steps } = await import("./lazy/steps.js");
  await import("./lazy/style.css");
  const image = Object.assign(new Image(), { src: "/images/dot.svg" });
  await image.decode();
  const elsewhere = await fetch("${other}/v1/a/b/c", { method: "POST", body: "kept" });
  const passed = [image.width, getComputedStyle(document.body).marginTop, await elsewhere.text(), mock.calls.length];
  const outcome = { passed, sameOrigin: await steps(mock, "/v1") };
  mock.reset();
  outcome.crossOrigin = await steps(mock, "${backend}/v1");
  document.body.appendChild(document.createElement("output")).textContent = JSON.stringify(outcome);
`;

test("state, uploads and streams work, and the page's files and other requests pass through", async () => {
  const backend = await startServer();
  const other = await startServer({ headers: { "access-control-allow-origin": "*" }, body: "other" });
  const project = await projectWithSteps({
    "index.html": '<!doctype html><meta charset="utf-8"><script type="module" src="/main.js"></script><body></body>',
    "main.js": main(backend.url, other.url),
    "lazy/steps.js": 'export { steps } from "../steps.ts";',
    "lazy/style.css": "body { margin: 3px }",
    "public/images/dot.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"/>',
    "public/mockServiceWorker.js": fs.readFileSync(repositoryPath("node_modules/msw/lib/mockServiceWorker.js"), "utf8"),
  });
  const server = await createServer({ root: project.dir, logLevel: "silent", server: { host: "127.0.0.1", port: 0 } });
  onTestFinished(() => server.close());
  const page = await open(await launch(), (await server.listen()).resolvedUrls?.local[0] ?? "");
  const crashed = new Promise<never>((_resolve, reject) => page.on("pageerror", reject));

  expect(JSON.parse(await Promise.race([page.locator("output").innerText(), crashed]))).toEqual({
    passed: [7, "3px", "other", 0],
    sameOrigin: EXPECTED,
    crossOrigin: EXPECTED,
  });
  expect(await page.evaluate("navigator.serviceWorker.controller.scriptURL")).toMatch(/mockServiceWorker\.js$/);
  expect(other.requests).toMatchObject([{ method: "POST", body: "kept" }]);
  expect(backend.requests).toEqual([]);
});

// Set `SCREENSHOTS` to a folder to keep a picture of each state.
import fs from "node:fs";
import { type Browser, chromium, type Page } from "playwright-core";
import { createServer } from "vite";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { afterFile } from "../support/cleanup.js";
import { createProject, type Project, repositoryPath } from "../support/index.js";
import { findChromium, QUIET } from "./harness.js";

const spec = fs.readFileSync(repositoryPath("examples/petstore/openapi.yaml"), "utf8");
const broken = spec.replace('schemas/Dog"', 'schemas/Dgo"');
let browser: Browser;

beforeAll(async () => {
  browser = await chromium.launch({ executablePath: findChromium(), args: QUIET });
  afterFile(() => browser.close());
});

/** Serves a copy of the example that has no client yet. */
async function serveExample(text = spec): Promise<{ project: Project; url: string }> {
  const project = createProject({ "openapi.yaml": text });
  for (const name of ["src", "web/main.ts", "web/style.css", "index.html", "vite.config.ts", "brandwright.config.ts"]) {
    fs.cpSync(repositoryPath("examples/petstore", name), project.path(name), { recursive: true });
  }
  fs.rmSync(project.path("src/api"), { recursive: true });
  project.link("@brandwright/runtime", "vite");
  fs.symlinkSync(repositoryPath("packages/generator"), project.path("node_modules/brandwright"), "junction");
  const server = await createServer({ root: project.dir, logLevel: "silent", server: { host: "127.0.0.1", port: 0 } });
  onTestFinished(() => server.close());
  return { project, url: (await server.listen()).resolvedUrls?.local[0] ?? "" };
}

async function open(url: string): Promise<Page> {
  const page = await browser.newPage({ viewport: { width: 900, height: 460 } });
  onTestFinished(() => page.close());
  await page.goto(url);
  return page;
}

async function sees(page: Page, selector: string, text: string, picture?: string): Promise<void> {
  await page.locator(selector, { hasText: text }).waitFor();
  const folder = process.env["SCREENSHOTS"];
  if (folder && picture) await page.screenshot({ path: `${folder}/${picture}.png` });
}

test("the page renders the loading, success and error states", async () => {
  const page = await open((await serveExample()).url);
  await sees(page, "[data-state=success]", "Biscuit", "success");
  let answer = (): void => {};
  const held = new Promise<void>((resolve) => {
    answer = resolve;
  });
  await page.route("**/v1/pets/404", (route) => held.then(() => route.continue()));
  await page.click("text=A missing pet");
  await sees(page, "[data-state=loading]", "Loading", "loading");
  answer();
  await sees(page, "[data-state=error]", "there is no pet 404");
  await page.click("text=A broken response");
  await sees(page, "[data-state=error]", "lives:", "error");
  await page.click("text=A bad ID");
  await sees(page, "[data-state=error]", "Not sent");
});

test("a change to the spec reaches the open page", async () => {
  const { project, url } = await serveExample();
  const page = await open(url);
  await sees(page, "[data-state=success]", "Biscuit");
  project.write({ "openapi.yaml": spec.replace("url: /v1", "url: /v1/moved") });
  await sees(page, "[data-state=error]", "there is no such route");
});

test("a broken spec shows in the overlay, also of a page opened later, until it is mended", async () => {
  const { project, url } = await serveExample();
  const early = await open(url);
  await sees(early, "[data-state=success]", "Biscuit");
  project.write({ "openapi.yaml": broken });
  await sees(early, "vite-error-overlay .message", "unresolved-reference", "overlay");
  const late = await open(url);
  await sees(late, "vite-error-overlay .file", "openapi.yaml:");
  project.write({ "openapi.yaml": spec });
  for (const page of [early, late]) await page.locator("vite-error-overlay").waitFor({ state: "detached" });
  await sees(late, "[data-state=success]", "Biscuit");
});

test("a spec that is broken from the start is named as the cause, and its mend brings the page up", async () => {
  const { project, url } = await serveExample(broken);
  const page = await open(url);
  await sees(page, "vite-error-overlay .message", "unresolved-reference", "first-start");
  project.write({ "openapi.yaml": spec });
  await sees(page, "[data-state=success]", "Biscuit");
  expect(await page.locator("vite-error-overlay").count()).toBe(0);
});

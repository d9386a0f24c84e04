import type { Browser } from "playwright-core";
import { beforeAll, expect, test } from "vitest";
import { launch, open, sees, serveExample, spec } from "./example.js";

const broken = spec.replace('schemas/Dog"', 'schemas/Dgo"');
let browser: Browser;

beforeAll(async () => {
  browser = await launch();
});

test("the page renders the loading, success and error states", async () => {
  const page = await open(browser, (await serveExample()).url);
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
  const page = await open(browser, url);
  await sees(page, "[data-state=success]", "Biscuit");
  project.write({ "openapi.yaml": spec.replace("url: /v1", "url: /v1/moved") });
  await sees(page, "section [data-state=error]", "there is no such route");
});

test("a broken spec shows in the overlay, also of a page opened later, until it is mended", async () => {
  const { project, url } = await serveExample();
  const early = await open(browser, url);
  await sees(early, "[data-state=success]", "Biscuit");
  project.write({ "openapi.yaml": broken });
  await sees(early, "vite-error-overlay .message", "unresolved-reference", "overlay");
  const late = await open(browser, url);
  await sees(late, "vite-error-overlay .file", "openapi.yaml:");
  project.write({ "openapi.yaml": spec });
  for (const page of [early, late]) await page.locator("vite-error-overlay").waitFor({ state: "detached" });
  await sees(late, "[data-state=success]", "Biscuit");
});

test("a spec that is broken from the start is named as the cause, and its mend brings the page up", async () => {
  const { project, url } = await serveExample(broken);
  const page = await open(browser, url);
  await sees(page, "vite-error-overlay .message", "unresolved-reference", "first-start");
  project.write({ "openapi.yaml": spec });
  await sees(page, "[data-state=success]", "Biscuit");
  expect(await page.locator("vite-error-overlay").count()).toBe(0);
});

// The example's React page, with the real TanStack Query and react-hook-form.
import type { Browser, Page } from "playwright-core";
import { beforeAll, expect, test } from "vitest";
import { launch, open, sees, serveExample } from "./example.js";

let browser: Browser;

beforeAll(async () => {
  browser = await launch();
});

/** Also gives the calls that the page makes from the time it is shown. */
async function openShop(): Promise<{ page: Page; calls: string[] }> {
  const page = await open(browser, (await serveExample()).url);
  await sees(page, "article", "Biscuit");
  await sees(page, "li", "Mochi");
  const calls: string[] = [];
  page.on("request", (request) => {
    const path = request.url().split("/v1")[1];
    if (path) calls.push(`${request.method()} ${path}`);
  });
  return { page, calls };
}

test("the list loads a page each time its end comes into view, until it has every pet once", async () => {
  const { page } = await openShop();
  for (const count of [12, 24, 30]) {
    await expect.poll(() => page.locator("li").count(), { timeout: 10_000 }).toBe(count);
    await page.locator("nav .status").scrollIntoViewIfNeeded();
  }
  await sees(page, "nav", "That is every pet.");
  expect(new Set(await page.locator("li strong").allInnerTexts()).size).toBe(30);
});

test("the form shows the schema's issues in its own words, then those of a 422, and then adds the pet", async () => {
  const { page, calls } = await openShop();
  await page.click("text=Add a pet");
  await page.getByLabel("Lives left").fill("12");
  await page.click("text=Add to the shop");
  await sees(page, ".name", "Fill this in.");
  await sees(page, ".lives", "Enter 9 or fewer.", "new-pet");
  await page.getByLabel("Lives left").fill("");
  await sees(page, ".lives", "Enter a whole number.");
  expect(calls).toEqual([]);

  await page.getByLabel("Name").fill("Mochi");
  await page.getByLabel("dog").check();
  await page.getByLabel("Breed").fill("pug");
  const sent = page.waitForRequest((request) => request.method() === "POST");
  await page.click("text=Add to the shop");
  expect((await sent).postDataJSON()).toEqual({ kind: "dog", name: "Mochi", breed: "pug" });
  await sees(page, ".name", "Another pet is already called Mochi.");

  await page.getByLabel("Name").fill("Crouton");
  await page.click("text=Add to the shop");
  await sees(page, "li:first-child", "Crouton");
  await sees(page, "article .summary", "Dog, pug");
});

test("saving a pet reloads it and the list, but no other pet", async () => {
  const { page, calls } = await openShop();
  await page.click("li >> text=Pickle");
  await sees(page, "article .summary", "Pickle");
  await page.getByLabel("Name").fill("Waffles");
  await page.click("text=Save changes");
  await sees(page, ".name", "already called Waffles", "petstore");

  await page.getByLabel("Name").fill("Gherkin");
  await page.click("text=Save changes");
  await sees(page, "output", "Saved.");
  await sees(page, "li", "Gherkin");
  await sees(page, "article .summary", "Gherkin");
  await page.click("li >> text=Biscuit");
  await sees(page, "article .summary", "Biscuit");
  // Once a later call has been answered, any call for Biscuit has been seen.
  await page.click("li >> text=Mochi");
  await sees(page, "article .summary", "Mochi");
  expect(calls).toContain("GET /pets/100");
  expect(calls).not.toContain("GET /pets/1");
});

test("a failure that belongs to no field shows beside the button, and the input is kept", async () => {
  const { page } = await openShop();
  await page.route("**/v1/pets/1", (route) => route.fulfill({ status: 503 }));
  await page.getByLabel("Breed").fill("basset");
  await page.click("text=Save changes");
  await sees(page, ".actions", "503");
  expect(await page.getByLabel("Breed").inputValue()).toBe("basset");
});

// The example's page as `pnpm demo:mock` serves it, and its production build.
import fs from "node:fs";
import type { Browser, Page } from "playwright-core";
import { build } from "vite";
import { beforeAll, expect, test } from "vitest";
import { copyExample, launch, open, sees, serveExample, spec } from "./example.js";

let browser: Browser;

beforeAll(async () => {
  browser = await launch();
});

async function openShop(): Promise<Page> {
  const { url } = await serveExample(spec, "mock");
  expect((await fetch(`${url}v1/pets`, { headers: { accept: "application/json" } })).status).toBe(404);
  const page = await open(browser, url);
  await sees(page, "article", "No. 1");
  await page.locator("li").first().waitFor();
  return page;
}

const namesIn = (page: Page): Promise<string[]> => page.locator("li strong").allInnerTexts();

test("the list pages to its end, and a pet in it opens", async () => {
  const page = await openShop();
  await sees(page, "article", "No. 1", "mock");
  for (const count of [12, 24, 30]) {
    await expect.poll(() => page.locator("li").count(), { timeout: 10_000 }).toBe(count);
    await page.locator("nav .status").scrollIntoViewIfNeeded();
  }
  await sees(page, "nav", "That is every pet.");
  expect(new Set(await namesIn(page)).size).toBe(30);

  const last = page.locator("li a").last();
  await last.click();
  await sees(page, "article", `No. ${(await last.getAttribute("href"))?.slice(1)}`);
  expect(await page.locator("article .summary").innerText()).toBe(await last.innerText());
  await page.click("text=A missing pet");
  await sees(page, "[data-state=error]", "No such pet");
  await page.click("text=A broken response");
  await sees(page, "[data-state=error]", "lives:");
});

test("the form shows a 422, then adds a pet and saves a change to it", async () => {
  const page = await openShop();
  const [taken = ""] = await namesIn(page);
  await page.click("text=Add a pet");
  await sees(page, "h2", "A new pet");
  await page.getByLabel("Name").fill(taken);
  await page.click("text=Add to the shop");
  await sees(page, ".name", `Another pet is already called ${taken}.`, "mock-422");

  await page.getByLabel("Name").fill("Crouton");
  await page.click("text=Add to the shop");
  await sees(page, "article .summary", "Crouton");
  await page.getByLabel("Lives left").fill("1");
  await page.click("text=Save changes");
  await sees(page, "article .summary", "Cat, 1 life left");
  await expect
    .poll(
      async () => {
        await page.locator("nav .status").scrollIntoViewIfNeeded();
        return namesIn(page);
      },
      { timeout: 10_000 },
    )
    .toContain("Crouton");
});

test("a production build has no module of the mocks, and a build in their mode has them", async () => {
  const project = copyExample();
  const mockModulesIn = async (mode: string): Promise<string[]> => {
    const result = await build({ root: project.dir, mode, logLevel: "silent" });
    const output = "output" in result ? result.output : expect.unreachable();
    const modules = output.flatMap((file) => (file.type === "chunk" ? file.moduleIds : []));
    expect(modules).toContain(project.path("src/api/operations.ts"));
    return modules.filter((id) => /\/mocks?(?:\.ts$|\/)/.test(id));
  };
  expect(await mockModulesIn("production")).toEqual([]);
  expect(fs.readdirSync(project.path("dist/assets")).filter((name) => name.endsWith(".js"))).toHaveLength(1);
  expect(await mockModulesIn("mock")).toContain(project.path("src/api/mocks.ts"));
});

import fs from "node:fs";
import { type Browser, chromium, type Page } from "playwright-core";
import { createServer } from "vite";
import { onTestFinished } from "vitest";
import { afterFile } from "../support/cleanup.js";
import { createProject, type Project, repositoryPath } from "../support/index.js";
import { findChromium, QUIET } from "./harness.js";

export const spec = fs.readFileSync(repositoryPath("examples/petstore/openapi.yaml"), "utf8");

export async function launch(): Promise<Browser> {
  const browser = await chromium.launch({ executablePath: findChromium(), args: QUIET });
  afterFile(() => browser.close());
  return browser;
}

/** A copy of the example that has no client yet. */
export function copyExample(text = spec): Project {
  const project = createProject({ "openapi.yaml": text });
  for (const name of ["src", "web", "index.html", "vite.config.ts", "brandwright.config.ts"]) {
    fs.cpSync(repositoryPath("examples/petstore", name), project.path(name), { recursive: true });
  }
  fs.rmSync(project.path("src/api"), { recursive: true });
  // It extends a file of the repository, which the copy cannot reach.
  fs.rmSync(project.path("web/tsconfig.json"));
  project.link(
    "@brandwright/runtime",
    "vite",
    "react",
    "react-dom",
    "@tanstack/react-query",
    "react-hook-form",
    "@hookform/resolvers",
  );
  fs.symlinkSync(repositoryPath("packages/generator"), project.path("node_modules/brandwright"), "junction");
  return project;
}

export async function serveExample(text = spec, mode = "development"): Promise<{ project: Project; url: string }> {
  const project = copyExample(text);
  const server = await createServer({
    root: project.dir,
    mode,
    logLevel: "silent",
    server: { host: "127.0.0.1", port: 0 },
  });
  onTestFinished(() => server.close());
  return { project, url: (await server.listen()).resolvedUrls?.local[0] ?? "" };
}

export async function open(browser: Browser, url: string): Promise<Page> {
  const page = await browser.newPage({ viewport: { width: 900, height: 540 } });
  onTestFinished(() => page.close());
  page.setDefaultTimeout(20_000);
  await page.goto(url);
  return page;
}

/** Set `SCREENSHOTS` to a folder to keep a picture of each state that has a name. */
export async function sees(page: Page, selector: string, text: string, picture?: string): Promise<void> {
  await page.locator(selector, { hasText: text }).waitFor();
  const folder = process.env["SCREENSHOTS"];
  if (folder && picture) await page.screenshot({ path: `${folder}/${picture}.png` });
}

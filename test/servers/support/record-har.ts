import { chromium } from "playwright-core";
import { createServer } from "vite";
import { findChromium, QUIET } from "../../browser/harness.js";
import type { Project } from "../../support/index.js";
import { freePort } from "./daemon.js";

/**
 * Runs `script` in Chromium as a page of Vite's dev server, which proxies `/backend` to `origin`. Playwright saves
 * all of the page's traffic, Vite's modules included, as `file`.
 */
export async function recordHar(project: Project, file: string, origin: string, script: string): Promise<void> {
  project.write({
    "index.html": '<!doctype html><meta charset="utf-8"><script type="module" src="/page.js"></script><body></body>',
    "page.js": `${script}\ndocument.body.appendChild(document.createElement("output")).textContent = "Done";`,
  });
  const port = await freePort();
  const proxy = { "/backend": { target: origin, rewrite: (url: string) => url.slice("/backend".length) } };
  const vite = await createServer({
    root: project.dir,
    configFile: false,
    logLevel: "error",
    server: { host: "127.0.0.1", port, strictPort: true, proxy },
  });
  await vite.listen();
  const browser = await chromium.launch({ executablePath: findChromium(), args: QUIET });
  try {
    const context = await browser.newContext({ recordHar: { path: project.path(file) } });
    const page = await context.newPage();
    const crashed = new Promise<never>((_resolve, reject) => page.on("pageerror", reject));
    await Promise.race([page.goto(`http://127.0.0.1:${port}/`).then(() => page.locator("output").waitFor()), crashed]);
    // The file is written when the context closes.
    await context.close();
  } finally {
    await browser.close();
    await vite.close();
  }
}

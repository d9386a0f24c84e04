// To add a page, write a module that exports its scenarios as async functions, and a `*.test.ts` in this folder:
//
//   const site = await openSite(project, "page.ts", (request) => ({ json: {} }));
//   expect(await site.run("scenario")).toEqual(…);       // what the function returned, through JSON
import fs from "node:fs";
import path from "node:path";
import { chromium } from "playwright-core";
import { build } from "vite";
import { afterFile } from "../support/cleanup.js";
import { type Project, type RecordedRequest, type Reply, type Server, startServer } from "../support/index.js";

const POLICY = "default-src 'none'; script-src 'self'; connect-src 'self'; img-src 'self'";
export const QUIET = [
  "--disable-gpu",
  "--disable-quic",
  "--disable-background-networking",
  "--disable-component-update",
];
const HTML = '<!doctype html><meta charset="utf-8"><script type="module" src="/main.js"></script><body></body>';

export interface Site {
  readonly server: Server;
  /** Loads a new page that runs one scenario. Throws if that does, or if it breaks the policy. */
  run(scenario: string): Promise<unknown>;
}

export function findChromium(): string {
  const folders = (process.env["PATH"] ?? "").split(path.delimiter);
  const candidates = ["chromium", "chromium-browser", "google-chrome"].flatMap((name) =>
    folders.map((folder) => path.join(folder, name)),
  );
  const found = process.env["CHROMIUM_PATH"] || candidates.find((file) => fs.existsSync(file));
  if (!found) throw new Error("Chromium is not on PATH. Install it, or set CHROMIUM_PATH to its executable.");
  return found;
}

/** The page starts the scenario itself, because code that the driver evaluates is exempt from the policy. */
function mainModule(entry: string): string {
  return `
    import * as scenarios from "./${entry}";
    const violations = [];
    addEventListener("securitypolicyviolation", (event) => violations.push(event.blockedURI));
    const outcome = await scenarios[location.search.slice(1)]().then(
      (value) => ({ value }),
      (error) => ({ thrown: String(error) }),
    );
    // Violations are reported in a later task.
    await new Promise((resolve) => setTimeout(resolve, 50));
    document.body.appendChild(document.createElement("output")).textContent = JSON.stringify({ ...outcome, violations });
  `;
}

/** Bundles `entry` with Vite, and serves it under a policy without `unsafe-eval`. `api` answers all other requests. */
export async function openSite(
  project: Project,
  entry: string,
  api: (request: RecordedRequest) => Reply,
): Promise<Site> {
  project.write({ "main.js": mainModule(entry) });
  await build({
    root: project.dir,
    configFile: false,
    logLevel: "error",
    build: { rolldownOptions: { input: project.path("main.js"), output: { entryFileNames: "main.js" } } },
  });
  const server = await startServer((request) => {
    if (request.url.startsWith("/app/?")) {
      return { type: "text/html", headers: { "content-security-policy": POLICY }, body: HTML };
    }
    if (request.url === "/main.js") return { type: "text/javascript", body: project.read("dist/main.js") };
    return request.url === "/favicon.ico" ? { status: 204 } : api(request);
  });
  const browser = await chromium.launch({ executablePath: findChromium(), args: QUIET });
  afterFile(() => browser.close());
  const context = await browser.newContext();

  return {
    server,
    async run(scenario) {
      const page = await context.newPage();
      try {
        const crashed = new Promise<never>((_resolve, reject) => page.on("pageerror", reject));
        const shown = page.goto(`${server.url}/app/?${scenario}`).then(() => page.locator("output").innerText());
        const outcome: { value?: unknown; thrown?: string; violations: string[] } = JSON.parse(
          await Promise.race([shown, crashed]),
        );
        if (outcome.thrown) throw new Error(`${scenario} threw ${outcome.thrown}`);
        if (outcome.violations.length) throw new Error(`The policy blocked ${outcome.violations}`);
        return outcome.value;
      } finally {
        await page.close();
      }
    },
  };
}

import { expect, test } from "vitest";
import { EXPECTED, scenarioIn, startBackend } from "./support/scenario.js";

/** Keeps Firefox from calling home. Whatever is left goes to the test's own server as its proxy, and is refused. */
function preferences(port: string): string {
  const off = `app.normandy.enabled app.update.enabled browser.newtabpage.enabled browser.region.update.enabled
    browser.safebrowsing.blockedURIs.enabled browser.safebrowsing.downloads.enabled browser.safebrowsing.malware.enabled
    browser.safebrowsing.phishing.enabled browser.search.update browser.shell.checkDefaultBrowser
    datareporting.healthreport.uploadEnabled datareporting.policy.dataSubmissionEnabled dom.push.connection.enabled
    extensions.getAddons.cache.enabled extensions.systemAddon.update.enabled extensions.update.enabled
    media.gmp-manager.updateEnabled network.captive-portal-service.enabled network.connectivity-service.enabled
    network.proxy.allow_bypass network.proxy.failover_direct toolkit.telemetry.enabled`.split(/\s+/);
  const values = {
    ...Object.fromEntries(off.map((name) => [name, false])),
    "browser.dom.window.dump.enabled": true,
    "browser.region.network.url": "",
    "browser.startup.homepage_override.mstone": "ignore",
    "network.dns.disabled": true,
    "network.trr.mode": 5,
    "network.proxy.type": 1,
    "network.proxy.http": "127.0.0.1",
    "network.proxy.http_port": Number(port),
    "network.proxy.ssl": "127.0.0.1",
    "network.proxy.ssl_port": Number(port),
  };
  return Object.entries(values)
    .map(([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`)
    .join("");
}

test("Firefox", async () => {
  const project = await scenarioIn("runtimes", {
    // `dump` writes to the browser's standard output.
    "main.ts": `
      import { scenario } from "./steps.ts";
      dump(\`outcomes \${JSON.stringify(await scenario("/"))}\\n\`);
    `,
  });
  const page = `<!doctype html><meta charset="utf-8"><script type="module" src="/main.js"></script>`;
  const script = await project.bundle("main.ts");
  const { url } = await startBackend((request) => {
    if (request.url === "/main.js") return { type: "text/javascript", body: script };
    return request.url === "/" ? { type: "text/html", body: page } : { status: 404 };
  });
  project.write({ "profile/user.js": preferences(new URL(url).port) });
  const flags = ["--headless", "--no-remote", "--profile", project.path("profile"), url];
  const outcomes = await project.start(process.env["FIREFOX_PATH"] || "firefox-esr", flags, /outcomes (.*)\n/);
  expect(JSON.parse(outcomes)).toEqual(EXPECTED);
});

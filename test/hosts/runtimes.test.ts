import fs from "node:fs";
import { expect, test } from "vitest";
import { CONSTRUCTS } from "./support/project.js";
import { EXPECTED, scenarioIn, startBackend } from "./support/scenario.js";

const main = (url: string): string => `
  import { scenario } from "./steps.ts";
  console.log(JSON.stringify(await scenario("${url}")));
`;

test("Node", async () => {
  const project = await scenarioIn("runtimes", { "main.ts": main((await startBackend()).url) });
  project.write({ "main.js": await project.bundle("main.ts") });
  expect(JSON.parse(await project.sh("node", "main.js"))).toEqual(EXPECTED);
});

test("Bun", async () => {
  const project = await scenarioIn("runtimes", { "main.ts": main((await startBackend()).url) });
  expect(JSON.parse(await project.sh("bun", "--no-install", "main.ts"))).toEqual(EXPECTED);
});

test("Deno, which also checks the client", async () => {
  const project = await scenarioIn("runtimes", { "deno.json": {}, "main.ts": main((await startBackend()).url) });
  fs.rmSync(project.path("package.json"));
  await project.generate({ spec: "openapi.yaml" });
  await project.generate({ spec: CONSTRUCTS, out: "all", flags: ["--emit", "query,mocks"] });
  await project.sh("deno", "check", "main.ts", "all/index.ts", "all/query.ts", "all/mocks.ts");
  expect(JSON.parse(await project.sh("deno", "run", "--quiet", "--allow-net=127.0.0.1", "main.ts"))).toEqual(EXPECTED);
});

test.each(["2023-01-01", "2026-12-01"])("workerd, with the compatibility date %s", async (date) => {
  const { host } = new URL((await startBackend()).url);
  const project = await scenarioIn("runtimes", {
    "worker.ts": `
      import { scenario } from "./steps.ts";
      export default { test: async () => console.log("outcomes", JSON.stringify(await scenario("http://${host}"))) };
    `,
    "config.capnp": `
      using Workerd = import "/workerd/workerd.capnp";
      const config :Workerd.Config = (services = [
        (name = "main", worker = (
          modules = [(name = "worker.js", esModule = embed "worker.js")],
          compatibilityDate = "${date}",
          globalOutbound = "backend",
        )),
        (name = "backend", external = (address = "${host}", http = ())),
      ]);
    `,
  });
  project.write({ "worker.js": await project.bundle("worker.ts") });
  const output = await project.sh("workerd", "test", "config.capnp");
  expect(JSON.parse(/outcomes (.*)/.exec(output)?.[1] ?? JSON.stringify(output))).toEqual(EXPECTED);
});

test("jsdom, with Node's fetch", async () => {
  const { url } = await startBackend();
  const project = await scenarioIn("runtimes", { "main.ts": main(url) });
  project.write({
    "main.js": await project.bundle("main.ts"),
    // Test runners put jsdom's classes in place of Node's, and leave fetch as it is.
    "start.js": `
      import { JSDOM } from "jsdom";
      const { window } = new JSDOM();
      void Response; // Node's fetch loads on first use, and must not take jsdom's classes for its own.
      for (const name of ["Blob", "File", "FileReader", "FormData", "DOMException"]) globalThis[name] = window[name];
      await import("./main.js");
    `,
  });
  expect(JSON.parse(await project.sh("node", "start.js"))).toEqual(EXPECTED);
});

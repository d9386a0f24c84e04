import { chromium } from "playwright-core";
import { expect, test } from "vitest";
import { findChromium, QUIET } from "../browser/harness.js";
import { afterFile } from "../support/cleanup.js";
import { startServer } from "../support/index.js";
import { CONSTRUCTS, projectIn } from "./support/project.js";

const IMPORT = 'import { createClient, getPet, PetId, unwrap } from "./api";';
const CALL = 'getPet(createClient({ baseUrl: "/v1" }), { path: { petId: PetId(1) } })';

const APPS = {
  react: {
    "src/App.tsx": `import { useEffect, useState } from "react";
      ${IMPORT}
      export default function App() {
        const [name, setName] = useState<string>();
        useEffect(() => void ${CALL}.then((result) => setName(unwrap(result).name)), []);
        return name && <output>{name}</output>;
      }`,
  },
  vue: {
    "src/App.vue": `<script setup lang="ts">
      import { ref } from "vue";
      ${IMPORT}
      const name = ref<string>();
      ${CALL}.then((result) => (name.value = unwrap(result).name));
      </script>
      <template><output v-if="name">{{ name }}</output></template>`,
  },
};

test.each(["react", "vue"] as const)("create-vite's %s template builds, and its page makes a call", async (host) => {
  const project = await projectIn(host, APPS[host]);
  await project.generate({ spec: CONSTRUCTS, out: "src/api", flags: ["--emit", "query,mocks"] });
  await project.sh("npm", "run", "build");
  // The Vue template has no linter.
  if (host === "react") await project.sh("npm", "run", "lint", "--", "--deny-warnings");

  const { url } = await startServer((request) => {
    if (request.url === "/v1/pets/1") return { json: { kind: "cat", name: "Mochi" } };
    if (request.url.endsWith(".js")) return { type: "text/javascript", body: project.read(`dist${request.url}`) };
    return request.url === "/" ? { type: "text/html", body: project.read("dist/index.html") } : { status: 404 };
  });
  const browser = await chromium.launch({ executablePath: findChromium(), args: QUIET });
  afterFile(() => browser.close());
  const page = await browser.newPage();
  await page.goto(url);
  expect(await page.locator("output").innerText()).toBe("Mochi");
});

// `--language js` in the hosts that treat JavaScript differently from TypeScript.
import fs from "node:fs";
import { expect, test } from "vitest";
import { CONSTRUCTS, projectIn } from "./support/project.js";

const CLIENT = { spec: CONSTRUCTS, flags: ["--language", "js", "--emit", "query,pages,paths,mocks"] };

test("Next.js builds it under checkJs, and the starter's ESLint finds nothing", async () => {
  const project = await projectIn("next", {
    "app/all/route.ts": 'import * as api from "@/api";\n\nexport const GET = () => Response.json(Object.keys(api));\n',
  });
  project.write({ "tsconfig.json": project.read("tsconfig.json").replace('"allowJs"', '"checkJs": true, "allowJs"') });
  await project.generate(CLIENT);
  await project.sh("npm", "run", "lint", "--", "--max-warnings", "0");
  expect(await project.sh("npm", "run", "build")).toContain("/all");
});

test("Deno finds its declarations, and runs it", async () => {
  const project = await projectIn("runtimes", {
    "deno.json": {},
    "main.ts": `import { createClient, type Result } from "./api/index.js";
      import { createMock } from "./api/mocks.js";
      // @ts-expect-error
      export const wrong: Result<number, never> = { success: true, data: "" };
      console.log(typeof createClient({ fetch: createMock().fetch }));`,
  });
  fs.rmSync(project.path("package.json"));
  await project.generate(CLIENT);
  await project.sh("deno", "check", "main.ts", "api/query.js", "api/pages.js", "api/paths.js");
  expect(await project.sh("deno", "run", "--quiet", "main.ts")).toBe("object\n");
});

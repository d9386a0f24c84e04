import fs from "node:fs";
import { expect, test } from "vitest";
import { createProject, type Outcome, type Project, repositoryPath, runNode, succeeded } from "../support/index.js";
import { specWith } from "../support/round.js";

const entry = { spec: "spec.json", output: "api" };

/** Vite's root is `app`, which is not the working directory. */
function projectWith(options?: object): Project {
  const project = createProject({
    "app/spec.json": specWith("Pet"),
    "app/index.html": '<script type="module" src="/api/index.ts"></script>',
    "app/vite.config.js": `import brandwright from "brandwright/vite";
      export default { plugins: [brandwright(${JSON.stringify(options) ?? ""})] };`,
  });
  project.link("vite");
  fs.symlinkSync(repositoryPath("packages/generator"), project.path("node_modules/brandwright"), "junction");
  return project;
}

function build({ dir }: Project): Promise<Outcome> {
  return runNode(["node_modules/vite/bin/vite.js", "build", "app"], { cwd: dir });
}

test("a build generates first, and fails on a broken spec though a client is there", async () => {
  const project = projectWith(entry);
  await succeeded(build(project));
  project.write({ "app/spec.json": specWith("Pet", { $ref: "#/nowhere" }) });
  expect(await build(project)).toMatchObject({ code: 1, stderr: expect.stringMatching(/spec\.json:\d+.*unresolved/) });
});

test("a build can take the client as JavaScript", async () => {
  const project = projectWith({ ...entry, language: "js" });
  project.write({ "app/index.html": '<script type="module" src="/api/index.js"></script>' });
  await succeeded(build(project));
  expect(["index.d.ts", "index.ts"].map((name) => project.exists(`app/api/${name}`))).toEqual([true, false]);
});

test("without options it reads the config in Vite's root", async () => {
  const project = projectWith();
  expect((await build(project)).stderr).toContain("missing-config");
  project.write({ "app/brandwright.config.json": entry });
  await succeeded(build(project));
});

test("with check, a stale client fails the build", async () => {
  expect(await build(projectWith({ ...entry, check: true }))).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("is stale"),
  });
});

test("the dev server keeps watching through a restart, and lets the process end once closed", async () => {
  const project = projectWith(entry);
  project.write({
    "main.js": `import fs from "node:fs";
      import { createServer } from "vite";
      const server = await createServer({ root: "app", logLevel: "silent", server: { middlewareMode: true, ws: false } });
      const models = () => fs.readFileSync("app/api/models.ts", "utf8");
      console.log(models().includes("Pet"));
      await server.restart();
      fs.writeFileSync("app/spec.json", ${JSON.stringify(JSON.stringify(specWith("Later")))});
      while (!models().includes("Later")) await new Promise((resolve) => setTimeout(resolve, 25));
      await server.close();`,
  });
  expect(await runNode(["main.js"], { cwd: project.dir })).toMatchObject({ code: 0, stdout: "true\n" });
});

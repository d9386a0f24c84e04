import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { cliPath, createProject, type Project, type Reply, runNode, startServer } from "../support/index.js";
import { overlayAdding, specWith, until, untilModels } from "../support/round.js";

interface Watcher {
  output(): string;
  says(text: string): Promise<void>;
  interrupt(): Promise<unknown>;
}

function start(project: Project, ...args: string[]): Watcher {
  const env = { ...process.env, NO_COLOR: "1" };
  const child = spawn(process.execPath, [cliPath, "generate", ...args], { cwd: project.dir, env });
  onTestFinished(() => void child.kill("SIGKILL"));
  let output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.on("data", (chunk) => {
      output += chunk;
    });
  }
  return {
    output: () => output,
    says: (text) => until(() => expect(output).toContain(text)),
    async interrupt() {
      child.kill("SIGINT");
      return (await once(child, "exit"))[0];
    },
  };
}

test("it survives rename-saves and a broken save, and ends cleanly", async () => {
  const project = createProject({ "spec.json": specWith("First") });
  const watcher = start(project, "spec.json", "-o", "api", "--watch");
  await untilModels(project, "First");
  for (const name of ["Second", "Third"]) {
    project.write({ "spec.tmp": specWith(name) });
    fs.renameSync(project.path("spec.tmp"), project.path("spec.json"));
    await untilModels(project, name);
  }
  project.write({ "spec.json": '{ "openapi": ' });
  await watcher.says("left as it was");
  expect(project.read("api/models.ts")).toContain("Third");
  project.write({ "spec.json": specWith("Third") });
  await watcher.says("up to date");
  expect(await watcher.interrupt()).toBe(0);
});

test("it follows overlays, and references that are missing or whose folder is made anew", async () => {
  const project = createProject({
    "spec.json": specWith("Pet", { $ref: "a/b/pet.json" }),
    "o.json": overlayAdding("A"),
  });
  const watcher = start(project, "spec.json", "-o", "api", "--overlay", "o.json", "-w");
  for (const [round, name] of ["whiskers", "paws"].entries()) {
    await until(() => expect(watcher.output().split("left as it was")).toHaveLength(round + 2));
    project.write({ "a/b/pet.json": { properties: { [name]: { type: "string" } } } });
    await untilModels(project, name);
    project.write({ "o.json": overlayAdding(`Added${round}`) });
    await untilModels(project, `Added${round}`);
    fs.rmSync(project.path("a"), { recursive: true });
  }
});

test.each([
  ["names.ts", "./names.js", 'export default { output: "@" };'],
  ["names.mjs", "./names.mjs", 'export default { output: "@" };'],
  ["names.json", "./names.json", '{ "output": "@" }'],
])("it follows the config and the %s that it imports", async (file, specifier, template) => {
  const config = `import names from "${specifier}"; export default { spec: "spec.json", ...names, watch: true };`;
  const project = createProject({ "spec.json": specWith("Pet"), "brandwright.config.ts": config });
  const saveName = (name: string): void => project.write({ [file]: template.replace("@", name) });
  saveName("one");
  const watcher = start(project);
  await untilModels(project, "Pet", "one");
  saveName("two");
  await untilModels(project, "Pet", "two");
  project.write({ "brandwright.config.ts": "export default {" });
  await watcher.says("invalid-config");
  project.write({ "brandwright.config.ts": config.replace("...names,", 'output: "three",') });
  await untilModels(project, "Pet", "three");
});

test("it polls a URL in silence, and outlasts a restart of the backend", async () => {
  let reply: Reply = { json: specWith("First") };
  const server = await startServer(() => reply);
  const polls = (more: number): Promise<void> => {
    const wanted = server.requests.length + more;
    return until(() => expect(server.requests.length).toBeGreaterThanOrEqual(wanted));
  };
  const project = createProject();
  const watcher = start(project, `${server.url}/spec`, "-o", "api", "--watch", "--header", "X-Key: k");
  await polls(5);
  expect(watcher.output().match(/^api: /gm)).toHaveLength(1);
  reply = { then: "drop" };
  await polls(5);
  expect(watcher.output().match(/fetch-failed/g)).toHaveLength(1);
  expect(project.read("api/models.ts")).toContain("First");
  reply = { json: specWith("Second") };
  await untilModels(project, "Second");
  expect(server.requests.every(({ headers }) => headers["x-key"] === "k")).toBe(true);
  reply = { chunks: ["{"], then: "hang" };
  await polls(1);
  expect(await watcher.interrupt()).toBe(0);
});

test.each([
  [["-"], "standard input"],
  [["spec.json", "--check"], "--check"],
])("it refuses %s", async (args, message) => {
  const { code, stderr } = await createProject().cli(["generate", ...args, "-o", "api", "--watch"]);
  expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
});

test("generate() reports each run, and leaves nothing running once it is aborted", async () => {
  const script = `
    import fs from "node:fs";
    import { generate } from "${new URL("index.js", pathToFileURL(cliPath))}";
    const stop = new AbortController();
    const report = await generate({ spec: "spec.json", output: "api", watch: true, signal: stop.signal, onResult(result) {
      console.log(result.success || result.error.diagnostics[0].code);
      if (result.success) fs.rmSync("spec.json");
      else stop.abort();
    } });
    console.log(report.models);`;
  const project = createProject({ "spec.json": specWith("Pet"), "main.js": script });
  expect(await runNode(["main.js"], { cwd: project.dir })).toMatchObject({
    code: 0,
    output: "true\nfile-not-found\n1\n",
  });
});
